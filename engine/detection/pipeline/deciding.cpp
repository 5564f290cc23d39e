#include "engine/detection/model.h"
#include "engine/detection/pipeline/stages.h"

#include <numeric>

namespace ictoscope {
namespace {

double logOddsOf(double probability)
{
    return std::log(probability / (1 - probability));
}

/// The windows whose centres lie in `span`, as first and end.
std::pair<std::size_t, std::size_t> windowsIn(const Scan& scan, Span span)
{
    return {std::ranges::lower_bound(scan.centres, span.start) - scan.centres.begin(),
            std::ranges::lower_bound(scan.centres, span.end) - scan.centres.begin()};
}

/// The part of an event that gives it its score and its channels. Under a guard, an event also takes in the seconds
/// before and after those that the guard let through, and they would water both down.
Span coreOf(const Scan& scan, std::span<const float> scores, Span event)
{
    auto [first, end] = windowsIn(scan, event);
    while (first < end && scores[first] <= 0)
        ++first;
    while (first < end && scores[end - 1] <= 0)
        --end;
    return scan.unguarded.empty() || first == end ? event
                                                  : Span{scan.centres[first], scan.centres[end - 1] + scan.step / 2};
}

/// The channels that are ictal over an event or, where none is, those that come closest.
QStringList channelsOf(const Model& model, const Scan& scan, Span span)
{
    const std::vector<ChannelVerdict> verdicts = channelVerdicts(model, scan, span);
    const bool isAnyIctal = std::ranges::any_of(verdicts, &ChannelVerdict::ictal);
    const double highest = verdicts.empty() ? 0 : std::ranges::max(verdicts, {}, &ChannelVerdict::fraction).fraction;
    QStringList channels;
    for (const ChannelVerdict& verdict : verdicts)
        if (isAnyIctal ? verdict.ictal : highest > 0 && verdict.fraction == highest)
            channels << verdict.channel;
    return channels;
}

} // namespace

std::vector<ChannelVerdict> channelVerdicts(const Model& model, const Scan& scan, Span span)
{
    const std::size_t count = scan.channels.size();
    if (count == 0 || !model.recipe.settings.has("ictal-share"))
        return {};
    std::vector<std::size_t> usable(count);
    std::vector<std::size_t> ictal(count);
    const auto [first, end] = windowsIn(scan, span);
    for (std::size_t window = first; window < end; ++window) {
        for (std::size_t channel = 0; channel < count; ++channel) {
            const std::uint8_t level = scan.channelProbability[window * count + channel];
            usable[channel] += level != Scan::unusable ? 1 : 0;
            ictal[channel] += Scan::isIctal(level) ? 1 : 0;
        }
    }
    const double share = model.recipe.settings.number("ictal-share");
    std::vector<ChannelVerdict> verdicts;
    for (std::size_t channel = 0; channel < count; ++channel) {
        const double fraction =
            static_cast<double>(ictal[channel]) / std::max(1.0, static_cast<double>(usable[channel]));
        verdicts.push_back({scan.channels[static_cast<qsizetype>(channel)], fraction, fraction >= share});
    }
    return verdicts;
}

std::vector<Detection> decide(const Model& model, const Scan& scan, double sensitivity)
{
    const Settings& settings = model.recipe.settings;
    // A sensitivity of s puts the rule's zero at a probability of 1 - s.
    const double shift = logOddsOf(std::clamp(sensitivity, 0.002, 0.998));
    const auto scoresOf = [&](const std::vector<float>& probabilities) {
        std::vector<float> scores;
        scores.reserve(probabilities.size());
        for (const float probability : probabilities)
            scores.push_back(probability == Scan::noVote ? -std::numeric_limits<float>::infinity()
                                                         : static_cast<float>((logOddsOf(probability) + shift) /
                                                                              model.fitted->learner.logOddsPerUnit));
        return scores;
    };
    const std::vector<float> scores = scoresOf(scan.probability);
    const std::vector<float> unguarded = scoresOf(scan.unguarded);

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
                           std::span(scores).subspan(first, end - first),
                           scan.step,
                           window,
                           unguarded.size() == scores.size() ? std::span(unguarded).subspan(first, end - first)
                                                             : std::span<const float>()};
        std::ranges::move(rule.decide(run, settings), std::back_inserter(events));
        first = end;
    }
    for (Detection& event : events) {
        event.span = event.span.intersection({0, scan.knownAt.back()});
        const Span core = coreOf(scan, scores, event.span);
        const auto [first, end] = windowsIn(scan, core);
        const auto probabilities = std::span(scan.probability).subspan(first, end - first);
        event.confidence = std::accumulate(probabilities.begin(), probabilities.end(), 0.0) /
                           std::max(1.0, static_cast<double>(probabilities.size()));
        event.channels = channelsOf(model, scan, core);
    }
    return events;
}

} // namespace ictoscope
