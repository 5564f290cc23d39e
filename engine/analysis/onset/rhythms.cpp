#include "engine/analysis/onset/rhythms.h"

#include <numeric>

namespace ictoscope {
namespace {

constexpr std::size_t spectrumBins = 57;
constexpr std::size_t smoothingReach = 2;
/// A rhythm's neighbours lie 1.5 Hz away, and this many times its height over them is its most strength.
constexpr std::size_t neighbourBins = 3;
constexpr float prominenceFactor = 2.5F;
/// 18 to 28 Hz.
constexpr std::size_t firstMuscleBin = 36;
/// Chewing is muscle with a rhythm of 1 to 2 Hz, whose harmonics reach up to about 5 Hz.
constexpr float leastMuscleRise = 1;
constexpr std::size_t endChewingBin = 10;
/// The eyes make at least twice the amplitude on both sides of the forehead that they make anywhere else.
constexpr float leastEyeExcess = 1.386F;
constexpr float leastFlutterStrength = 3;

bool isNearTheEyes(const Derivation& trace)
{
    return std::ranges::any_of(trace.contacts, [](const QString& contact) {
        return scalpPosition(contact).value_or(ScalpPosition()).y >= 0.75;
    });
}

} // namespace

FeatureFamily Rhythms::family()
{
    std::vector<Band> bands;
    for (std::size_t bin = 0; bin < spectrumBins; ++bin) {
        const Hertz centre = static_cast<double>(bin) * binWidth;
        bands.push_back({std::max(0.0, centre - 1.5 * binWidth), centre + 1.5 * binWidth});
    }
    return {.key = "rhythms",
            .defaults = {{"screening", "yes"}},
            .names = [bands](const Settings&) { return bandNames("log_power", bands); },
            .lowestRate = [](const Settings&) { return 60.0; },
            .makeExtractor = logPowerExtractor(bands)};
}

Rhythms::Rhythms(const Recording& recording, std::span<const Derivation> traces, Span span, const UsualLevels& usual,
                 const Progress& progress)
    : m_traceCount(traces.size()),
      m_hasBaseline(
          2 * std::ranges::count_if(traces, [&](const Derivation& trace) { return usual.contains(trace.key()); }) >
          std::ssize(traces))
{
    FeatureBlock all{.traceCount = m_traceCount, .featureCount = spectrumBins};
    extractFamily(recording, traces, family(), {}, span, progress, [&](const FeatureBlock& block) {
        for (const Seconds start : block.windowStarts)
            m_centres.push_back(start + 1);
        all.values.insert(all.values.end(), block.values.begin(), block.values.end());
        all.usable.insert(all.usable.end(), block.usable.begin(), block.usable.end());
    });
    m_cells.resize(m_centres.size() * m_traceCount * endBin);
    for (std::size_t trace = 0; trace < m_traceCount; ++trace) {
        const auto own = usual.find(traces[trace].key());
        if (m_hasBaseline && own == usual.end())
            continue;
        for (std::size_t window = 0; window < m_centres.size(); ++window) {
            std::vector<float> spectrum(spectrumBins);
            float count = 0;
            for (std::size_t near = window - std::min(window, smoothingReach);
                 near < std::min(m_centres.size(), window + smoothingReach + 1); ++near) {
                if (!all.isUsable(near, trace))
                    continue;
                std::ranges::transform(spectrum, all.row(near, trace), spectrum.begin(), std::plus());
                ++count;
            }
            if (!all.isUsable(window, trace) || count <= smoothingReach)
                continue;
            for (float& level : spectrum)
                level /= count;
            measure(window, trace, spectrum, m_hasBaseline ? own->second : std::span<const float>());
        }
    }
    discountEyes(traces);
}

void Rhythms::measure(std::size_t window, std::size_t trace, std::span<const float> spectrum,
                      std::span<const float> usual)
{
    const auto muscleOf = [](std::span<const float> levels) {
        return std::accumulate(levels.begin() + firstMuscleBin, levels.end(), 0.0F) / (spectrumBins - firstMuscleBin);
    };
    // Without a baseline, muscle is what keeps the spectrum from falling beyond the rhythms.
    const bool hasMuscle = usual.empty() ? muscleOf(spectrum) > spectrum[endBin - 1]
                                         : muscleOf(spectrum) > muscleOf(usual) + leastMuscleRise;
    const float jaw = std::ranges::max(spectrum.subspan(2, 3));
    for (std::size_t bin = firstBin; bin < endBin; ++bin) {
        const float level = spectrum[bin];
        const float prominence =
            prominenceFactor * (level - (spectrum[bin - neighbourBins] + spectrum[bin + neighbourBins]) / 2);
        const float rise = usual.empty() ? prominence : level - usual[bin];
        const bool isChewing = hasMuscle && bin < endChewingBin && level < jaw;
        // Only a baseline can tell a fast rhythm from a steady line of interference.
        const bool mayBeLine = usual.empty() && static_cast<double>(bin) * binWidth > 13;
        cell(window, trace, bin) = {level, rise, isChewing || mayBeLine ? 0 : std::min(rise, prominence)};
    }
}

void Rhythms::discountEyes(std::span<const Derivation> traces)
{
    enum Place : std::size_t { LeftEye, RightEye, Between, Elsewhere };
    std::vector<Place> places;
    for (const Derivation& trace : traces)
        places.push_back(!isNearTheEyes(trace)       ? Elsewhere
                         : trace.side == Side::Left  ? LeftEye
                         : trace.side == Side::Right ? RightEye
                                                     : Between);
    for (std::size_t window = 0; window < m_centres.size(); ++window) {
        for (std::size_t bin = firstBin; bin < endBin; ++bin) {
            std::array<float, 4> highest{-INFINITY, -INFINITY, -INFINITY, -INFINITY};
            for (std::size_t trace = 0; trace < m_traceCount; ++trace)
                highest[places[trace]] = std::fmax(highest[places[trace]], at(window, trace, bin).level);
            const bool isOfTheEyes =
                std::min(highest[LeftEye], highest[RightEye]) > highest[Elsewhere] + leastEyeExcess;
            const auto discount = [&](std::size_t trace, std::size_t own) {
                if (float& strength = cell(window, trace, own).strength; strength > 0)
                    strength = 0;
            };
            for (std::size_t trace = 0; trace < m_traceCount && isOfTheEyes; ++trace) {
                // Flutter of the lids has an overtone, which may be too small for the same test.
                if (places[trace] != Elsewhere && at(window, trace, bin).strength > leastFlutterStrength)
                    for (std::size_t overtone = 2 * bin - 1; overtone < std::min(2 * bin + 2, endBin); ++overtone)
                        discount(trace, overtone);
                discount(trace, bin);
            }
        }
    }
}

float Rhythms::lead(std::size_t window, std::size_t bin) const
{
    float first = 0;
    float second = 0;
    for (std::size_t trace = 0; trace < m_traceCount; ++trace) {
        if (const float strength = at(window, trace, bin).strength; strength > second) {
            second = std::min(first, strength);
            first = std::max(first, strength);
        }
    }
    return m_traceCount > 1 ? (first + second) / 2 : first;
}

} // namespace ictoscope
