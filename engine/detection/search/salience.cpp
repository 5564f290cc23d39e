#include "engine/detection/search/salience.h"

#include "engine/detection/search/rise.h"
#include "engine/signal/dsp/elementsort.h"

#include <Eigen/Core>

#include <numeric>

namespace ictoscope {
namespace {

using autofeatures::clinicalBandCount;

/// The running median reaches this many windows either way, so that nothing shorter than about 4 s gets through.
constexpr std::size_t medianReach = 4;
constexpr std::size_t leadingTraces = 3;
/// The bands from 2 to 32 Hz. Below them lie eye movements and sweat, and the one above stands for muscle.
constexpr std::size_t firstBand = 1;
constexpr std::size_t muscleBand = clinicalBandCount;
/// About the spectral entropy of background, and the log kurtosis of Gaussian noise.
constexpr float plainEntropy = 3.5F;
constexpr float plainLogKurtosis = 1.0986F;
/// A rise of 55 times in power is as convincing as any: only artefacts go far beyond it.
constexpr float fullRise = 4;
/// From 4 Hz up, which leaves out the slow waves of sleep.
constexpr BandRange fastBands{2, autofeatures::bands.size()};
/// A seizure on one contact must not be averaged away, but one contact alone is more often raised by chance.
constexpr float loneTraceMargin = 1.5F;

float octaveOf(std::span<const float> row, const BandLevels& background)
{
    using autofeatures::bands;
    static const BandLevels octaves = [] {
        BandLevels centres{};
        for (std::size_t band = 0; band < bands.size(); ++band)
            centres[band] = static_cast<float>(std::log2(bands[band].low * bands[band].high) / 2);
        return centres;
    }();
    float weights = 1e-9F;
    float sum = 0;
    for (std::size_t band = firstBand; band < clinicalBandCount; ++band) {
        const float rise = std::max(0.0F, row[band] - background[band]);
        weights += rise * rise;
        sum += rise * rise * octaves[band];
    }
    return sum / weights;
}

/// Reorders `values`.
float meanOfLargest(std::span<float> values, std::size_t wanted)
{
    const auto count = static_cast<std::ptrdiff_t>(std::min(wanted, values.size()));
    std::ranges::partial_sort(values, values.begin() + count, std::greater());
    return std::accumulate(values.begin(), values.begin() + count, 0.0F) / static_cast<float>(count);
}

} // namespace

float salienceOf(std::span<const float> row, const BandLevels& background)
{
    const float rise = riseOf(row, background, {firstBand, clinicalBandCount});
    const float muscle = std::max(0.0F, row[muscleBand] - background[muscleBand] - rise);
    const float transient = std::max(0.0F, row[autofeatures::logKurtosisColumn] - plainLogKurtosis);
    return std::min(rise, fullRise) + (plainEntropy - row[autofeatures::entropyColumn]) - muscle - transient;
}

void SalienceTrack::add(const FeatureBlock& block)
{
    for (std::size_t window = 0; window < block.windowStarts.size(); ++window) {
        const std::vector<float> zeros((block.traceCount + 3) / 4 * 4);
        Pending pending{block.windowStarts[window] + 1, zeros, zeros, zeros};
        for (std::size_t trace = 0; trace < block.traceCount; ++trace) {
            if (!block.isUsable(window, trace))
                continue;
            pending.salience[trace] = salienceOf(block.row(window, trace), m_background[trace]);
            pending.fastRise[trace] = riseOf(block.row(window, trace), m_background[trace], fastBands);
            pending.octave[trace] = octaveOf(block.row(window, trace), m_background[trace]);
        }
        m_recent.push_back(std::move(pending));
        if (m_recent.size() > 2 * medianReach + 1)
            m_recent.pop_front();
        if (m_recent.size() > medianReach)
            pool(m_recent.size() - 1 - medianReach);
    }
}

std::vector<SalientWindow> SalienceTrack::finishSegment()
{
    for (std::size_t middle = m_recent.size() - std::min(m_recent.size(), medianReach); middle < m_recent.size();
         ++middle)
        pool(middle);
    m_recent.clear();
    return std::exchange(m_windows, {});
}

std::vector<float> SalienceTrack::sustainedAt(std::size_t middle, std::vector<float> Pending::* measure) const
{
    const std::size_t first = middle - std::min(middle, medianReach);
    using Traces = Eigen::Array4f;
    std::array<Traces, 2 * medianReach + 1> all;
    const std::span<Traces> around = std::span(all).first(m_recent.size() - first);
    std::vector<float> sustained(m_recent.front().salience.size());
    for (std::size_t trace = 0; trace < sustained.size(); trace += Traces::SizeAtCompileTime) {
        for (std::size_t index = 0; index < around.size(); ++index)
            around[index] = Traces::Map(&(m_recent[first + index].*measure)[trace]);
        sortEachElement(around);
        Traces::Map(&sustained[trace]) = around[(around.size() - 1) / 2];
    }
    sustained.resize(m_background.size());
    return sustained;
}

void SalienceTrack::pool(std::size_t middle)
{
    std::vector<float> sustained = sustainedAt(middle, &Pending::salience);
    std::vector<float> rises = sustainedAt(middle, &Pending::fastRise);
    const float lone = std::ranges::max(rises) - loneTraceMargin;
    const float octave = m_recent[middle].octave[std::ranges::max_element(sustained) - sustained.begin()];
    m_windows.push_back({m_recent[middle].centre, meanOfLargest(sustained, leadingTraces), octave,
                         std::max(lone, meanOfLargest(rises, leadingTraces))});
}

} // namespace ictoscope
