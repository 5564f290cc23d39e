#include "engine/learning/classifiers/network.h"

#include "engine/core/limits.h"
#include "engine/core/parts.h"
#include "engine/core/random.h"
#include "engine/jobs/parallel.h"
#include "engine/learning/classifiers/conjugategradient.h"
#include "engine/learning/packednumbers.h"

#include <Eigen/Core>

#include <array>
#include <numeric>

namespace ictoscope {
namespace {

using Matrix = Eigen::MatrixXd;
using Vector = Eigen::VectorXd;
constexpr int mostHiddenUnits = 500;

/// By way of one exponential, which takes half the time of std::tanh.
double hyperbolicTangent(double value)
{
    return 2 * sigmoid(2 * value) - 1;
}

/// The weights by layer, in storage of their own so that sums run in the same order every time.
struct Layers {
    Layers(NetworkShape shape, std::span<const double> weights)
        : input(Eigen::Map<const Matrix>(weights.data(), shape.inputs, shape.hidden)),
          bias(Eigen::Map<const Vector>(weights.data() + input.size(), shape.hidden)),
          output(Eigen::Map<const Vector>(weights.data() + input.size() + bias.size(), shape.hidden)),
          outputBias(weights.back())
    {
    }

    Matrix input; ///< A column for each hidden unit.
    Vector bias;
    Vector output;
    double outputBias;
};

class Network : public Classifier {
public:
    Network(NetworkShape shape, std::vector<double> weights)
        : m_shape(shape), m_weights(std::move(weights)), m_layers(shape, m_weights)
    {
    }

    void decide(std::span<const float> rows, std::span<float> decisions) const override
    {
        Vector row(m_shape.inputs);
        for (std::size_t index = 0; index < decisions.size(); ++index) {
            std::ranges::copy(rows.subspan(index * m_shape.inputs, m_shape.inputs), row.data());
            double logOdds = m_layers.outputBias;
            for (Eigen::Index unit = 0; unit < m_layers.bias.size(); ++unit)
                logOdds +=
                    m_layers.output[unit] * hyperbolicTangent(m_layers.input.col(unit).dot(row) + m_layers.bias[unit]);
            decisions[index] = static_cast<float>(logOdds);
        }
    }

    std::size_t costPerRow() const override { return 8 * m_weights.size(); }

