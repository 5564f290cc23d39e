#include "engine/signal/quality/quality.h"

#include "engine/core/tr.h"
#include "engine/recording/missing.h"
#include "engine/recording/recordreader.h"
#include "engine/signal/dsp/sums.h"
#include "engine/signal/electrodes/montage.h"
#include "engine/signal/electrodes/placement.h"
#include "engine/signal/quality/flatness.h"
#include "engine/signal/quality/secondmeasures.h"

#include <array>
#include <numbers>

namespace ictoscope {

/// Of one second of one channel. Sizes are in uV, and zero for a channel that has another unit.
struct QualityJudge::Measures {
    bool isMissing = false;
    bool isConstant = false;
    bool isClipped = false;
    float range = 0;
    float rms = 0; ///< Without the hum.
    float humRms = 0;
    /// The range of a course that goes one way and carries little else; otherwise 0.
    float slide = 0;
    bool endsHigher = false; ///< Than it starts.
    float largestStep = 0;   ///< Within 10 ms.
    /// Whether that step stands alone and the signal does not step back, as it does after a spike.
    bool isLoneStep = false;
};

namespace {

using Measures = QualityJudge::Measures;

/// An amplifier takes about this long to settle after a pop or a slide.
constexpr std::int64_t settlingSeconds = 2;
/// Below this, a channel is no EEG that any method takes, and a second has too few samples to judge.
constexpr Hertz lowestRate = 32;
/// Signals from inside the skull are about this much larger.
constexpr float intracranialScale = 4;
/// No smaller slide, in uV, is a drift.
constexpr float leastSlide = 200;
/// And none from this size on is the brain's.
constexpr float sureSlide = 1000;

std::int64_t sampleAt(std::int64_t second, Hertz rate)
{
    return static_cast<std::int64_t>(static_cast<double>(second) * rate + 1e-4);
}

float slideOf(std::span<const float> second, float mean, float variance)
{
    constexpr std::size_t parts = 8;
    const std::size_t length = second.size() / parts;
    std::array<float, parts> course{};
    float path = 0;
    float squares = 0;
    for (std::size_t part = 0; part < parts; ++part) {
        course[part] = sumOf(second.subspan(part * length, length)) / static_cast<float>(length) - mean;
        path += part > 0 ? std::abs(course[part] - course[part - 1]) : 0;
        squares += course[part] * course[part];
    }
    const float range = std::ranges::max(course) - std::ranges::min(course);
    const float rest = std::sqrt(std::max(0.0F, variance - squares / parts));
    return path < 1.5F * range && range > 6 * rest ? range : 0;
}

/// `samples` starts `lag` samples before the second.
void measureSteps(std::span<const float> samples, std::size_t lag, Measures& measures)
{
    const auto [up, down, meanSize] = stepsOf(samples, lag);
    measures.largestStep = std::max(up, down);
    measures.isLoneStep = measures.largestStep > 12 * meanSize && measures.largestStep > 3 * std::min(up, down);
}

Measures measure(std::span<const float> second, const Channel& channel, std::span<const std::vector<float>> mainsWaves)
{
    const Extent extent = extentOf(second);
    const float lowest = extent.lowest;
    const float highest = extent.highest;
    Measures measures;
    measures.isConstant = FlatStretches(second, std::ssize(second) / 4).dominate({0, std::ssize(second)});
    if (extent.staysAtEnds) {
        const double step = std::abs(channel.gain);
        const auto isRail = [&](double digital) {
            const double rail = channel.gain * digital + channel.offset;
            return std::abs(rail - lowest) < 2 * step || std::abs(rail - highest) < 2 * step;
        };
        // An amplifier may clip below the file's range, but a faint signal in coarse steps is not clipped.
        measures.isClipped = isRail(channel.digitalMinimum) || isRail(channel.digitalMaximum) ||
                             (!measures.isConstant && highest - lowest > 50 * step);
    }
    if (!channel.isVoltage())
        return measures;

    const auto [variance, humPower] = spreadOf(second, extent.mean, mainsWaves);
    measures.range = highest - lowest;
    measures.humRms = std::sqrt(humPower);
    measures.rms = std::sqrt(std::max(0.0F, variance - humPower));
    measures.slide = measures.range > leastSlide ? slideOf(second, extent.mean, variance - humPower) : 0;
    measures.endsHigher = second.back() > second.front();
    return measures;
}

/// What the other channels show in the same second. The brain's signals have a field, and an electrode's faults do not.
struct Peers {
    bool areEnough = false;
    /// Upper quartiles.
    float range = 0;
    float humRms = 0;
    float largestStep = 0;
    /// The largest range that one electrode cannot account for; infinite where the electrodes lie too far apart to say.
    float fieldRange = std::numeric_limits<float>::infinity();
};

Peers peersOf(std::span<const Measures> all, std::size_t reach, std::vector<float>& values)
{
    constexpr std::size_t fewestPeers = 4;
    constexpr std::size_t fewestForField = 12;
    if (all.size() < fewestPeers)
        return {};
    const auto ranked = [&](float Measures::* member, std::size_t rank) {
        values.clear();
        for (const Measures& measures : all)
            values.push_back(measures.*member);
        std::ranges::nth_element(values, values.begin() + static_cast<std::ptrdiff_t>(rank), std::greater());
        return values[rank];
    };
    const std::size_t quartile = std::max(reach, all.size() / 4);
    Peers peers{true, ranked(&Measures::range, quartile), ranked(&Measures::humRms, quartile),
                ranked(&Measures::largestStep, quartile)};
    if (all.size() >= fewestForField)
        peers.fieldRange = ranked(&Measures::range, reach);
    return peers;
}

/// docs/quality.md gives these rules in words.
Fault faultOf(const Measures& own, const Peers& peers, bool isIntracranial)
{
    const float scale = isIntracranial ? intracranialScale : 1;
    if (own.isMissing)
        return Fault::Missing;
    if (own.isClipped)
        return Fault::Saturated;
    // An input that is shorted still has a little noise of its own.
    if (own.isConstant || (peers.areEnough && own.range > 0 && own.range < 2 && 10 * own.range < peers.range))
        return Fault::Flat;
    // Hum that all channels share comes from the room, and the detectors do not see it.
    if (peers.areEnough ? own.humRms > 30 * scale && own.humRms > 2 * own.rms && own.humRms > 5 * peers.humRms
                        : own.humRms > 300 * scale && own.humRms > 10 * own.rms)
        return Fault::Hum;
    if (own.isLoneStep && own.largestStep > (peers.areEnough ? 100 : 200) * scale &&
        own.largestStep > 4 * peers.largestStep)
        return Fault::Pop;
    if (own.slide > sureSlide * scale ||
        (peers.areEnough && own.slide > leastSlide * scale && own.slide > 5 * peers.range))
        return Fault::Drift;
    const bool hasNoField = !isIntracranial && own.range > 300 && own.range > 4 * peers.fieldRange;
    if (hasNoField || (peers.areEnough && own.range > 2000 * scale && own.range > 5 * peers.range))
        return Fault::Pop;
    return Fault::None;
}

/// Half a slow wave of sleep can slide by millivolts on one intracranial contact, but it turns within two seconds.
bool couldBeSlowWave(const Measures& own, const Measures& before)
{
    const bool goesOn = before.slide > 0 && before.endsHigher == own.endsHigher;
    return !goesOn && own.slide <= sureSlide * intracranialScale;
}

} // namespace

QString faultTitle(Fault fault)
{
    switch (fault) {
    case Fault::Flat:
        return Tr::tr("flat");
    case Fault::Saturated:
        return Tr::tr("saturated");
    case Fault::Hum:
        return Tr::tr("mains hum");
    case Fault::Drift:
        return Tr::tr("drifting");
    case Fault::Pop:
        return Tr::tr("popping");
    case Fault::Missing:
        return Tr::tr("missing");
    case Fault::None:
        break;
    }
    return {};
}

QString faultKey(Fault fault)
{
    static constexpr std::array keys{"none", "flat", "saturated", "hum", "drift", "pop", "missing"};
    return keys[static_cast<std::size_t>(fault)];
}

bool FaultMap::hasFault(int channel, SecondRange range) const
{
    const std::span<const Fault> own = of(channel);
    for (std::int64_t second = std::max(range.first, seconds.first); second < std::min(range.end, seconds.end);
         ++second)
        if (own[second - seconds.first] != Fault::None)
            return true;
    return false;
}

QualityJudge::QualityJudge(const Recording& recording, Purpose purpose)
    : m_recording(recording), m_isIntracranial(placementOf(recording) == Placement::Intracranial),
      m_sparesSlowWaves(m_isIntracranial && purpose == Purpose::Reader), m_reach(isRecordedBipolar(recording) ? 3 : 1)
{
    for (int index = 0; index < std::ssize(recording.channels()); ++index) {
        const Channel& channel = recording.channels()[index];
        if (!channel.isUsableEeg() || channel.rate < lowestRate)
            continue;
        m_channels.push_back(index);
        const auto [waves, isNew] = m_mainsWaves.try_emplace(channel.samplesPerRecord);
        for (const Hertz mains : {50, 60}) {
            for (const double phase : {0.0, std::numbers::pi / 2}) {
                if (!isNew || 2 * mains >= channel.rate)
                    continue;
                std::vector<float>& wave = waves->second.emplace_back(static_cast<std::size_t>(channel.rate) + 2);
                for (std::size_t sample = 0; sample < wave.size(); ++sample)
                    wave[sample] = static_cast<float>(
                        std::sin(2 * std::numbers::pi * mains * static_cast<double>(sample) / channel.rate + phase));
            }
        }
    }
}

SecondRange QualityJudge::secondsOf(const Segment& segment)
{
    return {0, static_cast<std::int64_t>(segment.span.duration() + 1e-6)};
}

RecordRange QualityJudge::recordsFor(const Segment& segment, SecondRange seconds) const
{
    const auto inRecords = [&](std::int64_t second) {
        return static_cast<double>(second) / m_recording.recordDuration();
    };
    const std::int64_t first = std::clamp<std::int64_t>(
        static_cast<std::int64_t>(inRecords(seconds.first - settlingSeconds - 1)), 0, segment.records.count - 1);
    const auto end = static_cast<std::int64_t>(std::ceil(inRecords(seconds.end) - 1e-9));
    return {first, std::clamp(end, first + 1, segment.records.count) - first};
}

FaultMap QualityJudge::judge(const RecordReader& reader, RecordRange loaded, SecondRange seconds) const
{
    FaultMap map{seconds, std::vector<Fault>(m_recording.channels().size() * seconds.size())};
    if (seconds.size() == 0)
        return map;
    const std::int64_t lead = settlingSeconds + (m_sparesSlowWaves ? 1 : 0);
    const SecondRange measured{std::max<std::int64_t>(0, seconds.first - lead), seconds.end};
    const std::size_t count = m_channels.size();
    std::vector<Measures> all(measured.size() * count);
    std::vector<float> samples;
    for (std::size_t place = 0; place < count; ++place) {
        const Channel& channel = m_recording.channels()[m_channels[place]];
        samples.resize(loaded.count * channel.samplesPerRecord);
        reader.decode(m_channels[place], samples);
        const std::int64_t origin = loaded.first * channel.samplesPerRecord;
        const std::int64_t lag = std::max<std::int64_t>(1, std::llround(channel.rate / 100));
        for (std::int64_t second = measured.first; second < measured.end; ++second) {
            const std::int64_t first = sampleAt(second, channel.rate) - origin;
            const std::int64_t end = std::min(sampleAt(second + 1, channel.rate) - origin, std::ssize(samples));
            Measures& measures = all[(second - measured.first) * count + place];
            measures = measure(std::span(samples).subspan(first, end - first), channel,
                               m_mainsWaves.at(channel.samplesPerRecord));
            measures.isMissing = spoils(reader.missing(m_channels[place]), {first, end}, channel.rate, 0);
            if (const std::int64_t from = std::max<std::int64_t>(0, first - lag); channel.isVoltage())
                measureSteps(std::span(samples).subspan(from, end - from), lag, measures);
        }
    }

    for (std::int64_t second = measured.first; second < measured.end; ++second) {
        const auto now = std::span(all).subspan((second - measured.first) * count, count);
        const Peers peers = peersOf(now, m_reach, samples);
        for (std::size_t place = 0; place < count; ++place) {
            const Fault fault = faultOf(now[place], peers, m_isIntracranial);
            if (fault == Fault::Drift && m_sparesSlowWaves &&
                couldBeSlowWave(now[place], second > measured.first ? all[(second - 1 - measured.first) * count + place]
                                                                    : Measures()))
                continue;
            const std::int64_t last = second + (fault == Fault::Pop || fault == Fault::Drift ? settlingSeconds : 0);
            for (std::int64_t at = std::max(second, seconds.first);
                 fault != Fault::None && at <= last && at < seconds.end; ++at)
                map.faults[m_channels[place] * seconds.size() + (at - seconds.first)] = fault;
        }
    }
    return map;
}

} // namespace ictoscope
