#include "engine/signal/quality/humlines.h"

#include "engine/core/quantile.h"
#include "engine/recording/recordreader.h"
#include "engine/signal/quality/secondmeasures.h"

#include <numbers>

namespace ictoscope {
namespace {

constexpr std::size_t fewestHumChannels = 4;
constexpr std::size_t steadySeconds = humLineReach + 1;
/// In power, of a run's weakest second. Hum of 50 times the others' must pass, though the EEG adds to and takes from
/// each second's.
constexpr float leastOverOthers = 25;
/// The brain's fast activity is broad or wanders, so it also fills the flanks, which lie this far to either side.
constexpr Hertz flankDistance = 4;
constexpr float leastOverFlanks = 8;
/// In uV^2. Sound contacts reach this much.
constexpr float leastLinePower = 9;

/// Of one second, in uV^2.
struct LinePowers {
    float line = 0;
    float flank = 0;
};

/// A second of the sine and the cosine of each frequency, under a Hann taper of mean 1. Without it, the large slow
/// waves of sleep leak into every frequency.
std::vector<std::vector<float>> taperedWaves(std::initializer_list<Hertz> frequencies, Hertz rate)
{
    constexpr double turn = 2 * std::numbers::pi;
    std::vector<std::vector<float>> waves;
    for (const Hertz frequency : frequencies) {
        for (const double phase : {0.0, turn / 4}) {
            std::vector<float>& wave = waves.emplace_back(static_cast<std::size_t>(rate));
            for (std::size_t sample = 0; sample < wave.size(); ++sample) {
                const auto at = static_cast<double>(sample);
                wave[sample] = static_cast<float>((1 - std::cos(turn * at / static_cast<double>(wave.size()))) *
                                                  std::sin(turn * frequency * at / rate + phase));
            }
        }
    }
    return waves;
}

/// The powers at one mains frequency, in some seconds of some channels.
class LineTable {
public:
    LineTable(Hertz mains, SecondRange seconds) : m_mains(mains), m_seconds(seconds) {}

    /// `samples` starts `origin` samples into the segment. A channel whose rate is too low is left out.
    void add(int channel, Hertz rate, std::span<const float> samples, std::int64_t origin)
    {
        if (2 * (m_mains + 2 * flankDistance) > rate)
            return;
        if (std::exchange(m_rate, rate) != rate) {
            m_line = taperedWaves({m_mains}, rate);
            m_flanks = taperedWaves({m_mains - flankDistance, m_mains + flankDistance}, rate);
        }
        std::vector<LinePowers>& powers = m_powers[channel];
        for (std::int64_t second = m_seconds.first; second < m_seconds.end; ++second) {
            const std::size_t length = m_line.front().size();
            const std::int64_t first = std::llround(static_cast<double>(second) * rate) - origin;
            const auto own = samples.subspan(std::clamp<std::int64_t>(first, 0, samples.size() - length), length);
            const float mean = extentOf(own).mean;
            powers.push_back({spreadOf(own, mean, m_line).wavePower, spreadOf(own, mean, m_flanks).wavePower / 2});
        }
    }

    void addFaults(FaultMap& map) const
    {
        if (m_powers.size() < fewestHumChannels)
            return;
        std::vector<float> usual;
        for (std::size_t second = 0; second < m_seconds.size(); ++second) {
            std::vector<float> lines;
            lines.reserve(m_powers.size());
            for (const auto& [channel, powers] : m_powers)
                lines.push_back(powers[second].line);
            usual.push_back(median(std::move(lines), Between::Higher));
        }
        for (const auto& [channel, powers] : m_powers) {
            for (std::size_t first = 0; first + steadySeconds <= powers.size(); ++first) {
                if (!isHum(std::span(powers).subspan(first, steadySeconds), std::span(usual).subspan(first)))
                    continue;
                const std::int64_t start = m_seconds.first + static_cast<std::int64_t>(first);
                const std::int64_t end = std::min(start + humLineReach + 1, map.seconds.end);
                for (std::int64_t at = std::max(start, map.seconds.first); at < end; ++at)
                    if (Fault& fault = map.faults[channel * map.seconds.size() + (at - map.seconds.first)];
                        fault == Fault::None)
                        fault = Fault::Hum;
            }
        }
    }

private:
    /// `usual` is the median channel's line in the same seconds.
    static bool isHum(std::span<const LinePowers> run, std::span<const float> usual)
    {
        float others = 0;
        float flanks = 0;
        for (std::size_t second = 0; second < run.size(); ++second) {
            others += usual[second] / steadySeconds;
            flanks += run[second].flank / steadySeconds;
        }
        return std::ranges::min(run, {}, &LinePowers::line).line >
               std::max({leastLinePower, leastOverOthers * others, leastOverFlanks * flanks});
    }

    Hertz m_mains;
    SecondRange m_seconds;
    Hertz m_rate = 0; ///< Of the waves.
    std::vector<std::vector<float>> m_line;
    std::vector<std::vector<float>> m_flanks;
    std::map<int, std::vector<LinePowers>> m_powers; ///< By channel, then second.
};

} // namespace

void addHumLines(const Recording& recording, const RecordReader& reader, RecordRange loaded, FaultMap& map)
{
    const auto loadedEnd =
        static_cast<std::int64_t>(static_cast<double>(loaded.end()) * recording.recordDuration() + 1e-6);
    const SecondRange seconds{std::max<std::int64_t>(0, map.seconds.first - humLineReach),
                              std::min(loadedEnd, map.seconds.end + humLineReach)};
    if (seconds.size() < steadySeconds)
        return;
    std::array tables{LineTable(50, seconds), LineTable(60, seconds)};
    std::vector<float> samples;
    for (int index = 0; index < std::ssize(recording.channels()); ++index) {
        const Channel& channel = recording.channels()[index];
        if (!channel.isUsableEeg() || !channel.isVoltage())
            continue;
        samples.resize(loaded.count * channel.samplesPerRecord);
        reader.decode(index, samples);
        for (LineTable& table : tables)
            table.add(index, channel.rate, samples, loaded.first * channel.samplesPerRecord);
    }
    for (const LineTable& table : tables)
        table.addFaults(map);
}

} // namespace ictoscope
