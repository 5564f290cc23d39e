#include "engine/learning/reductions/anova.h"

#include "engine/core/parts.h"
#include "engine/learning/distributions.h"
#include "engine/learning/reductions/reduction.h"

#include <numeric>

namespace ictoscope {
namespace {

/// The parts that hold rows, or else the examples of that class as one part.
std::vector<ColumnMoments> partsOf(const Examples& examples, bool isPositive)
{
    std::vector<ColumnMoments> parts = isPositive ? examples.positiveParts : examples.negativeParts;
    std::erase_if(parts, [](const ColumnMoments& moments) { return moments.counts.empty(); });
    if (examples.positiveParts.empty() || examples.negativeParts.empty()) {
        parts = {ColumnMoments()};
        for (const std::size_t index : examples.indexesOf(isPositive))
            parts[0].add(examples.rows.row(index));
    }
    return parts;
}

Reduction fitAnova(const Examples& examples, const Scaler&, const Settings& settings, Diagnostics& diagnostics,
                   const Progress& progress)
{
    const std::size_t width = examples.rows.width;
    const double level = settings.number("significance");
    const std::vector<ColumnMoments> positives = partsOf(examples, true);
    const std::vector<ColumnMoments> negatives = partsOf(examples, false);
    AnovaReport report{std::vector<double>(width), std::vector<double>(width), positives.size() * negatives.size()};
    for (const ColumnMoments& positive : positives) {
        for (const ColumnMoments& negative : negatives) {
            progress.check();
            for (std::size_t column = 0; column < width; ++column) {
                const AnovaResult result = oneWayAnova(positive, negative, column);
                report.scores[column] += result.p < level ? 1 : 0;
                report.meanF[column] += result.f / static_cast<double>(report.pairCount);
            }
        }
    }
    std::vector<std::size_t> columns(width);
    std::iota(columns.begin(), columns.end(), 0);
    std::ranges::stable_sort(columns, std::greater(), [&](std::size_t column) {
        return std::pair(report.scores[column], report.meanF[column]);
    });
    columns.resize(std::min<std::size_t>(width, settings.integer("keep")));
    diagnostics.anova = std::move(report);
    return {.columns = std::move(columns)};
}

std::vector<Parameter> parameters()
{
    return {part::integer("keep", Tr::tr("Features kept"), Tr::tr("How many of the best-scoring features are kept."), 4,
                          1, 10000),
            part::number("significance", Tr::tr("Significance level"),
                         Tr::tr("A feature scores for each seizure and part of the background with p below this."),
                         0.001, 1e-12, 1),
            part::integer("background-parts", Tr::tr("Background parts"),
                          Tr::tr("The background is cut into this many equal parts."), 12, 1, 100)};
}

} // namespace

AnovaResult oneWayAnova(const ColumnMoments& a, const ColumnMoments& b, std::size_t column)
{
    const double total = a.counts[column] + b.counts[column];
    if (a.counts[column] == 0 || b.counts[column] == 0 || total < 3)
        return {};
    const double difference = a.means[column] - b.means[column];
    const double between = difference * difference * a.counts[column] * b.counts[column] / total;
    const double within = (a.squares[column] + b.squares[column]) / (total - 2);
    if (between == 0)
        return {};
    constexpr double largestF = 1e12;
    const double f = between / std::max(within, between / largestF);
    return {f, fTail(f, 1, total - 2)};
}

ReductionKind anovaKind()
{
    return {"anova", parameters, fitAnova,
            [](const Settings& settings) { return ReductionSize{.columns = settings.integer("keep")}; }};
}

} // namespace ictoscope
