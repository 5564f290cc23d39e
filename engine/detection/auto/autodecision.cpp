#include "engine/core/limits.h"
#include "engine/core/parts.h"
#include "engine/detection/auto/autorows.h"
#include "engine/detection/pipeline/stages.h"

namespace ictoscope {
namespace {

/// No window counts for more than this either way, so that one alone never raises or ends an event.
constexpr float strongestScore = 1.5F;
/// The start of an event is sought no further than this before its evidence began to build.
constexpr Seconds longestLeadIn = 10;
/// Under a guard: the summed score that it must have let through for an event to be raised, and how long before and
/// after its agreement the event may reach. Seizures start and end with stretches that anybody's EEG might have.
constexpr double leastBacking = 1;
constexpr Seconds guardedLeadIn = 30;
constexpr Seconds guardedTail = 20;

std::vector<Parameter> poolingParameters()
{
    return {topCountParameter(),
            part::number("choice-margin", Tr::tr("Margin for choosing channels"),
                         Tr::tr("The mean of the highest channels loses this much, times the share that is left out."),
                         0.5, 0, 10),
            part::number("top-margin", Tr::tr("Margin for few channels"),
                         Tr::tr("Fewer channels than this patient's seizures usually reach count for this much less."),
                         0.75, 0, 10)};
}

/// As many of the highest channels are averaged as the patient's seizures usually reach. The highest of many channels
/// lie above their mean even in background, which the margins make up for.
Pooling makePooling(const Settings& settings, const FittedParts& fitted)
{
    const std::size_t few = settings.integer("top-channels");
    const double learnt =
        std::clamp<double>(fitted.numbers.value(usualChannelsKey, static_cast<double>(few)), 1, limits::signalCount);
    return [few, usual = static_cast<std::size_t>(learnt),
            choiceMargin = static_cast<float>(settings.number("choice-margin")),
            topMargin = static_cast<float>(settings.number("top-margin"))](std::span<float> decisions) {
        const float leftOut = std::max(0.0F, 1 - static_cast<float>(usual) / static_cast<float>(decisions.size()));
        const float asUsual = meanOfHighest(decisions, usual) - choiceMargin * leftOut;
        return std::max(asUsual, meanOfHighest(decisions, few) - topMargin);
    };
}

std::vector<Parameter> ruleParameters()
{
    return {part::number("raise-above", Tr::tr("Raising threshold"),
                         Tr::tr("A score above this is evidence for a seizure."), 0.25, -strongestScore,
                         strongestScore),
            part::number("raise-evidence", Tr::tr("Evidence to raise"),
                         Tr::tr("The score beyond that threshold, summed over seconds, that raises an event."), 2, 0.01,
                         1000),
            part::number("hold-above", Tr::tr("Holding threshold"),
                         Tr::tr("A score below this is evidence that the seizure is over."), -0.25, -strongestScore,
                         strongestScore),
            part::number("end-evidence", Tr::tr("Evidence to end"),
                         Tr::tr("The score short of that threshold, summed over seconds, that ends an event."), 3, 0.01,
                         1000)};
}

/// Page's cumulative sum: evidence that never falls below zero, with the window at which it last began to build.
struct Evidence {
    double sum = 0;
    std::size_t since = 0;

    void add(std::size_t window, double amount)
    {
        if (sum == 0)
            since = window;
        sum = std::max(0.0, sum + amount);
    }
};

/// The guard says whether there is an event, and the patient's own scores say from when to when.
std::vector<Detection> decideUnderGuard(const ScoreRun& run, const Settings& settings)
{
    const double raiseAbove = settings.number("raise-above");
    const double holdAbove = settings.number("hold-above");
    const double toRaise = settings.number("raise-evidence");
    const double toEnd = settings.number("end-evidence");
    const auto ownAt = [&](std::size_t window) {
        return std::clamp(run.unguarded[window], -strongestScore, strongestScore);
    };

    std::vector<Detection> events;
    Evidence evidence;
    Evidence backing;
    bool isRaised = false;
    std::size_t firstFree = 0;
    std::size_t lastBacked = 0;
    for (std::size_t window = 0; window < run.scores.size(); ++window) {
        lastBacked = run.scores[window] > holdAbove ? window : lastBacked;
        if (isRaised) {
            evidence.add(window, run.step * (holdAbove - ownAt(window)));
            if (evidence.sum < toEnd && run.centres[window] - run.centres[lastBacked] <= guardedTail)
                continue;
            events.back().span.end = run.spanOf(evidence.sum > 0 ? evidence.since : window, window).start;
            firstFree = window + 1;
        } else {
            evidence.add(window, run.step * (ownAt(window) - raiseAbove));
            // Or an hour that the guard held back would count for whatever follows it.
            evidence.sum = std::min(evidence.sum, toRaise + strongestScore);
            backing.add(window, run.step * std::clamp(run.scores[window], -strongestScore, strongestScore));
            if (evidence.sum < toRaise || backing.sum < leastBacking)
                continue;
            const std::size_t agreed = std::max(evidence.since, backing.since);
            std::size_t first = agreed;
            while (first > firstFree && ownAt(first - 1) > holdAbove &&
                   run.centres[agreed] - run.centres[first] < guardedLeadIn)
                --first;
            events.push_back({.span = run.spanOf(first, window), .alarm = run.knownAt[window]});
        }
        isRaised = !isRaised;
        evidence = backing = {};
    }
    if (isRaised)
        events.back().span.end =
            evidence.sum > 0 ? run.spanOf(evidence.since, evidence.since).start : run.centres.back() + run.window / 2;
    return events;
}

/// A clear seizure is raised within two windows, and a faint one as soon as it has lasted long enough.
std::vector<Detection> decideByEvidence(const ScoreRun& run, const Settings& settings)
{
    if (!run.unguarded.empty())
        return decideUnderGuard(run, settings);
    const double raiseAbove = settings.number("raise-above");
    const double holdAbove = settings.number("hold-above");
    const double toRaise = settings.number("raise-evidence");
    const double toEnd = settings.number("end-evidence");
    const auto scoreAt = [&](std::size_t window) {
        return std::clamp(run.scores[window], -strongestScore, strongestScore);
    };

    std::vector<Detection> events;
    Evidence evidence;
    bool isRaised = false;
    std::size_t firstFree = 0;
    for (std::size_t window = 0; window < run.scores.size(); ++window) {
        evidence.add(window, run.step * (isRaised ? holdAbove - scoreAt(window) : scoreAt(window) - raiseAbove));
        if (evidence.sum < (isRaised ? toEnd : toRaise))
            continue;
        if (isRaised) {
            events.back().span.end = run.spanOf(evidence.since, window).start;
            firstFree = window + 1;
        } else {
            std::size_t first = evidence.since;
            while (first > firstFree && scoreAt(first - 1) > holdAbove &&
                   run.centres[evidence.since] - run.centres[first] < longestLeadIn)
                --first;
            events.push_back({.span = run.spanOf(first, window), .alarm = run.knownAt[window]});
        }
        isRaised = !isRaised;
        evidence = {};
    }
    if (isRaised)
        events.back().span.end =
            evidence.sum > 0 ? run.spanOf(evidence.since, evidence.since).start : run.centres.back() + run.window / 2;
    return events;
}

} // namespace

PoolingKind autoPooling()
{
    return {"auto", poolingParameters, makePooling};
}

DecisionKind autoDecision()
{
    return {"auto", ruleParameters, decideByEvidence};
}

} // namespace ictoscope
