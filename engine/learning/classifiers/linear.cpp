#include "engine/core/parts.h"
#include "engine/core/tr.h"
#include "engine/learning/classifiers/conjugategradient.h"
#include "engine/learning/packednumbers.h"
#include "engine/learning/svm/svmsolver.h"

#include <Eigen/Core>
#include <cmath>
#include <numeric>

namespace ictoscope {
namespace {

/// `weights` has one for each column, and then the bias.
double linearDecision(std::span<const double> weights, std::span<const float> row)
{
    return std::inner_product(row.begin(), row.end(), weights.begin(), weights.back());
}

class LinearClassifier : public Classifier {
public:
    explicit LinearClassifier(std::vector<double> weights) : m_weights(std::move(weights)) {}

    void decide(std::span<const float> rows, std::span<float> decisions) const override
    {
        const std::size_t width = m_weights.size() - 1;
        for (std::size_t index = 0; index < decisions.size(); ++index)
            decisions[index] = static_cast<float>(linearDecision(m_weights, rows.subspan(index * width, width)));
    }

    std::size_t costPerRow() const override { return m_weights.size(); }
    QJsonObject toJson() const override { return {{"weights", packed(m_weights)}}; }

private:
    std::vector<double> m_weights;
};

void addRow(std::span<double> sum, double factor, std::span<const float> row)
{
    for (std::size_t column = 0; column < row.size(); ++column)
        sum[column] += factor * row[column];
}

ClassifierPtr fitSvm(const Examples& examples, const Settings& settings, Diagnostics&, const Progress& progress)
{
    const SvmSolution solution =
        solveSvm(examples, settings.number("c"), 0, ClassWeights::of(examples, settings), progress);
    std::vector<double> weights(examples.rows.width + 1);
    for (std::size_t vector = 0; vector < solution.indexes.size(); ++vector)
        addRow(weights, solution.weights[vector], examples.rows.row(solution.indexes[vector]));
    weights.back() = solution.bias;
    return std::make_shared<LinearClassifier>(std::move(weights));
}

/// Minimises C times the summed cross-entropy plus half the squared weights, the bias excepted.
ClassifierPtr fitLogistic(const Examples& examples, const Settings& settings, Diagnostics&, const Progress& progress)
{
    const ClassWeights classWeights = ClassWeights::of(examples, settings);
    const auto count = static_cast<double>(examples.count());
    const double decay = 1 / (settings.number("c") * count);
    const Objective objective = [&](std::span<const double> weights, std::span<double> gradient) {
        progress.check();
        double loss = 0;
        gradient.back() = 0;
        for (std::size_t column = 0; column < examples.rows.width; ++column) {
            loss += decay * weights[column] * weights[column] / 2;
            gradient[column] = decay * weights[column];
        }
        for (std::size_t index = 0; index < examples.count(); ++index) {
            const double share = classWeights(examples.positive[index]) / count;
            const double logOdds = linearDecision(weights, examples.rows.row(index));
            const double slope = share * (sigmoid(logOdds) - examples.positive[index]);
            loss += share * crossEntropy(logOdds, examples.positive[index] != 0);
            addRow(gradient, slope, examples.rows.row(index));
            gradient.back() += slope;
        }
        return loss;
    };
    return std::make_shared<LinearClassifier>(minimiseByConjugateGradient(
        objective, std::vector<double>(examples.rows.width + 1), 1000, [](auto, double, double) { return true; }));
}

/// Fisher's discriminant, with the pooled covariance shrunk towards its mean variance. Conjugate gradients solve for it
/// without forming that matrix, so rows may be of any width.
ClassifierPtr fitDiscriminant(const Examples& examples, const Settings& settings, Diagnostics&,
                              const Progress& progress)
{
    const auto width = static_cast<Eigen::Index>(examples.rows.width);
    const auto count = static_cast<Eigen::Index>(examples.count());
    Eigen::MatrixXd centred =
        Eigen::Map<const Eigen::MatrixXf>(examples.rows.values.data(), width, count).cast<double>();
    const Eigen::Vector2d sizes(examples.count() - examples.positiveCount(), examples.positiveCount());
    Eigen::MatrixXd means = Eigen::MatrixXd::Zero(width, 2);
    for (Eigen::Index index = 0; index < count; ++index)
        means.col(examples.positive[index]) += centred.col(index) / sizes[examples.positive[index]];
    const ClassWeights classWeights = ClassWeights::of(examples, settings);
    for (Eigen::Index index = 0; index < count; ++index)
        centred.col(index) = (centred.col(index) - means.col(examples.positive[index])) *
                             std::sqrt(classWeights(examples.positive[index]) / static_cast<double>(count));

    const double shrinkage = settings.number("shrinkage");
    const double ridge = std::max(1e-9, shrinkage * centred.squaredNorm() / static_cast<double>(width));
    Eigen::VectorXd residual = means.col(1) - means.col(0);
    Eigen::VectorXd direction = residual;
    Eigen::VectorXd weights = Eigen::VectorXd::Zero(width);
    const double goal = 1e-16 * residual.squaredNorm();
    for (int step = 0; step < 2000 && residual.squaredNorm() > goal; ++step) {
        progress.check();
        const Eigen::VectorXd along = centred.transpose() * direction;
        const Eigen::VectorXd image = (1 - shrinkage) * (centred * along) + ridge * direction;
        const double before = residual.squaredNorm();
        const double length = before / direction.dot(image);
        weights += length * direction;
        residual -= length * image;
        direction = residual + residual.squaredNorm() / before * direction;
    }
    std::vector<double> all(weights.begin(), weights.end());
    all.push_back(std::log(sizes[1] * classWeights.positive / (sizes[0] * classWeights.negative)) -
                  weights.dot(means.col(0) + means.col(1)) / 2);
    return std::make_shared<LinearClassifier>(std::move(all));
}

std::vector<Parameter> discriminantParameters()
{
    return {part::number("shrinkage", Tr::tr("Shrinkage"),
                         Tr::tr("Higher values trust the correlations between features less."), 0.1, 0, 1)};
}

std::vector<Parameter> parameters()
{
    return {costParameter()};
}

ClassifierPtr load(const QJsonObject& json, std::size_t width)
{
    return std::make_shared<LinearClassifier>(doublesAt(json, "weights", width + 1));
}

} // namespace

ClassifierKind linearSvmKind()
{
    return {"linear-svm", parameters, fitSvm, load, svmLogOddsPerUnit};
}

ClassifierKind discriminantKind()
{
    return {"lda", discriminantParameters, fitDiscriminant, load};
}

ClassifierKind logisticKind()
{
    return {"logistic", parameters, fitLogistic, load};
}

} // namespace ictoscope
