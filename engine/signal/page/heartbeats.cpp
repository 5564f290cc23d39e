#include "engine/signal/page/heartbeats.h"

#include "engine/core/quantile.h"

#include <cmath>

namespace ictoscope {
namespace {

/// Where the QRS complex stands out most from the T wave and from muscle.
constexpr DisplayFilter qrsBand{.highPass = 8, .lowPass = 25};
constexpr Seconds shortestInterval = 0.25;
/// The height of a beat is judged anew for each stretch of this length.
constexpr Seconds stretchLength = 8;

void addBeats(const TraceSamples& ecg, Span stretch, std::vector<Seconds>& beats)
{
    const auto size = [](float value) { return std::abs(value); };
    std::vector<float> peaks;
    for (int part = 0; part < 4; ++part)
        if (const std::span<const float> samples =
                ecg.within(Span{0, stretch.duration() / 4}.shifted(stretch.start + part * stretch.duration() / 4));
            !samples.empty())
            peaks.push_back(size(std::ranges::max(samples, {}, size)));
    std::vector<float> sizes;
    std::ranges::transform(ecg.within(stretch), std::back_inserter(sizes), size);
    // In noise, the largest values are about five times the median one.
    if (peaks.empty() || median(peaks, Between::Higher) <= 7 * median(sizes, Between::Higher))
        return;
    const float threshold = median(peaks, Between::Higher) / 2;
    const auto reach = static_cast<std::size_t>(shortestInterval * ecg.rate);
    for (std::size_t index = ecg.indexAt(stretch.start); index < ecg.indexAt(stretch.end); ++index) {
        if (size(ecg.values[index]) < threshold)
            continue;
        const float* first = &ecg.values[index - std::min(index, reach)];
        const float* last = ecg.values.data() + std::min(ecg.values.size(), index + reach);
        const Seconds time = ecg.start + static_cast<double>(index) / ecg.rate;
        if (std::ranges::max_element(first, last, {}, size) == &ecg.values[index] &&
            (beats.empty() || time - beats.back() >= shortestInterval))
            beats.push_back(time);
    }
}

} // namespace

std::vector<Seconds> heartbeatsOf(const Recording& recording, const Derivation& ecg, const Progress& progress)
{
    std::vector<Seconds> beats;
    streamFiltered(
        recording, {&ecg, 1}, allTime, qrsBand, progress, [&](Span chunk, const std::vector<TraceSamples>& samples) {
            const int count = std::max(1, static_cast<int>(chunk.duration() / stretchLength));
            for (int index = 0; index < count; ++index)
                addBeats(samples[0],
                         Span{0, chunk.duration() / count}.shifted(chunk.start + index * chunk.duration() / count),
                         beats);
        });
    return beats;
}

float heartRateIn(std::span<const Seconds> beats, Span span)
{
    std::vector<float> intervals;
    for (auto beat = std::ranges::lower_bound(beats, span.start - 3); beats.end() - beat > 1 && beat[1] < span.end + 3;
         ++beat)
        intervals.push_back(static_cast<float>(beat[1] - beat[0]));
    if (intervals.size() < 3)
        return NAN;
    const float usual = median(intervals, Between::Higher);
    const auto regular = std::ranges::count_if(
        intervals, [usual](float interval) { return std::abs(interval - usual) < 0.25F * usual; });
    return 2 * regular > std::ssize(intervals) ? 60 / usual : NAN;
}

} // namespace ictoscope
