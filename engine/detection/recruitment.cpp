#include "engine/detection/recruitment.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/features/featurestream.h"

#include <limits>

namespace ictoscope {
namespace {

constexpr Seconds windowLength = 1;
constexpr Seconds indexSpan = 5;
/// Marks are placed by eye, often late. A rise that began earlier than this before the mark is not the seizure's.
constexpr Seconds markLateness = 5;
constexpr Seconds leastBackground = 3;
/// Fewer channels may well all lie over one focus.
constexpr qsizetype leastDiffuseChannels = 6;
constexpr float missing = std::numeric_limits<float>::quiet_NaN();

Settings ratioSettings()
{
    return {{"features", "energy-ratio"}};
}

struct Logarithms {
    std::vector<float> ratio;
    std::vector<float> fast;
    std::vector<float> energy;
};

std::vector<Logarithms> measure(const Recording& recording, std::span<const Derivation> traces, Span span,
                                std::vector<Seconds>& centres, const Progress& progress)
{
    std::vector<Logarithms> series(traces.size());
    extractFeatures(recording, traces, ratioSettings(), span, progress, [&](const FeatureBlock& block) {
        for (std::size_t window = 0; window < block.windowStarts.size(); ++window) {
            centres.push_back(block.windowStarts[window] + windowLength / 2);
            for (std::size_t trace = 0; trace < traces.size(); ++trace) {
                const float slow = block.row(window, trace)[0];
                const float fast = block.row(window, trace)[1];
                const bool usable = block.isUsable(window, trace);
                series[trace].ratio.push_back(usable ? fast - slow : missing);
                series[trace].fast.push_back(usable ? fast : missing);
                series[trace].energy.push_back(usable ? std::log(std::exp(slow) + std::exp(fast)) : missing);
            }
        }
    });
    return series;
}

/// NaN where every value is.
double meanOf(std::span<const float> values)
{
    double sum = 0;
    double count = 0;
    for (const float value : values) {
        sum += std::isnan(value) ? 0 : value;
        count += std::isnan(value) ? 0 : 1;
    }
    return count > 0 ? sum / count : missing;
}

/// The ratio also rises when the alpha rhythm stops. That is passed over: the fast energy itself must grow.
std::optional<std::size_t> fastRise(const Logarithms& series, const RecruitmentOptions& options, std::size_t earliest)
{
    constexpr std::size_t confirmingWindows = 8;
    const std::span fast(series.fast);
    while (const auto rise = pageHinkleyRise(series.ratio, options.bias, options.threshold, earliest)) {
        const double after = meanOf(fast.subspan(*rise, std::min(confirmingWindows, fast.size() - *rise)));
        if (after > meanOf(fast.first(*rise)) + options.bias / 2)
            return rise;
        earliest = *rise + 1;
    }
    return std::nullopt;
}

void addIndices(Recruitment& result)
{
    Seconds earliest = allTime.end;
    for (const RecruitedChannel& channel : result.channels)
        earliest = std::min(earliest, channel.fastOnset.value_or(earliest));
    double largest = 0;
    for (RecruitedChannel& channel : result.channels) {
        if (!channel.fastOnset)
            continue;
        const Span summed = Span{0, indexSpan}.shifted(*channel.fastOnset - result.step / 2);
        for (std::size_t window = 0; window < result.centres.size(); ++window)
            if (summed.contains(result.centres[window]) && !std::isnan(channel.energyRatio[window]))
                channel.index += channel.energyRatio[window];
        channel.index /= 1 + *channel.fastOnset - earliest;
        largest = std::max(largest, channel.index);
    }
    if (largest > 0)
        for (RecruitedChannel& channel : result.channels)
            channel.index /= largest;
}

std::optional<double> meanProbability(const Scan& scan, const QString& trace, Span span)
{
    const qsizetype column = scan.channels.indexOf(trace);
    if (column < 0)
        return std::nullopt;
    double sum = 0;
    int count = 0;
    for (auto centre = std::ranges::lower_bound(scan.centres, span.start);
         centre != scan.centres.end() && *centre < span.end; ++centre) {
        const std::uint8_t value =
            scan.channelProbability[(centre - scan.centres.begin()) * scan.channels.size() + column];
        if (value != Scan::unusable) {
            sum += value;
            ++count;
        }
    }
    return count > 0 ? std::optional(sum / count / Scan::certain) : std::nullopt;
}

void putInOrder(std::vector<RecruitedChannel>& channels)
{
    std::ranges::stable_sort(channels, {}, [](const RecruitedChannel& channel) {
        return std::tuple(channel.onset.value_or(allTime.end), -channel.index, -channel.probability.value_or(0));
    });
    for (RecruitedChannel& channel : channels)
        if (channel.onset)
            channel.delay = *channel.onset - *channels.front().onset;
}

} // namespace

std::optional<std::size_t> pageHinkleyRise(std::span<const float> values, double bias, double threshold,
                                           std::size_t earliest)
{
    double mean = 0;
    int count = 0;
    double aboveMinimum = 0;
    std::size_t start = 0;
    for (std::size_t index = 0; index < values.size(); ++index) {
        if (std::isnan(values[index]))
            continue;
        mean += (values[index] - mean) / ++count;
        if (index < earliest)
            continue;
        if (aboveMinimum == 0)
            start = index;
        aboveMinimum = std::max(0.0, aboveMinimum + values[index] - mean - bias);
        if (aboveMinimum > threshold)
            return start;
    }
    return std::nullopt;
}

Recruitment recruitmentOf(const Recording& recording, Span seizure, const Scan* scan, const RecruitmentOptions& options,
                          const Progress& progress)
{
    std::vector<Derivation> traces = bipolarWherePossible(recording, options.badChannels);
    std::erase_if(traces, [&](const Derivation& trace) {
        return !rateProblem(ratioSettings(), recording.channels()[trace.channel].rate).isEmpty();
    });
    // A mark that is only a point has no end to stop at.
    const Span analysed{seizure.start,
                        seizure.start +
                            (seizure.isEmpty() ? options.after : std::min(options.after, seizure.duration()))};
    Recruitment result{.seizure = seizure};
    const std::vector<Logarithms> series =
        measure(recording, traces, {analysed.start - options.before, analysed.end + windowLength / 2}, result.centres,
                progress);
    if (result.centres.empty() || result.centres.back() < seizure.start)
        throw Error(
            Tr::tr("%1 has no EEG signal to analyse in this seizure. It takes a channel that is sampled at 60 Hz "
                   "or more and is not marked as bad, and a mark that lies on recorded time.")
                .arg(recording.fileName()));

    const auto windowsBefore = [&](Seconds time) {
        return static_cast<std::size_t>(std::ranges::lower_bound(result.centres, time) - result.centres.begin());
    };
    if (static_cast<double>(windowsBefore(seizure.start)) * result.step < leastBackground)
        result.warnings << Tr::tr("There are less than 3 s of signal before the onset to compare with, so the first "
                                  "channels may be missed.");
    const std::size_t earliest = windowsBefore(seizure.start - markLateness);
    const auto timeOf = [&](std::optional<std::size_t> window) {
        return window ? std::optional(result.centres[*window]) : std::nullopt;
    };
    for (std::size_t trace = 0; trace < traces.size(); ++trace) {
        progress.check();
        RecruitedChannel channel{
            .trace = traces[trace],
            .onset = timeOf(pageHinkleyRise(series[trace].energy, options.bias, options.threshold, earliest)),
            .fastOnset = timeOf(fastRise(series[trace], options, earliest))};
        if (channel.fastOnset)
            channel.onset = std::min(*channel.fastOnset, channel.onset.value_or(allTime.end));
        if (scan)
            channel.probability = meanProbability(*scan, channel.trace.name, analysed);
        for (const float logRatio : series[trace].ratio)
            channel.energyRatio.push_back(std::exp(logRatio));
        result.channels.push_back(std::move(channel));
    }
    addIndices(result);
    putInOrder(result.channels);
    if (!result.channels.front().onset)
        result.warnings << Tr::tr("No channel changes enough to count as recruited. Lower the bias or the threshold.");
    else if (const Seconds late = *result.channels.front().onset - seizure.start; late > markLateness)
        result.warnings
            << Tr::tr("The first change comes %1 s after the onset, so it may be spread.").arg(qRound(late));
    if (const qsizetype first = onsetChannels(result).size();
        first >= leastDiffuseChannels && 2 * first > std::ssize(traces))
        result.warnings << Tr::tr("Most channels change at once: a generalised onset, or muscle or movement. Check the "
                                  "traces.");
    return result;
}

QStringList onsetChannels(const Recruitment& recruitment)
{
    QStringList names;
    for (const RecruitedChannel& channel : recruitment.channels)
        if (channel.onset && channel.delay <= onsetChannelDelay + 1e-6)
            names << channel.trace.name;
    return names;
}

} // namespace ictoscope
