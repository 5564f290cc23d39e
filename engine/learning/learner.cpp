#include "engine/learning/learner.h"

#include "engine/core/parts.h"
#include "engine/jobs/parallel.h"
#include "engine/learning/packednumbers.h"
#include "engine/learning/reductions/pca.h"

#include <cmath>

namespace ictoscope {
namespace {

const std::vector<ClassifierKind>& classifierKinds()
{
    static const std::vector<ClassifierKind> table{rbfSvmKind(),       linearSvmKind(),         logisticKind(),
                                                   networkKind(),      committeeKind(),         forestKind(),
                                                   boostedTreesKind(), nearestNeighboursKind(), discriminantKind()};
    return table;
}

Reduction keepAll(const Examples&, const Scaler&, const Settings&, Diagnostics&, const Progress&)
{
    return {};
}

const std::vector<ReductionKind>& reductionKinds()
{
    static const std::vector<ReductionKind> table{
        {"none", part::noParameters, keepAll, [](const Settings&) { return ReductionSize(); }},
        anovaKind(),
        pcaKind(),
        icaKind(),
        pcaAndIcaKind()};
    return table;
}

Reduction reductionFrom(const QJsonObject& json, ReductionSize most, std::size_t width)
{
    Reduction reduction{.axes = rowsAt(json, "axes")};
    if (reduction.axes.count() > 0 && reduction.axes.width != width)
        throw DamagedField("axes");
    reduction.independentCount = countAt(json, "independentCount", reduction.axes.count());
    for (const auto& stored : arrayAt(json, "columns")) {
        const int column = stored.toInt(-1);
        if (column < 0 || static_cast<std::size_t>(column) >= width || reduction.columns.size() == width)
            throw DamagedField("columns");
        reduction.columns.push_back(column);
    }
    const auto isWithinMost = [](std::size_t count, int limit) {
        return std::cmp_less_equal(count, limit) && (count > 0 || limit == 0);
    };
    if (!isWithinMost(reduction.columns.size(), most.columns))
        throw DamagedField("columns");
    if (!isWithinMost(reduction.axes.count() - reduction.independentCount, most.principalAxes) ||
        !isWithinMost(reduction.independentCount, most.independentAxes))
        throw DamagedField("axes");
    return reduction;
}

} // namespace

ClassWeights ClassWeights::of(const Examples& examples, const Settings& settings)
{
    if (settings.text("balance") != "weights")
        return {};
    const auto all = static_cast<double>(examples.count());
    const auto positives = static_cast<double>(examples.positiveCount());
    return {all / (2 * (all - positives)), all / (2 * positives)};
}

double sigmoid(double logOdds)
{
    return 1 / (1 + std::exp(-logOdds));
}

double crossEntropy(double logOdds, bool isPositive)
{
    const double against = isPositive ? -logOdds : logOdds;
    return std::max(against, 0.0) + std::log1p(std::exp(-std::abs(against)));
}

std::vector<Parameter> learnerParameters(const Settings& settings)
{
    std::vector<Parameter> all{
        part::choice("balance", Tr::tr("Class balance"),
                     Tr::tr("Leave the classes as they are, weight them equally, or take equally many rows of each."),
                     {"none", "weights", "rows"}),
        part::number("least-spread", Tr::tr("Least spread"),
                     Tr::tr("Standardising divides no feature by less than this."), 0, 0, 1e6)};
    std::ranges::move(part::parameters(reductionKinds(), settings, "reduce", Tr::tr("Reduction"),
                                       Tr::tr("How the standardised features are made fewer.")),
                      std::back_inserter(all));
    std::ranges::move(part::parameters(classifierKinds(), settings, "classifier", Tr::tr("Classifier"),
                                       Tr::tr("What learns to tell the two classes apart.")),
                      std::back_inserter(all));
    return all;
}

Learner Learner::fit(Examples examples, const Settings& settings, const Progress& progress, const Scaler* scaler)
{
    if (settings.text("balance") == "rows") {
        const std::size_t positives = examples.positiveCount();
        examples = evenSample(examples, 2 * std::min(positives, examples.count() - positives));
    }
    Learner learner{.scaler = scaler ? *scaler : Scaler::fit(examples.rows, settings.number("least-spread"))};
    progress.check();
    learner.scaler.apply(examples.rows);
    learner.reduction = part::chosen(reductionKinds(), settings, "reduce")
                            .fit(examples, learner.scaler, settings, learner.diagnostics, progress.part(0, 0.05));
    // For wide rows the report would take longer than the training, so they get it only where components are used.
    constexpr std::size_t widestReported = 200;
    if (examples.rows.width <= widestReported || learner.reduction.axes.count() > 0)
        learner.diagnostics.components = reportComponents(examples, learner.reduction, progress.part(0.05, 0.1));
    examples.rows = learner.reduction.apply(std::move(examples.rows));

    const ClassifierKind& kind = part::chosen(classifierKinds(), settings, "classifier");
    learner.classifier = kind.fit(examples, settings, learner.diagnostics, progress.part(0.1, 1));
    learner.logOddsPerUnit = kind.logOddsPerUnit;
    progress.report(1);
    return learner;
}

std::vector<float> Learner::decide(const Rows& rows, const Progress& progress) const
{
    // Pieces of a few milliseconds, in multiples of the rows that a vector kernel takes at once.
    const std::size_t cost = classifier->costPerRow() + 16 * (rows.width + reduction.axes.values.size()) + 1;
    const std::size_t piece = 32 * std::clamp<std::size_t>(1'000'000 / cost, 1, 8);
    const std::size_t count = rows.count();
    std::vector<float> decisions(count);
    parallelFor((count + piece - 1) / piece, [&](std::size_t index) {
        progress.check();
        const std::span<float> out =
            std::span(decisions).subspan(index * piece, std::min(piece, count - index * piece));
        Rows some{rows.width};
        some.append(std::span(rows.values).subspan(index * piece * rows.width, out.size() * rows.width));
        scaler.apply(some);
        classifier->decide(reduction.apply(std::move(some)).values, out);
        for (float& decision : out)
            decision = std::isnan(decision) ? 0 : std::clamp(decision, -1e6F, 1e6F);
    });
    return decisions;
}

QJsonObject Learner::toJson() const
{
    QJsonArray columns;
    for (const std::size_t column : reduction.columns)
        columns << static_cast<qint64>(column);
    return {{"means", packed(scaler.means)},
            {"factors", packed(scaler.factors)},
            {"columns", columns},
            {"axes", packed(reduction.axes)},
            {"independentCount", static_cast<qint64>(reduction.independentCount)},
            {"classifier", classifier->toJson()},
            {"diagnostics", diagnostics.toJson()}};
}

Learner Learner::fromJson(const QJsonObject& json, const Settings& settings, std::size_t width)
{
    const ClassifierKind& kind = part::chosen(classifierKinds(), settings, "classifier");
    Learner learner{.scaler = {floatsAt(json, "means", width), floatsAt(json, "factors", width)},
                    .reduction =
                        reductionFrom(json, part::chosen(reductionKinds(), settings, "reduce").size(settings), width),
                    .logOddsPerUnit = kind.logOddsPerUnit};
    learner.classifier = kind.load(objectAt(json, "classifier"), learner.reduction.outputWidth(width));
    learner.diagnostics = Diagnostics::fromJson(objectAt(json, "diagnostics"), width);
    return learner;
}

} // namespace ictoscope
