#include "engine/detection/pipeline/stages.h"

#include "engine/core/parts.h"

#include <numeric>

namespace ictoscope {
namespace {

Pooling poolHighest(const Settings& settings, const FittedParts&)
{
    return [count = settings.integer("top-channels")](std::span<float> values) { return meanOfHighest(values, count); };
}

Pooling poolAll(const Settings&, const FittedParts&)
{
    return [](std::span<float> values) { return meanOfHighest(values, values.size()); };
}

const std::vector<TrainingKind>& trainingKinds()
{
    static const std::vector<TrainingKind> table{sampledTraining(), autoTraining(), generalTraining()};
    return table;
}

const std::vector<PoolingKind>& poolingKinds()
{
    static const std::vector<PoolingKind> table{{"top", [] { return std::vector{topCountParameter()}; }, poolHighest},
                                                {"mean", part::noParameters, poolAll},
                                                autoPooling(),
                                                generalPooling(),
                                                fittedPooling()};
    return table;
}

const std::vector<DecisionKind>& decisionKinds()
{
    static const std::vector<DecisionKind> table{runDecision(), voteDecision(), autoDecision()};
    return table;
}

} // namespace

std::vector<Parameter> trainingParameters(const Settings& settings)
{
    std::vector<Parameter> all = part::parameters(trainingKinds(), settings, "training", Tr::tr("Training rows"),
                                                  Tr::tr("How the rows to learn from are chosen."));
    if (const auto fixParameters = trainingOf(settings.completed({all.front()})).fixParameters)
        fixParameters(settings, all);
    return all;
}

std::vector<Parameter> poolingParameters(const Settings& settings)
{
    if (settings.text("arrangement") != "per-channel")
        return {};
    std::vector<Parameter> all = part::parameters(poolingKinds(), settings, "pooling", Tr::tr("Pooling"),
                                                  Tr::tr("How the channels of a window make one score."));
    if (settings.number("segment") > 0)
        all.push_back(part::number(
            "segment-smoothing", Tr::tr("Smoothing before pooling (s)"),
            Tr::tr("Within a segment, each channel's decision values are averaged over this long."), 8, 0, 240));
    all.push_back(part::number("channel-offset", Tr::tr("Channel offset"),
                               Tr::tr("Added to a channel's decision value for its tint and verdict."), 0, -10, 10));
    all.push_back(part::number("ictal-share", Tr::tr("Ictal share"),
                               Tr::tr("A channel is ictal over a span where at least this share of its windows are."),
                               0.51, 0.01, 1));
    return all;
}

std::vector<Parameter> decisionParameters(const Settings& settings)
{
    return part::parameters(decisionKinds(), settings, "decision", Tr::tr("Decision rule"),
                            Tr::tr("How the scores of windows become events."));
}

const TrainingKind& trainingOf(const Settings& settings)
{
    return part::chosen(trainingKinds(), settings, "training");
}

const PoolingKind& poolingKindOf(const Settings& settings)
{
    return part::chosen(poolingKinds(), settings.has("pooling") ? settings : Settings{{"pooling", "mean"}}, "pooling");
}

Pooling poolingOf(const Settings& settings, const FittedParts& fitted)
{
    return poolingKindOf(settings).make(settings, fitted);
}

const DecisionKind& decisionOf(const Settings& settings)
{
    return part::chosen(decisionKinds(), settings, "decision");
}

float meanOfHighest(std::span<float> values, std::size_t count)
{
    const auto highest = values.first(std::min(count, values.size()));
    if (highest.size() < values.size())
        std::ranges::partial_sort(values, values.begin() + std::ssize(highest), std::greater());
    return static_cast<float>(std::accumulate(highest.begin(), highest.end(), 0.0) /
                              static_cast<double>(highest.size()));
}

Parameter topCountParameter()
{
    return part::integer("top-channels", Tr::tr("Highest channels"),
                         Tr::tr("How many of a window's highest channels are averaged."), 3, 1, 4096);
}

} // namespace ictoscope
