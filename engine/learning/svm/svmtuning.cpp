#include "engine/learning/svm/svmtuning.h"

#include "engine/jobs/parallel.h"
#include "engine/learning/svm/warmsvm.h"

#include <array>

namespace ictoscope {
namespace {

struct Split {
    std::vector<std::size_t> training;
    std::vector<std::size_t> heldOut;
};

using ClassCounts = std::array<double, 2>;

ClassCounts countClasses(const Examples& examples, const std::vector<std::size_t>& indexes)
{
    ClassCounts counts{};
    for (const std::size_t index : indexes)
        ++counts[examples.positive[index]];
    return counts;
}

bool hasBoth(ClassCounts counts)
{
    return counts[0] > 0 && counts[1] > 0;
}

std::vector<Split> splitsOf(const Examples& examples, const Settings& settings)
{
    const auto splitWhere = [&](const auto& isHeldOut) {
        Split split;
        for (std::size_t index = 0; index < examples.count(); ++index)
            (isHeldOut(index) ? split.heldOut : split.training).push_back(index);
        return split;
    };
    if (settings.text("tune") == "patient") {
        const int first = std::ranges::min(examples.sources);
        Split split = splitWhere([&](std::size_t index) { return examples.sources[index] == first; });
        if (hasBoth(countClasses(examples, split.training)) && hasBoth(countClasses(examples, split.heldOut)))
            return {std::move(split)};
    }
    const std::vector<double> shares(settings.integer("tuning-folds"), 1);
    const std::vector<std::size_t> folds = splitByGroup(examples, shares);
    std::vector<Split> splits;
    for (std::size_t fold = 0; fold < shares.size(); ++fold) {
        Split split = splitWhere([&](std::size_t index) { return folds[index] == fold; });
        if (!split.heldOut.empty() && hasBoth(countClasses(examples, split.training)))
            splits.push_back(std::move(split));
    }
    return splits;
}

} // namespace

TuningReport tuneSvm(const Examples& examples, double cost, double gamma, const Settings& settings,
                     const Progress& progress)
{
    const Examples sample = evenSample(examples, settings.integer("tuning-rows"));
    const std::vector<Split> splits = splitsOf(sample, settings);
    ClassCounts heldOut{};
    for (const Split& split : splits)
        for (const std::size_t index : split.heldOut)
            ++heldOut[sample.positive[index]];
    if (!hasBoth(heldOut))
        return {};

    TuningReport report{.costs = {cost / 4, cost, cost * 4, cost * 16},
                        .gammas = {gamma / 16, gamma / 4, gamma, gamma * 4}};
    const std::size_t columns = report.gammas.size();
    report.accuracy.resize(report.costs.size() * columns);
    const ClassWeights weights = ClassWeights::of(sample, settings);
    for (std::size_t column = 0; column < columns; ++column) {
        KernelRows kernel(sample.rows, report.gammas[column]);
        kernel.fill(progress);
        std::vector<double> gains(report.costs.size() * splits.size());
        parallelFor(splits.size(), [&](std::size_t fold) {
            WarmSvm svm(kernel, sample, splits[fold].training, weights);
            for (std::size_t row = 0; row < report.costs.size(); ++row) {
                // Only the signs of the decisions count here.
                svm.solve(report.costs[row], 0.1, 5, progress);
                for (const std::size_t index : splits[fold].heldOut)
                    if ((svm.decision(index) > 0) == (sample.positive[index] != 0))
                        gains[row * splits.size() + fold] += 0.5 / heldOut[sample.positive[index]];
            }
            progress.step(column, columns).step(fold, splits.size()).report(1);
        });
        for (std::size_t fit = 0; fit < gains.size(); ++fit)
            report.accuracy[fit / splits.size() * columns + column] += gains[fit];
    }
    // Among equals the first wins, which is the smoothest: the lowest cost, then the widest kernel.
    for (std::size_t cell = 1; cell < report.accuracy.size(); ++cell)
        if (report.accuracy[cell] > report.accuracy[report.best] + 1e-9)
            report.best = cell;
    return report;
}

} // namespace ictoscope
