#include "engine/analysis/onset/scalponset.h"

#include "engine/analysis/onset/rhythms.h"
#include "engine/core/quantile.h"
#include "engine/core/tr.h"
#include "engine/features/trend.h"
#include "engine/signal/electrodes/placement.h"

#include <numbers>
#include <numeric>
#include <set>

namespace ictoscope {
namespace {

constexpr Seconds beforeMark = 1;
/// A rhythm is sought up to here, and followed for ten seconds more.
constexpr Seconds latestRhythm = 40;
constexpr Seconds lateRhythm = 20;
constexpr std::size_t sustainedWindows = 5;
constexpr std::size_t judgedWindows = 10;
constexpr std::size_t followedWindows = 30;

/// Strengths, as in Rhythms: the least of each window of a rhythm, the mean with which one begins, and the mean that it
/// must reach at some time for its side to count.
constexpr float leastStrength = 2;
constexpr float sustainedStrength = 2.7F;
constexpr float clearStrength = 3;

/// Logarithms of one side's power over the other's: in size, in the rise over the baseline, and where there is none.
constexpr double leastLead = 0.5;
constexpr double leastLeadInRise = 0.15;
constexpr double leastLeadWithoutBaseline = 0.7;
constexpr double mostImbalance = 0.25;
constexpr std::size_t comparedTraces = 3;
constexpr double decibelsPerUnit = 10 / std::numbers::ln10;

/// A trace's contacts as places on the head, in hundredths; mirrored where `sign` is negative.
using Footprint = std::set<std::pair<long, long>>;
Footprint footprintOf(const Derivation& trace, int sign = 1)
{
    Footprint places;
    for (const QString& contact : trace.contacts) {
        const std::optional<ScalpPosition> position = scalpPosition(contact);
        if (!position)
            return {};
        places.emplace(sign * std::lround(100 * position->x), std::lround(100 * position->y));
    }
    return places;
}

/// Each place on the head once, no pair across the head, and only pairs where there are enough, since a reference may
/// itself be active.
std::vector<Derivation> placedTraces(const Recording& recording, const QStringList& badChannels)
{
    std::vector<Derivation> traces;
    std::set<Footprint> seen{{}};
    for (const Derivation& trace : tracesSuiting(Rhythms::family(), recording, badChannels))
        if (trace.side != Side::None && seen.insert(footprintOf(trace)).second)
            traces.push_back(trace);
    const auto isSingle = [](const Derivation& trace) { return trace.contacts.size() < 2; };
    if (traces.size() >= std::ranges::count_if(traces, isSingle) + 2 * comparedTraces)
        std::erase_if(traces, isSingle);
    return traces;
}

/// By window, the best mean strength of a rhythm that starts there and holds its frequency to half a hertz a second.
std::vector<float> sustainedStrengths(const Rhythms& rhythms)
{
    std::vector<float> strengths(rhythms.centres().size());
    for (std::size_t first = 0; first + sustainedWindows <= strengths.size(); ++first) {
        std::array<float, Rhythms::endBin + 1> sums{};
        for (std::size_t window = first; window < first + sustainedWindows; ++window) {
            const auto before = sums;
            sums.fill(-INFINITY);
            for (std::size_t bin = Rhythms::firstBin; bin < Rhythms::endBin; ++bin)
                if (const float lead = rhythms.lead(window, bin); lead > leastStrength)
                    sums[bin] = lead + std::max({before[bin - 1], before[bin], before[bin + 1]});
        }
        strengths[first] = std::ranges::max(sums) / sustainedWindows;
    }
    return strengths;
}

/// Each trace's mean measures at the leading frequency, over the rhythmic ones of some windows.
struct Field {
    std::vector<double> levels; ///< These two are NaN for a trace that is unusable in most of them.
    std::vector<double> rises;
    /// The first windows reach back to before the rhythm, and would make a mean too small.
    std::vector<std::vector<float>> windowLevels;
    std::vector<std::size_t> bins;
    std::size_t lastWindow = 0;

