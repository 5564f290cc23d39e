#include "engine/analysis/onset/recruitment.h"

#include "engine/core/error.h"
#include "engine/core/quantile.h"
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

/// The first rise by the sum of the excesses of `values` over `levelAt`, which is asked about each value in turn.
template <typename LevelAt>
std::optional<std::size_t> summedRise(std::span<const float> values, double bias, double threshold,
                                      std::size_t earliest, LevelAt levelAt)
{
    double aboveMinimum = 0;
    std::size_t start = 0;
    for (std::size_t index = 0; index < values.size(); ++index) {
        if (std::isnan(values[index]))
            continue;
        const double level = levelAt(values[index]);
        if (index < earliest)
            continue;
        if (aboveMinimum == 0)
            start = index;
        aboveMinimum = std::max(0.0, aboveMinimum + values[index] - level - bias);
        if (aboveMinimum > threshold)
            return start;
    }
    return std::nullopt;
}

/// The median of those that are known; NaN where none is.
float typicalOf(std::span<const float> values)
{
    return percentile({values.begin(), values.end()}, 0.5);
}

/// Dates the changes of one channel. Its baseline is the median of the windows before `baselineEnd`.
class ChangeFinder {
public:
    ChangeFinder(const Logarithms& series, const RecruitmentOptions& options, std::size_t earliest,
                 std::size_t baselineEnd)
        : m_series(series), m_options(options), m_earliest(earliest), m_baselineEnd(baselineEnd)
    {
    }

    std::optional<std::size_t> energyOnset() const
    {
        return first(byMeanSoFar(m_series.energy),
                     [this](std::size_t rise) { return holds(m_series.energy, rise, heldBy()); });
    }

    /// The ratio also rises when the alpha rhythm stops, so the fast energy itself must grow. And low fast activity
    /// that builds up with the slower waves hardly moves the ratio, so that energy is also held against its baseline.
    std::optional<std::size_t> fastOnset() const
    {
        constexpr std::size_t confirmingWindows = 8;
        const std::span fast(m_series.fast);
        const auto ofRatio = first(byMeanSoFar(m_series.ratio), [&](std::size_t rise) {
            return meanOf(fast.subspan(rise, std::min(confirmingWindows, fast.size() - rise))) >
                       meanOf(fast.first(rise)) + m_options.bias / 2 &&
                   holds(fast, rise, heldBy());
        });
        const auto ofEnergy = first(
            [&, level = levelOf(fast)](std::size_t from) {
                return std::isnan(level) ? std::nullopt
                                         : summedRise(fast, m_options.bias, m_options.threshold, from,
                                                      [level](float) { return level; });
            },
            [&](std::size_t rise) {
                return holds(fast, rise, heldBy()) && holds(m_series.ratio, rise, m_options.bias / 4);
            });
        return ofRatio && ofEnergy ? std::min(ofRatio, ofEnergy) : ofRatio ? ofRatio : ofEnergy;
    }

    /// From window `first` on.
    std::vector<float> changeDb(std::size_t first) const
    {
        const float fastLevel = levelOf(m_series.fast);
        const float energyLevel = levelOf(m_series.energy);
        std::vector<float> change;
        for (std::size_t window = first; window < m_series.fast.size(); ++window)
            change.push_back(std::fmax(m_series.fast[window] - fastLevel, m_series.energy[window] - energyLevel) * 10 /
                             std::numbers::ln10_v<float>);
        return change;
    }

private:
    using Test = std::function<std::optional<std::size_t>(std::size_t from)>;

    Test byMeanSoFar(std::span<const float> values) const
    {
        return [this, values](std::size_t from) {
            return pageHinkleyRise(values, m_options.bias, m_options.threshold, from);
        };
    }

    std::optional<std::size_t> first(const Test& test, const std::function<bool(std::size_t)>& counts) const
    {
        std::optional<std::size_t> rise = test(m_earliest);
        while (rise && !counts(*rise))
            rise = test(*rise + 1);
        return rise;
    }

    float levelOf(std::span<const float> values) const { return typicalOf(values.first(m_baselineEnd)); }
    /// 6 dB at the usual bias.
    double heldBy() const { return 1.4 * m_options.bias; }

    /// Whether the 5 s from a rise mostly stay that far above the baseline, which a spike or a spindle does not.
    bool holds(std::span<const float> values, std::size_t rise, double excess) const
    {
        constexpr std::size_t heldWindows = 20;
        const float level = levelOf(values);
        return typicalOf(values.subspan(rise, std::min(heldWindows, values.size() - rise))) >
               (std::isnan(level) ? typicalOf(values.first(rise)) : level) + excess;
    }

    const Logarithms& m_series;
    const RecruitmentOptions& m_options;
    std::size_t m_earliest;
    std::size_t m_baselineEnd;
};

