#include "engine/signal/dsp/resampler.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/signal/dsp/resampler.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// Output i lies at round((first + i) * stride) phases; `in` starts at the position `origin`, a whole sample.
void resampleRows(const float* in, const float* taps, std::size_t rowLength, std::int64_t phaseCount, double stride,
                  std::int64_t first, std::int64_t origin, float* out, std::size_t count)
{
    const hn::CappedTag<float, 16> d;
    const auto wholeStride = static_cast<std::int64_t>(stride);
    const bool isExact = static_cast<double>(wholeStride) == stride;
    const std::int64_t sampleStep = wholeStride / phaseCount;
    const std::int64_t phaseStep = wholeStride % phaseCount;
    std::int64_t sample = 0;
    std::int64_t phase = 0;
    // Four outputs at a time hide the latency of the multiply-add. Spare ones repeat the last.
    constexpr std::size_t together = 4;
    for (std::size_t done = 0; done < count; done += together) {
        const float* rows[together];
        const float* inputs[together];
        hn::Vec<decltype(d)> sums[together];
        HWY_UNROLL(4)
        for (std::size_t j = 0; j < together; ++j) {
            const auto i = static_cast<std::int64_t>(done + j);
            if (done + j < count && (i == 0 || !isExact)) {
                const std::int64_t position = std::llround(static_cast<double>(first + i) * stride) - origin;
                sample = position / phaseCount;
                phase = position % phaseCount;
            } else if (done + j < count) {
                phase += phaseStep;
                const bool carries = phase >= phaseCount;
                phase -= carries ? phaseCount : 0;
                sample += sampleStep + (carries ? 1 : 0);
            }
            rows[j] = taps + phase * rowLength;
            inputs[j] = in + sample;
            sums[j] = hn::Zero(d);
        }
        for (std::size_t k = 0; k < rowLength; k += hn::Lanes(d)) {
            HWY_UNROLL(4)
            for (std::size_t j = 0; j < together; ++j)
                sums[j] = hn::MulAdd(hn::LoadU(d, rows[j] + k), hn::LoadU(d, inputs[j] + k), sums[j]);
        }
        HWY_UNROLL(4)
        for (std::size_t j = 0; j < together; ++j)
            out[std::min(done + j, count - 1)] = hn::GetLane(hn::SumOfLanes(d, sums[j]));
    }
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ictoscope {

HWY_EXPORT(resampleRows);

namespace {

constexpr double lobes = 10;

double besselI0(double x)
{
    double sum = 1;
    double term = 1;
    for (int k = 1; k < 20; ++k) {
        term *= x * x / (4 * k * k);
        sum += term;
    }
    return sum;
}

/// Unscaled; `x` is in samples of the lower rate.
double windowedSinc(double x)
{
    if (std::abs(x) >= lobes)
        return 0;
    const double angle = std::numbers::pi * x;
    return (x == 0 ? 1 : std::sin(angle) / angle) * besselI0(5 * std::sqrt(1 - x * x / (lobes * lobes)));
}

} // namespace

Resampler::Resampler(Hertz from, Hertz to)
{
    const double ratio = from / to;
    const double stretch = std::max(1.0, ratio);
    // A ratio of small whole numbers has exact phases. Any other is placed to 1/2048 of a sample of the lower rate.
    const auto isWhole = [](double value) { return std::abs(value - std::round(value)) < 1e-12 * value; };
    while (static_cast<double>(m_phaseCount) * stretch < 2048 && !isWhole(ratio * static_cast<double>(m_phaseCount)))
        ++m_phaseCount;
    m_stride = ratio * static_cast<double>(m_phaseCount);
    if (isWhole(m_stride))
        m_stride = std::round(m_stride);

    m_reach = std::llround(std::ceil(lobes * stretch));
    m_rowLength = (2 * m_reach + slack - 1) / slack * slack;
    m_taps.resize(m_phaseCount * m_rowLength);
    std::vector<double> row(2 * m_reach);
    for (std::int64_t phase = 0; phase < m_phaseCount; ++phase) {
        const double centre =
            static_cast<double>(m_reach - 1) + static_cast<double>(phase) / static_cast<double>(m_phaseCount);
        for (std::size_t k = 0; k < row.size(); ++k)
            row[k] = windowedSinc((static_cast<double>(k) - centre) / stretch);
        // Were only the whole filter scaled, a DC offset would come out as a ripple.
        const double sum = std::accumulate(row.begin(), row.end(), 0.0);
        for (std::size_t k = 0; k < row.size(); ++k)
            m_taps[phase * m_rowLength + k] = static_cast<float>(row[k] / sum);
    }
}

std::int64_t Resampler::sampleBefore(std::int64_t output) const
{
    const std::int64_t position = std::llround(static_cast<double>(output) * m_stride);
    return position / m_phaseCount - (position % m_phaseCount < 0 ? 1 : 0);
}

SampleRange Resampler::inputFor(SampleRange output) const
{
    return {sampleBefore(output.first) - m_reach + 1, sampleBefore(output.end - 1) + m_reach + 1};
}

void Resampler::apply(std::span<const float> in, SampleRange output, std::span<float> out) const
{
    HWY_DYNAMIC_DISPATCH(resampleRows)(in.data(), m_taps.data(), m_rowLength, m_phaseCount, m_stride, output.first,
                                       sampleBefore(output.first) * m_phaseCount, out.data(), output.size());
}

} // namespace ictoscope
#endif