    Field(const Rhythms& rhythms, std::size_t traceCount, std::size_t first, std::size_t count)
        : levels(traceCount), rises(traceCount), windowLevels(traceCount)
    {
        for (std::size_t window = first; window < std::min(first + count, rhythms.centres().size()); ++window) {
            std::size_t best = Rhythms::firstBin;
            for (std::size_t bin = best; bin < Rhythms::endBin; ++bin)
                best = rhythms.lead(window, bin) > rhythms.lead(window, best) ? bin : best;
            if (rhythms.lead(window, best) <= leastStrength)
                continue;
            bins.push_back(best);
            lastWindow = window;
            for (std::size_t trace = 0; trace < traceCount; ++trace) {
                if (const Rhythms::Cell& cell = rhythms.at(window, trace, best); !std::isnan(cell.level)) {
                    levels[trace] += cell.level;
                    rises[trace] += cell.rise;
                    windowLevels[trace].push_back(cell.level);
                }
            }
        }
        for (std::size_t trace = 0; trace < traceCount; ++trace) {
            const std::size_t usable = windowLevels[trace].size();
            const double divisor = 2 * usable > bins.size() ? static_cast<double>(usable) : NAN;
            levels[trace] /= divisor;
            rises[trace] /= divisor;
        }
    }
};

/// The mean of the right side's highest values less the left's. Only traces whose mirror image is usable count, or a
/// missing electrode would make a side.
std::optional<double> rightLead(std::span<const Derivation> traces, std::span<const double> values)
{
    std::vector<double> left;
    std::vector<double> right;
    for (std::size_t trace = 0; trace < traces.size(); ++trace) {
        const auto mirror = std::ranges::find(traces, footprintOf(traces[trace], -1),
                                              [](const Derivation& other) { return footprintOf(other); });
        if (traces[trace].side != Side::Left || mirror == traces.end() ||
            std::isnan(values[trace] + values[mirror - traces.begin()]))
            continue;
        left.push_back(values[trace]);
        right.push_back(values[mirror - traces.begin()]);
    }
    if (left.size() < comparedTraces)
        return std::nullopt;
    const auto highest = [](std::vector<double>& side) {
        std::ranges::sort(side, std::greater());
        return std::accumulate(side.begin(), side.begin() + comparedTraces, 0.0) / comparedTraces;
    };
    return highest(right) - highest(left);
}

ScalpRegion regionOf(const QString& contact)
{
    const auto [x, y] = scalpPosition(contact).value_or(ScalpPosition());
    if (std::abs(x) > 0.75)
        return ScalpRegion::Temporal;
    return y > 0.4    ? ScalpRegion::Frontal
           : y > -0.4 ? ScalpRegion::Central
           : y > -0.7 ? ScalpRegion::Parietal
                      : ScalpRegion::Occipital;
}

/// Each leading trace gives its power to the regions of its contacts.
void locate(ScalpOnset& onset, std::span<const Derivation> traces, const Field& field,
            std::span<const std::size_t> largestFirst)
{
    const Side other = onset.side == OnsetSide::Left    ? Side::Right
                       : onset.side == OnsetSide::Right ? Side::Left
                                                        : Side::None;
    std::array<std::pair<double, ScalpRegion>, 5> shares{};
    double total = 0;
    for (const std::size_t trace : largestFirst) {
        if (traces[trace].side == other || onset.leadingChannels.size() == (onset.side == OnsetSide::Both ? 4 : 3))
            continue;
        onset.leadingChannels << traces[trace].name;
        for (const QString& contact : traces[trace].contacts) {
            auto& [power, region] = shares[static_cast<std::size_t>(regionOf(contact))];
            region = regionOf(contact);
            power += std::exp(field.levels[trace]);
            total += std::exp(field.levels[trace]);
        }
    }
    std::ranges::sort(shares, std::greater());
    if (shares[0].first > 0.6 * total)
        onset.regions = {shares[0].second};
    else if (shares[0].first + shares[1].first > 0.7 * total)
        onset.regions = {shares[0].second, shares[1].second};
}

void lateralise(ScalpOnset& onset, const Rhythms& rhythms, std::span<const Derivation> traces, const Field& field,
                const Field& later, bool isClear)
{
    const std::optional<double> lead = rightLead(traces, field.levels);
    if (!lead) {
        onset.doubts << Tr::tr("Too few electrodes are usable on both sides to compare them.");
        return;
    }
    onset.rightOverLeft = std::exp(*lead / 2);
    std::vector<std::size_t> order(traces.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](std::size_t trace) { return std::isnan(field.levels[trace]); });
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t trace) { return field.levels[trace]; });

    QStringList silent;
    for (std::size_t trace = 0; trace < traces.size(); ++trace)
        if (std::isnan(field.levels[trace]))
            silent << traces[trace].name;
    if (!silent.isEmpty())
        onset.doubts
            << Tr::tr("These channels have no usable signal there, and are not compared: %1.").arg(silent.join(", "));

    const double sign = *lead > 0 ? 1 : -1;
    const double leadInRise = sign * rightLead(traces, field.rises).value_or(0);
    const bool isLargestOpposite = traces[order.front()].side == (sign > 0 ? Side::Left : Side::Right);
    if (!isClear)
        onset.doubts << Tr::tr("The rhythm is too faint to name a side.");
    else if (silent.isEmpty() && rhythms.hasBaseline() && std::abs(*lead) < mostImbalance &&
             std::abs(leadInRise) < mostImbalance)
        onset.side = OnsetSide::Both;
    else if (std::abs(*lead) < (rhythms.hasBaseline() ? leastLead : leastLeadWithoutBaseline) || isLargestOpposite)
        onset.doubts << Tr::tr("The two sides differ too little to name one.");
    else if (leadInRise < leastLeadInRise)
        onset.doubts << Tr::tr("The side on which it is larger does not stand out more from its background.");
    else if (sign * rightLead(traces, later.levels).value_or(0) < -mostImbalance)
        onset.doubts << Tr::tr("The rhythm soon becomes larger on the other side.");
    else
        onset.side = sign > 0 ? OnsetSide::Right : OnsetSide::Left;
    if (onset.side != OnsetSide::Unclear)
        locate(onset, traces, field, order);
}

