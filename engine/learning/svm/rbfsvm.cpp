#include "engine/core/parts.h"
#include "engine/learning/packednumbers.h"
#include "engine/learning/svm/rbfkernel.h"
#include "engine/learning/svm/svmsolver.h"
#include "engine/learning/svm/svmtuning.h"
#include "engine/learning/svm/warmsvm.h"
#include <numeric>

namespace ictoscope {
namespace {

class RbfSvm : public Classifier {
public:
    RbfSvm(Rows vectors, std::vector<float> weights, double gamma, double bias)
        : m_vectors(std::move(vectors)), m_weights(std::move(weights)), m_gamma(gamma), m_bias(bias),
          m_expansion(m_vectors, m_weights, gamma)
    {
    }

    void decide(std::span<const float> rows, std::span<float> decisions) const override
    {
        m_expansion.evaluate(rows, decisions);
        for (float& decision : decisions)
            decision += static_cast<float>(m_bias);
    }

    std::size_t costPerRow() const override { return m_vectors.values.size(); }

    QJsonObject toJson() const override
    {
        return {{"vectors", packed(m_vectors)}, {"weights", packed(m_weights)}, {"gamma", m_gamma}, {"bias", m_bias}};
    }

private:
    Rows m_vectors;
    std::vector<float> m_weights;
    double m_gamma;
    double m_bias;
    RbfExpansion m_expansion;
};

std::vector<Parameter> rbfSvmParameters()
{
    return {costParameter(),
            part::number("gamma", Tr::tr("Kernel gamma"),
                         Tr::tr("The kernel's gamma is this divided by the number of features."), 1, 1e-4, 1e4),
            part::choice("tune", Tr::tr("Tuning"),
                         Tr::tr("Search around C and gamma, by cross-validation or on one held-out training patient."),
                         {"none", "folds", "patient"}),
            part::integer("tuning-folds", Tr::tr("Tuning folds"),
                          Tr::tr("The folds of that search, each made of whole stretches."), 10, 2, 20)
                .idleWith("tune", {"none", "patient"}),
            part::integer("tuning-rows", Tr::tr("Tuning rows"), Tr::tr("The most rows that the search uses."), 3000, 20,
                          4000)
                .idleWith("tune", {"none"})};
}

SvmSolution solveBounded(const Examples& examples, double cost, double gamma, ClassWeights weights,
                         const Progress& progress)
{
    std::vector<std::size_t> all(examples.count());
    std::iota(all.begin(), all.end(), 0);
    KernelRows kernel(examples.rows, gamma);
    WarmSvm svm(kernel, examples, all, weights);
    svm.solve(cost, 0.01, 10, progress);
    return svm.solution();
}

ClassifierPtr trainRbfSvm(const Examples& examples, const Settings& settings, Diagnostics& diagnostics,
                          const Progress& progress)
{
    double cost = settings.number("c");
    double gamma = settings.number("gamma") / static_cast<double>(examples.rows.width);
    if (settings.text("tune") != "none")
        diagnostics.tuning = tuneSvm(examples, cost, gamma, settings, progress.part(0, 0.7));
    if (const TuningReport& tuning = diagnostics.tuning; !tuning.accuracy.empty()) {
        cost = tuning.costs[tuning.best / tuning.gammas.size()];
        gamma = tuning.gammas[tuning.best % tuning.gammas.size()];
    }
    const ClassWeights weights = ClassWeights::of(examples, settings);
    SvmSolution solution = settings.text("tune") == "none" ? solveSvm(examples, cost, gamma, weights, progress)
                                                           : solveBounded(examples, cost, gamma, weights, progress);
    return std::make_shared<RbfSvm>(examples.rows.picked(solution.indexes), std::move(solution.weights), gamma,
                                    solution.bias);
}

ClassifierPtr loadRbfSvm(const QJsonObject& json, std::size_t width)
{
    Rows vectors = rowsAt(json, "vectors", width);
    std::vector<float> weights = floatsAt(json, "weights", vectors.count());
    const double gamma = numberAt(json, "gamma");
    if (gamma <= 0 || gamma > 1e6)
        throw DamagedField("gamma");
    return std::make_shared<RbfSvm>(std::move(vectors), std::move(weights), gamma, numberAt(json, "bias"));
}

} // namespace

ClassifierKind rbfSvmKind()
{
    return {"rbf-svm", rbfSvmParameters, trainRbfSvm, loadRbfSvm, svmLogOddsPerUnit};
}

} // namespace ictoscope
