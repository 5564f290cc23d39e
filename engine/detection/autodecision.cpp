#include "engine/detection/stages.h"
#include "engine/learning/parts.h"

namespace ictoscope {
namespace {

std::vector<Parameter> poolingParameters()
{
    return {topCountParameter(),
            part::number("top-margin", Tr::tr("Margin for few channels"),
                         Tr::tr("The highest channels count for this much less than the mean of all."), 0.4, 0, 10)};
}

/// The mean of all channels cannot see a seizure on a few of many, and the highest few alone are easily fooled.
Pooling makePooling(const Settings& settings, const FittedParts&)
{
    return [count = settings.integer("top-channels"),
            margin = static_cast<float>(settings.number("top-margin"))](std::span<float> decisions) {
        const float all = meanOfHighest(decisions, decisions.size());
        return std::max(all, meanOfHighest(decisions, count) - margin);
    };
}

std::vector<Parameter> ruleParameters()
{
    return {part::number("smoothing", Tr::tr("Smoothing"), Tr::tr("The share of the score before that is kept."), 0.4,
                         0, 0.99),
            part::number("raise-above", Tr::tr("Raising threshold"),
                         Tr::tr("Consecutive windows above this score raise an event."), 0.5, -10, 10),
            part::number("hold-above", Tr::tr("Holding threshold"), Tr::tr("An event spans the time above this score."),
                         -0.3, -10, 10),
            consecutiveParameter()};
}

std::vector<Detection> decideBySmoothedScore(const ScoreRun& run, const Settings& settings)
{
    const double kept = settings.number("smoothing");
    const double raiseAbove = settings.number("raise-above");
    const double holdAbove = settings.number("hold-above");
    const int needed = settings.integer("consecutive");
    std::vector<Detection> events;
    double smoothed = 0;
    std::size_t first = 0;
    int streak = 0;
    bool isRaised = false;
    for (std::size_t window = 0; window < run.scores.size(); ++window) {
        const bool follows = window > 0 && std::isfinite(smoothed) && kept > 0;
        smoothed = follows ? kept * smoothed + (1 - kept) * run.scores[window] : run.scores[window];
        if (smoothed <= holdAbove) {
            first = window + 1;
            streak = 0;
            isRaised = false;
            continue;
        }
        streak = smoothed > raiseAbove ? streak + 1 : 0;
        if (!isRaised && streak >= needed) {
            events.push_back({.alarm = run.knownAt[window]});
            isRaised = true;
        }
        if (isRaised)
            events.back().span = run.spanOf(first, window);
    }
    return events;
}

} // namespace

PoolingKind autoPooling()
{
    return {"auto", poolingParameters, makePooling};
}

DecisionKind autoDecision()
{
    return {"auto", ruleParameters, decideBySmoothedScore};
}

} // namespace ictoscope