std::vector<RhythmChannel> channelsOf(const Rhythms& rhythms, std::span<const Derivation> traces)
{
    std::vector<RhythmChannel> channels;
    for (std::size_t trace = 0; trace < traces.size(); ++trace) {
        RhythmChannel& channel = channels.emplace_back(traces[trace]);
        for (std::size_t window = 0; window < rhythms.centres().size(); ++window) {
            float strongest = NAN;
            for (std::size_t bin = Rhythms::firstBin; bin < Rhythms::endBin; ++bin)
                strongest = std::fmax(strongest, rhythms.at(window, trace, bin).strength);
            channel.strengthDb.push_back(static_cast<float>(decibelsPerUnit * strongest));
        }
    }
    return channels;
}

} // namespace

bool takesScalpAnalysis(const Recording& recording)
{
    return placementOf(recording) == Placement::Scalp;
}

UsualLevels usualRhythms(const Baseline& baseline, const QStringList& badChannels, const Progress& progress)
{
    Baseline ofTheScalp = baseline;
    std::erase_if(ofTheScalp, [](const BaselineStretch& stretch) { return !takesScalpAnalysis(*stretch.recording); });
    return usualLevels(ofTheScalp, Rhythms::family(), badChannels, progress);
}

ScalpOnset scalpOnsetOf(const Recording& recording, Span seizure, const UsualLevels& usual,
                        const QStringList& badChannels, const Progress& progress)
{
    ScalpOnset onset{.seizure = seizure};
    const Seconds longest = latestRhythm + judgedWindows + 1;
    const Span wanted{seizure.start - beforeMark,
                      seizure.start + (seizure.isEmpty() ? longest : std::min(longest, seizure.duration()))};
    const std::vector<Segment> parts = recording.segmentsIn({seizure.start, wanted.end});
    const std::vector<Derivation> traces =
        takesScalpAnalysis(recording) ? placedTraces(recording, badChannels) : std::vector<Derivation>();
    if (traces.empty() || parts.empty()) {
        onset.doubts << Tr::tr("There is no signal of scalp electrodes with 10-20 names in this seizure.");
        return onset;
    }
    const auto segment = std::ranges::find_if(
        recording.segments(), [&](const Segment& one) { return one.span.overlaps(parts.front().span); });
    const Rhythms rhythms(recording, traces, wanted.intersection(segment->span), usual, progress);
    onset.centres = rhythms.centres();
    onset.channels = channelsOf(rhythms, traces);

    const std::vector<float> strengths = sustainedStrengths(rhythms);
    const auto begins = std::ranges::find_if(strengths, [](float strength) { return strength >= sustainedStrength; });
    const auto first = static_cast<std::size_t>(begins - strengths.begin());
    if (begins == strengths.end() || onset.centres[first] > seizure.start + latestRhythm) {
        onset.doubts << Tr::tr("No sustained rhythm stands out in the first %1 s.")
                            .arg(qRound(std::min(latestRhythm, wanted.end - seizure.start)));
        return onset;
    }
    Field field(rhythms, traces.size(), first, judgedWindows);
    onset.rhythm = Span{onset.centres[first], onset.centres[field.lastWindow]};
    onset.frequency = static_cast<double>(median(field.bins, Between::Higher)) * Rhythms::binWidth;
    for (std::size_t trace = 0; trace < traces.size(); ++trace) {
        if (std::isnan(field.levels[trace]))
            continue;
        // A sine of power P measures the root of 8 P from peak to peak.
        if (recording.channels()[traces[trace].channel].isVoltage())
            onset.channels[trace].amplitudeUv = std::sqrt(8 * std::exp(percentile(field.windowLevels[trace], 0.5)));
        if (rhythms.hasBaseline())
            onset.channels[trace].riseDb = decibelsPerUnit * field.rises[trace];
    }
    const bool isClear =
        std::ranges::max(std::span(strengths).subspan(first, std::min(judgedWindows, strengths.size() - first))) >=
        clearStrength;
    lateralise(onset, rhythms, traces, field, Field(rhythms, traces.size(), first, followedWindows), isClear);
    if (onset.side != OnsetSide::Unclear && onset.rhythm->start > seizure.start + lateRhythm)
        onset.doubts << Tr::tr("A rhythm that comes so late may be spread.");
    if (!rhythms.hasBaseline())
        onset.doubts << Tr::tr(
            "The study has no background to compare with, so a normal rhythm may have been taken for the seizure's.");
    return onset;
}

} // namespace ictoscope
