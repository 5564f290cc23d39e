#include "engine/signal/page/displayfilter.h"

#include "engine/signal/dsp/iir.h"

#include <cmath>
#include <map>
#include <numbers>

namespace ictoscope {
namespace {

constexpr int highPassOrder = 1;
constexpr int lowPassOrder = 2;
constexpr double notchQuality = 20;
constexpr double chunkSamples = 2e6;

/// The factor on a Butterworth filter's frequency at which two passes together are 3 dB down.
double twoPassRatio(int order)
{
    return std::pow(std::numbers::sqrt2 - 1, 0.5 / order);
}

/// `frequency` scaled by `ratio` on the warped axis on which the filters are designed; zero where it is out of range.
Hertz warped(Hertz frequency, double ratio, Hertz rate)
{
    return frequency < 0.49 * rate
               ? std::atan(ratio * std::tan(std::numbers::pi * frequency / rate)) * rate / std::numbers::pi
               : 0;
}

Cascade cascadeOf(const DisplayFilter& filter, Hertz rate)
{
    Cascade cascade;
    for (const Cascade& part :
         {butterworthHighPass(highPassOrder, warped(filter.highPass, twoPassRatio(highPassOrder), rate), rate),
          butterworthLowPass(lowPassOrder, warped(filter.lowPass, 1 / twoPassRatio(lowPassOrder), rate), rate),
          notch(filter.notch, notchQuality, rate)})
        cascade.insert(cascade.end(), part.begin(), part.end());
    return cascade;
}

} // namespace

Seconds DisplayFilter::margin() const
{
    // Eight time constants leave a three-thousandth of whatever the cut edge sets off.
    constexpr double timeConstants = 8 / std::numbers::pi;
    return std::max({highPass > 0 ? timeConstants / (2 * highPass * twoPassRatio(highPassOrder)) : 0,
                     lowPass > 0 ? std::max(0.1, timeConstants / lowPass) : 0,
                     notch > 0 ? timeConstants * notchQuality / notch : 0});
}

std::size_t TraceSamples::indexAt(Seconds time) const
{
    const double place = std::clamp((time - start) * rate - 1e-4, 0.0, static_cast<double>(values.size()));
    const auto below = static_cast<std::size_t>(place);
    return below + (place > static_cast<double>(below) ? 1 : 0);
}

std::span<const float> TraceSamples::within(Span span) const
{
    const std::size_t first = indexAt(span.start);
    return std::span(values).subspan(first, std::max(first, indexAt(span.end)) - first);
}

std::vector<TraceSamples> TraceSamples::pieces() const
{
    std::vector<TraceSamples> all;
    for (std::size_t index = 0; index <= missing.size(); ++index) {
        const std::int64_t first = index > 0 ? missing[index - 1].end : 0;
        if (const std::int64_t end = index < missing.size() ? missing[index].first : std::ssize(values); end > first)
            all.push_back(
                {start + static_cast<double>(first) / rate, rate, {values.begin() + first, values.begin() + end}});
    }
    return all;
}

bool TraceSamples::lacks(Span span) const
{
    const auto range =
        std::ranges::upper_bound(missing, static_cast<std::int64_t>(indexAt(span.start)), {}, &SampleRange::end);
    return range != missing.end() && std::cmp_less(range->first, indexAt(span.end));
}

std::vector<TraceSamples> readFiltered(const Recording& recording, std::span<const Derivation> traces,
                                       const Segment& part, const DisplayFilter& filter)
{
    const std::vector<Segment> around = recording.segmentsIn(part.span.widened(filter.margin()));
    const Segment wide =
        *std::ranges::find_if(around, [&](const Segment& s) { return s.records.end() > part.records.first; });
    std::vector<std::vector<SampleRange>> missing;
    std::vector<std::vector<float>> values = readDerivations(recording, traces, wide.records, missing);

    std::map<Hertz, std::vector<std::size_t>> byRate;
    for (std::size_t i = 0; i < traces.size(); ++i)
        if (const Channel& channel = recording.channels()[traces[i].channel]; channel.isBioelectric())
            byRate[channel.rate].push_back(i);
    for (const auto& [rate, indices] : byRate) {
        std::vector<std::vector<float>> group;
        group.reserve(indices.size());
        for (const std::size_t i : indices)
            group.push_back(std::move(values[i]));
        if (const Cascade cascade = cascadeOf(filter, rate); !cascade.empty())
            filterZeroPhase(cascade, group);
        for (std::size_t i = 0; i < indices.size(); ++i)
            values[indices[i]] = std::move(group[i]);
    }
    std::vector<TraceSamples> samples;
    samples.reserve(traces.size());
    for (std::size_t i = 0; i < traces.size(); ++i)
        samples.push_back({wide.span.start, recording.channels()[traces[i].channel].rate, std::move(values[i]),
                           std::move(missing[i])});
    return samples;
}

void streamFiltered(const Recording& recording, std::span<const Derivation> traces, Span span,
                    const DisplayFilter& filter, const Progress& progress,
                    const std::function<void(Span, const std::vector<TraceSamples>&)>& consume)
{
    double samplesPerSecond = 1;
    for (const Derivation& trace : traces)
        samplesPerSecond += recording.channels()[trace.channel].rate;
    const Seconds length =
        std::ceil(std::max({chunkSamples / samplesPerSecond, 2 * filter.margin(), recording.recordDuration()}));
    span = span.intersection({0, recording.duration()});
    for (const Segment& segment : recording.segments()) {
        const Span whole = segment.span.intersection(span);
        for (int i = 0; whole.start + i * length < whole.end - 1e-9; ++i) {
            const Span chunk{whole.start + i * length, std::min(whole.end, whole.start + (i + 1) * length)};
            progress.report((chunk.start - span.start) / span.duration());
            for (const Segment& part : recording.segmentsIn(chunk))
                consume(chunk, readFiltered(recording, traces, part, filter));
        }
    }
}

} // namespace ictoscope
