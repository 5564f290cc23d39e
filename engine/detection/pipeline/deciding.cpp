#include "engine/detection/judgedchannels.h"
#include "engine/detection/pipeline/pipeline.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/verdicts.h"

#include <numeric>

namespace ictoscope {
namespace {

double logOddsOf(double probability)
{
    return std::log(probability / (1 - probability));
}

QStringList channelsOf(const Model& model, const Scan& scan, Span span)
{
    const Settings& settings = model.recipe.settings;
    return settings.has("ictal-share") ? leadingChannels(verdictsByShare(scan, span, settings.number("ictal-share")))
                                       : QStringList();
}

} // namespace

std::vector<float> ruleScoresOf(const Model& model, std::span<const float> probabilities, double sensitivity)
{
    // A sensitivity of s puts the rule's zero at a probability of 1 - s.
    const double shift = logOddsOf(std::clamp(sensitivity, 0.002, 0.998));
    std::vector<float> scores;
    scores.reserve(probabilities.size());
    for (const float probability : probabilities)
        scores.push_back(probability == Scan::noVote ? -std::numeric_limits<float>::infinity()
                                                     : static_cast<float>((logOddsOf(probability) + shift) /
                                                                          model.fitted->learner.logOddsPerUnit));
    return scores;
}

std::vector<Detection> raiseEvents(const Model& model, const Scan& scan, std::span<const float> scores,
                                   std::span<const float> unguarded)
{
    const Settings& settings = model.recipe.settings;
    const DecisionKind& rule = decisionOf(settings);
    const Seconds window = settings.number("window");
    // Windows on either side of a gap are more than a window apart, and those of two pieces of one signal exactly that.
    const Seconds longestStep = std::max(window, scan.step) + 1e-4;
    std::vector<Detection> events;
    for (std::size_t first = 0, end = 1; first < scores.size(); ++end) {
        if (end < scores.size() && scan.centres[end] - scan.centres[end - 1] <= longestStep)
            continue;
        const ScoreRun run{std::span(scan.centres).subspan(first, end - first),
                           std::span(scan.knownAt).subspan(first, end - first),
                           scores.subspan(first, end - first),
                           scan.step,
                           window,
                           unguarded.size() == scores.size() ? unguarded.subspan(first, end - first)
                                                             : std::span<const float>()};
        std::ranges::move(rule.decide(run, settings), std::back_inserter(events));
        first = end;
    }
    for (Detection& event : events)
        event.span = event.span.intersection({0, scan.knownAt.back()});
    return events;
}

void describeEvent(const Model& model, const Scan& scan, Span core, Detection& event)
{
    const auto [first, end] = scan.windowsIn(core);
    const auto probabilities = std::span(scan.probability).subspan(first, end - first);
    event.confidence = std::accumulate(probabilities.begin(), probabilities.end(), 0.0) /
                       std::max(1.0, static_cast<double>(probabilities.size()));
    event.channels = channelsOf(model, scan, core);
}

} // namespace ictoscope
