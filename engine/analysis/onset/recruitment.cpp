#include "engine/analysis/onset/recruitment.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/features/featurestream.h"

#include <limits>
#include <numbers>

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

/// A baseline from elsewhere counts as much as 15 s before the onset would.
constexpr std::size_t baselineWindows = 60;

struct Logarithms {
    std::vector<float> ratio;
    std::vector<float> fast;
    std::vector<float> energy;

    /// `row` has the slow and the fast band, or nothing where the signal is unusable.
    void add(std::span<const float> row)
    {
        ratio.push_back(row.empty() ? missing : row[1] - row[0]);
        fast.push_back(row.empty() ? missing : row[1]);
        energy.push_back(row.empty() ? missing : std::log(std::exp(row[0]) + std::exp(row[1])));
    }
};

/// Where `usual` has levels, each series starts with baselineWindows of them.
std::vector<Logarithms> measure(const Recording& recording, std::span<const Derivation> traces,
                                const FeatureFamily& family, Span span, const UsualLevels& usual,
                                std::vector<Seconds>& centres, const Progress& progress)
{
    std::vector<Logarithms> series(traces.size());
    for (std::size_t trace = 0; trace < traces.size() && !usual.empty(); ++trace) {
        const auto own = usual.find(traces[trace].key());
        for (std::size_t window = 0; window < baselineWindows; ++window)
            series[trace].add(own == usual.end() ? std::span<const float>() : own->second);
    }
    extractFamily(recording, traces, family, {}, span, progress, [&](const FeatureBlock& block) {
        for (std::size_t window = 0; window < block.windowStarts.size(); ++window) {
            centres.push_back(block.windowStarts[window] + windowLength / 2);
            for (std::size_t trace = 0; trace < traces.size(); ++trace)
                series[trace].add(block.isUsable(window, trace) ? block.row(window, trace) : std::span<const float>());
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
        return std::tuple(channel.onset.value_or(allTime.end), -channel.index, -channel.probability.value_or(0),
                          -channel.riseDb.value_or(-1e9));
    });
    for (RecruitedChannel& channel : channels)
        if (channel.onset)
            channel.delay = *channel.onset - *channels.front().onset;
}

void addWarnings(Recruitment& result, bool hasLevelFromElsewhere)
{
    const std::optional<Seconds> first = result.channels.front().onset;
    if (!first)
        result.warnings << Tr::tr(
            "No channel changes enough to count as recruited. They are listed by the rise of their fast activity.");
    else if (const Seconds late = *first - result.seizure.start; late > markLateness)
        result.warnings
            << Tr::tr("The first change comes %1 s after the onset, so it may be spread.").arg(qRound(late));
    else if (hasLevelFromElsewhere && *first == result.centres.front())
        result.warnings << Tr::tr(
            "These channels differ from the baseline as soon as the signal starts, so their order is unknown.");
    if (const qsizetype count = onsetChannels(result).size();
        count >= leastDiffuseChannels && 2 * count > std::ssize(result.channels))
        result.warnings << Tr::tr("Most channels change at once: a generalised onset, or muscle or movement. Check the "
                                  "traces.");
}

} // namespace

std::optional<Band> bandFromText(const QString& text)
{
    static const QRegularExpression form(R"(^\s*(\d+\.?\d*)\s*[-–]\s*(\d+\.?\d*)\s*(Hz)?\s*$)");
    const QRegularExpressionMatch match = form.match(QString(text).replace(',', '.'));
    const Band band{match.captured(1).toDouble(), match.captured(2).toDouble()};
    // Windows of a second resolve no less than a hertz.
    return band.high - band.low >= 1 ? std::optional(band) : std::nullopt;
}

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
    const FeatureFamily family = energyRatioFamily(options.slow, options.fast);
    const std::vector<Derivation> traces = tracesSuiting(family, recording, options.badChannels);
    Seconds signalBefore = 0;
    for (const Segment& segment : recording.segments())
        signalBefore +=
            std::max(0.0, segment.span.intersection({seizure.start - options.before, seizure.start}).duration());
    const bool lacksOwnLevel = signalBefore < leastBackground + windowLength / 2;
    UsualLevels usual = lacksOwnLevel || options.prefersBaseline
                            ? usualLevels(options.baseline, family, options.badChannels, progress.part(0, 0.5))
                            : UsualLevels();
    if (std::ranges::none_of(traces, [&](const Derivation& trace) { return usual.contains(trace.key()); }))
        usual.clear();
    const std::size_t lead = usual.empty() ? 0 : baselineWindows;
    // A mark that is only a point has no end to stop at.
    const Span analysed{seizure.start,
                        seizure.start +
                            (seizure.isEmpty() ? options.after : std::min(options.after, seizure.duration()))};
    Recruitment result{.seizure = seizure};
    std::vector<Logarithms> series =
        measure(recording, traces, family, {analysed.start - options.before, analysed.end + windowLength / 2}, usual,
                result.centres, progress.part(0.5, 1));
    if (result.centres.empty() || result.centres.back() < seizure.start)
        throw Error(
            Tr::tr("%1 has no EEG signal to analyse in this seizure. It takes a channel that is sampled at %2 Hz "
                   "or more and is not marked as bad, and a mark that lies on recorded time.")
                .arg(recording.fileName(), QString::number(family.lowestRate({}))));

    const auto windowsBefore = [&](Seconds time) {
        return lead + static_cast<std::size_t>(std::ranges::lower_bound(result.centres, time) - result.centres.begin());
    };
    if (lacksOwnLevel && usual.empty())
        result.warnings << Tr::tr("There are less than 3 s of signal before the onset to compare with, so the order of "
                                  "the channels is not to be trusted.");
    else if (options.prefersBaseline && usual.empty())
        result.warnings << Tr::tr(
            "The chosen baseline has no usable signal of these channels, so the time before the onset is used.");
    const std::size_t earliest = windowsBefore(seizure.start - markLateness);
    const std::size_t atOnset = windowsBefore(seizure.start);
    const auto timeOf = [&](std::optional<std::size_t> window) {
        return window ? std::optional(result.centres[*window - lead]) : std::nullopt;
    };
    for (std::size_t trace = 0; trace < traces.size(); ++trace) {
        progress.check();
        Logarithms& own = series[trace];
        RecruitedChannel channel{.trace = traces[trace]};
        for (const float logRatio : std::span(own.ratio).subspan(lead))
            channel.energyRatio.push_back(std::exp(logRatio));
        for (std::size_t window = lead; lead > 0 && window < earliest; ++window)
            own.ratio[window] = own.fast[window] = own.energy[window] = missing;
        channel.onset = timeOf(pageHinkleyRise(own.energy, options.bias, options.threshold, earliest));
        channel.fastOnset = timeOf(fastRise(own, options, earliest));
        if (channel.fastOnset)
            channel.onset = std::min(*channel.fastOnset, channel.onset.value_or(allTime.end));
        if (scan)
            channel.probability = meanProbability(*scan, channel.trace.name, analysed);
        const std::span<const float> fast(own.fast);
        const double rise = meanOf(fast.subspan(atOnset, windowsBefore(seizure.start + indexSpan) - atOnset)) -
                            meanOf(fast.first(lead > 0 ? lead : atOnset));
        if (!std::isnan(rise))
            channel.riseDb = 10 * rise / std::numbers::ln10;
        result.channels.push_back(std::move(channel));
    }
    addIndices(result);
    putInOrder(result.channels);
    addWarnings(result, lead > 0);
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