    QJsonObject toJson() const override
    {
        return {{"hidden", static_cast<qint64>(m_shape.hidden)}, {"weights", packed(m_weights)}};
    }

private:
    NetworkShape m_shape;
    std::vector<double> m_weights;
    Layers m_layers;
};

/// Adds the gradient of `count` examples from `first` on, unless `gradient` is empty, and returns their loss.
double addBatch(const Layers& layers, const Examples& examples, std::size_t first, Eigen::Index count,
                ClassWeights classWeights, Vector& gradient)
{
    const Eigen::Index units = layers.bias.size();
    const Matrix inputs =
        Eigen::Map<const Eigen::MatrixXf>(examples.rows.row(first).data(), layers.input.rows(), count).cast<double>();
    Matrix hidden = layers.input.transpose() * inputs;
    double loss = 0;
    for (Eigen::Index index = 0; index < count; ++index) {
        auto activity = hidden.col(index);
        activity = (activity + layers.bias).unaryExpr(&hyperbolicTangent);
        const std::uint8_t isPositive = examples.positive[first + index];
        const double logOdds = activity.dot(layers.output) + layers.outputBias;
        loss += classWeights(isPositive) * crossEntropy(logOdds, isPositive != 0);
        if (gradient.size() == 0)
            continue;
        const double slope = classWeights(isPositive) * (sigmoid(logOdds) - isPositive);
        gradient.segment(layers.input.size() + units, units) += slope * activity;
        gradient[gradient.size() - 1] += slope;
        activity = slope * layers.output.array() * (1 - activity.array().square());
        gradient.segment(layers.input.size(), units) += activity;
    }
    if (gradient.size() > 0)
        Eigen::Map<Matrix>(gradient.data(), layers.input.rows(), units).noalias() += inputs * hidden.transpose();
    return loss;
}

std::vector<double> initialWeights(NetworkShape shape)
{
    Random random(3);
    std::vector<double> weights(shape.weightCount());
    const std::size_t firstLayer = shape.hidden * (shape.inputs + 1);
    for (std::size_t index = 0; index + 1 < weights.size(); ++index) {
        const std::size_t fanIn = index < firstLayer ? shape.inputs + 1 : shape.hidden;
        weights[index] = random.uniform(-1, 1) / std::sqrt(static_cast<double>(fanIn));
    }
    return weights;
}

/// Training, validation and test examples. With too few groups to validate on both classes, all of them train.
std::array<Examples, 3> splitExamples(const Examples& examples, const Settings& settings)
{
    const double heldOut = settings.number("held-out");
    const std::vector<std::size_t> parts = splitByGroup(examples, std::array{1 - 2 * heldOut, heldOut, heldOut});
    std::array<Examples, 3> split;
    for (std::size_t index = 0; index < examples.count(); ++index)
        split[parts[index]].add(examples.rows.row(index), examples.positive[index] != 0);
    if (split[0].hasBothClasses() && split[1].hasBothClasses())
        return split;
    return {examples, {}, {}};
}

std::vector<double> errorsOf(const Network& network, const Examples& examples, const Progress& progress)
{
    std::vector<std::size_t> all(examples.count());
    std::iota(all.begin(), all.end(), 0);
    std::vector<double> errors;
    for (const std::size_t index : sampleOf(std::move(all), 3000)) {
        progress.check();
        float logOdds = 0;
        network.decide(examples.rows.row(index), {&logOdds, 1});
        errors.push_back(examples.positive[index] != 0 ? sigmoid(-std::min(logOdds, 30.0F)) : -sigmoid(logOdds));
    }
    return errors;
}

ClassifierPtr trainNetwork(const Examples& examples, const Settings& settings, Diagnostics& diagnostics,
                           const Progress& progress)
{
    const NetworkShape shape{examples.rows.width, static_cast<std::size_t>(settings.integer("hidden-units"))};
    if (shape.weightCount() > limits::networkWeights)
        throw Error(
            Tr::tr("The network would have %1 weights, and the limit is %2. Use fewer channels or hidden units.")
                .arg(shape.weightCount())
                .arg(limits::networkWeights));
    const ClassWeights classWeights = ClassWeights::of(examples, settings);
    const std::array<Examples, 3> split = splitExamples(examples, settings);
    const int epochs = settings.integer("epochs");
    NetworkReport& report = diagnostics.network;
    std::vector<double> best;
    int worse = 0;

    const auto observe = [&](std::span<const double> weights, double loss, double gradientNorm) {
        progress.report(static_cast<double>(report.trainingLoss.size()) / epochs);
        report.trainingLoss.push_back(loss);
        report.gradientNorm.push_back(gradientNorm);
        if (split[1].count() > 0)
            report.validationLoss.push_back(networkLoss(shape, weights, split[1], classWeights, {}, progress));
        if (split[2].count() > 0)
            report.testLoss.push_back(networkLoss(shape, weights, split[2], classWeights, {}, progress));
        const std::vector<double>& judged = split[1].count() > 0 ? report.validationLoss : report.trainingLoss;
        if (best.empty() || judged.back() < judged[report.bestEpoch]) {
            best.assign(weights.begin(), weights.end());
            report.bestEpoch = judged.size() - 1;
            worse = 0;
        } else if (judged.back() > judged[report.bestEpoch]) {
            ++worse;
        }
        return worse < settings.integer("patience");
    };
    const auto objective = [&](std::span<const double> weights, std::span<double> gradient) {
        return networkLoss(shape, weights, split[0], classWeights, gradient, progress);
    };
    minimiseByConjugateGradient(objective, initialWeights(shape), epochs, observe);

    auto network = std::make_shared<Network>(shape, std::move(best));
    report.trainingErrors = errorsOf(*network, split[0], progress);
    report.validationErrors = errorsOf(*network, split[1], progress);
    report.testErrors = errorsOf(*network, split[2], progress);
    return network;
}

std::vector<Parameter> networkParameters()
{
    return {part::integer("hidden-units", Tr::tr("Hidden units"), Tr::tr("The tanh units of the one hidden layer."), 50,
                          1, mostHiddenUnits),
            part::integer("epochs", Tr::tr("Most epochs"), Tr::tr("Training ends after this many steps at the latest."),
                          300, 1, 100000),
            part::integer("patience", Tr::tr("Patience"),
                          Tr::tr("Training ends after this many validations that are worse than the best."), 6, 1,
                          1000),
            part::number("held-out", Tr::tr("Held-out share"),
                         Tr::tr("The share of the stretches kept for validation, and as much again for a test."), 0.15,
                         0.01, 0.4)};
}

ClassifierPtr loadNetwork(const QJsonObject& json, std::size_t width)
{
    const NetworkShape shape{width, countAt(json, "hidden", mostHiddenUnits)};
    return std::make_shared<Network>(shape, doublesAt(json, "weights", shape.weightCount()));
}

} // namespace

double networkLoss(NetworkShape shape, std::span<const double> weights, const Examples& examples,
                   ClassWeights classWeights, std::span<double> gradient, const Progress& progress)
{
    // A fixed number of shares, summed in order, gives the same result on any number of cores.
    constexpr std::size_t shares = 4;
    const std::size_t batch = std::clamp<std::size_t>(30'000'000 / shape.weightCount(), 8, 128);
    const Layers layers(shape, weights);
    std::array<double, shares> losses{};
    std::array<Vector, shares> gradients;
    parallelFor(shares, [&](std::size_t share) {
        gradients[share] = Vector::Zero(std::ssize(gradient));
        for (std::size_t first = share * batch; first < examples.count(); first += shares * batch) {
            progress.check();
            const auto count = static_cast<Eigen::Index>(std::min(batch, examples.count() - first));
            losses[share] += addBatch(layers, examples, first, count, classWeights, gradients[share]);
        }
    });
    const auto count = static_cast<double>(examples.count());
    for (std::size_t share = 1; share < shares; ++share)
        gradients[0] += gradients[share];
    gradients[0] /= count;
    std::copy_n(gradients[0].data(), gradient.size(), gradient.begin());
    return std::accumulate(losses.begin(), losses.end(), 0.0) / count;
}

ClassifierKind networkKind()
{
    return {"network", networkParameters, trainNetwork, loadNetwork};
}

} // namespace ictoscope