void takeTicks(RecruitedChannel& channel, std::span<const OnsetTick> ticks)
{
    // A pair joins where either of its contacts does, so a removal never passes on to a contact that it does not name.
    const auto isRemoved = [&](const QString& contact) {
        return std::ranges::any_of(ticks, [&](const OnsetTick& tick) {
            const ParsedLabel label = parseLabel(tick.channel, channel.trace.naming);
            return !tick.time && !label.isBipolar() && label.contact == contact;
        });
    };
    const bool areAllRemoved = std::ranges::all_of(channel.trace.contacts, isRemoved);
    const auto rank = [&](const OnsetTick& tick) {
        const bool applies = tick.channel == channel.trace.name ||
                             (concerns(tick.channel, channel.trace) && (tick.time || areAllRemoved));
        return std::tuple(!applies, tick.channel != channel.trace.name, tick.time.value_or(allTime.end));
    };
    const auto best = std::ranges::min_element(ticks, {}, rank);
    if (best == ticks.end() || std::get<0>(rank(*best)))
        return;
    channel.isByPerson = true;
    channel.fastOnset = channel.onset = best->time;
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
        return std::tuple(channel.onset.value_or(allTime.end), -channel.index, -channel.riseDb.value_or(-1e9));
    });
    for (RecruitedChannel& channel : channels)
        if (channel.onset)
            channel.delay = *channel.onset - *channels.front().onset;
}

QStringList channelsInRole(const Recruitment& recruitment, RecruitedChannel::Role role)
{
    QStringList names;
    for (const RecruitedChannel& channel : recruitment.channels)
        if (channel.role() == role)
            names << channel.trace.name;
    return names;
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
    else if (hasLevelFromElsewhere && !result.channels.front().isByPerson && *first == result.centres.front())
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
    return summedRise(values, bias, threshold, earliest,
                      [mean = 0.0, count = 0](float value) mutable { return mean += (value - mean) / ++count; });
}

Recruitment recruitmentOf(const Recording& recording, Span seizure, const Scan* scan, const RecruitmentOptions& options,
                          const Progress& progress)
{
    const FeatureFamily family = energyRatioFamily(options.slow, options.fast);
    const std::vector<Derivation> traces = tracesSuiting(family, recording, options.badChannels, options.chooseTraces);
    Seconds signalBefore = 0;
    for (const Segment& segment : recording.segments())
        signalBefore +=
            std::max(0.0, segment.span.intersection({seizure.start - options.before, seizure.start}).duration());
    const bool lacksOwnLevel = signalBefore < leastBackground + windowLength / 2;
    UsualLevels usual =
        lacksOwnLevel || options.prefersBaseline
            ? usualLevels(options.baseline, family, options.badChannels, progress.part(0, 0.5), options.chooseTraces)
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
        RecruitedChannel channel{.trace = traces[trace], .labels = labelsOf(recording, traces[trace])};
        for (const float logRatio : std::span(own.ratio).subspan(lead))
            channel.energyRatio.push_back(std::exp(logRatio));
        const ChangeFinder finder(own, options, earliest, lead > 0 ? lead : atOnset);
        channel.changeDb = finder.changeDb(lead);
        for (std::size_t window = lead; lead > 0 && window < earliest; ++window)
            own.ratio[window] = own.fast[window] = own.energy[window] = missing;
        channel.onset = timeOf(finder.energyOnset());
        channel.fastOnset = timeOf(finder.fastOnset());
        if (channel.fastOnset)
            channel.onset = std::min(*channel.fastOnset, channel.onset.value_or(allTime.end));
        takeTicks(channel, options.ticks);

        const std::span<const float> fast(own.fast);
        const double rise = meanOf(fast.subspan(atOnset, windowsBefore(seizure.start + indexSpan) - atOnset)) -
                            meanOf(fast.first(lead > 0 ? lead : atOnset));
        if (!std::isnan(rise))
            channel.riseDb = 10 * rise / std::numbers::ln10;
        result.channels.push_back(std::move(channel));
    }
    if (scan)
        addScores(result, *scan);
    addIndices(result);
    putInOrder(result.channels);
    addWarnings(result, lead > 0);
    return result;
}

void addScores(Recruitment& recruitment, const Scan& scan)
{
    for (RecruitedChannel& channel : recruitment.channels)
        channel.probability = meanProbability(
            scan, channel.trace.name, {recruitment.seizure.start, recruitment.centres.back() + recruitment.step / 2});
}

RecruitedChannel::Role RecruitedChannel::role() const
{
    return !onset ? Role::None : delay <= onsetChannelDelay + 1e-6 ? Role::Onset : Role::Involved;
}

QStringList onsetChannels(const Recruitment& recruitment)
{
    return channelsInRole(recruitment, RecruitedChannel::Role::Onset);
}

QStringList involvedChannels(const Recruitment& recruitment)
{
    return channelsInRole(recruitment, RecruitedChannel::Role::Involved);
}

} // namespace ictoscope
