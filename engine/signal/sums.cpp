#include "engine/signal/sums.h"

#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/signal/sums.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// The sum of the distances from `origin`, which keeps its precision under a large offset.
float sumFrom(const float* values, std::size_t count, float origin)
{
    const hn::ScalableTag<float> d;
    auto sums = hn::Zero(d);
    std::size_t i = 0;
    for (; i + hn::Lanes(d) <= count; i += hn::Lanes(d))
        sums = hn::Add(sums, hn::Sub(hn::LoadU(d, values + i), hn::Set(d, origin)));
    float sum = i > 0 ? hn::GetLane(hn::SumOfLanes(d, sums)) : 0;
    for (; i < count; ++i)
        sum += values[i] - origin;
    return sum;
}

HWY_INLINE float meanOf(const float* values, std::size_t count)
{
    return values[0] + sumFrom(values, count, values[0]) / static_cast<float>(count);
}

Moments findMoments(const float* values, std::size_t count)
{
    const hn::ScalableTag<float> d;
    const float mean = meanOf(values, count);
    auto absolutes = hn::Zero(d);
    auto deviations = hn::Zero(d);
    std::size_t i = 0;
    for (; i + hn::Lanes(d) <= count; i += hn::Lanes(d)) {
        const auto x = hn::LoadU(d, values + i);
        const auto centred = hn::Sub(x, hn::Set(d, mean));
        absolutes = hn::Add(absolutes, hn::Abs(x));
        deviations = hn::MulAdd(centred, centred, deviations);
    }
    float absolute = hn::GetLane(hn::SumOfLanes(d, absolutes));
    float deviation = hn::GetLane(hn::SumOfLanes(d, deviations));
    for (; i < count; ++i) {
        absolute += std::abs(values[i]);
        deviation += (values[i] - mean) * (values[i] - mean);
    }
    const auto n = static_cast<float>(count);
    return {mean, absolute / n, deviation / n + mean * mean, count > 1 ? std::sqrt(deviation / (n - 1)) : 0};
}

void scaleCentred(const float* values, const float* factors, float* out, std::size_t count)
{
    const hn::ScalableTag<float> d;
    const float mean = meanOf(values, count);
    std::size_t i = 0;
    for (; i + hn::Lanes(d) <= count; i += hn::Lanes(d))
        hn::StoreU(hn::Mul(hn::Sub(hn::LoadU(d, values + i), hn::Set(d, mean)), hn::LoadU(d, factors + i)), d, out + i);
    for (; i < count; ++i)
        out[i] = (values[i] - mean) * factors[i];
}

void scaleNorms(const float* pairs, const float* factors, float* out, std::size_t count)
{
    const hn::ScalableTag<float> d;
    std::size_t i = 0;
    for (; i + hn::Lanes(d) <= count; i += hn::Lanes(d)) {
        auto real = hn::Zero(d);
        auto imaginary = hn::Zero(d);
        hn::LoadInterleaved2(d, pairs + 2 * i, real, imaginary);
        const auto norm = hn::MulAdd(real, real, hn::Mul(imaginary, imaginary));
        hn::StoreU(hn::Mul(norm, hn::LoadU(d, factors + i)), d, out + i);
    }
    for (; i < count; ++i)
        out[i] = (pairs[2 * i] * pairs[2 * i] + pairs[2 * i + 1] * pairs[2 * i + 1]) * factors[i];
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ictoscope {

HWY_EXPORT(sumFrom);
HWY_EXPORT(findMoments);
HWY_EXPORT(scaleCentred);
HWY_EXPORT(scaleNorms);

float sumOf(std::span<const float> values)
{
    return HWY_DYNAMIC_DISPATCH(sumFrom)(values.data(), values.size(), 0);
}

Moments momentsOf(std::span<const float> values)
{
    return HWY_DYNAMIC_DISPATCH(findMoments)(values.data(), values.size());
}

void centreAndScale(std::span<const float> values, std::span<const float> factors, std::span<float> out)
{
    HWY_DYNAMIC_DISPATCH(scaleCentred)(values.data(), factors.data(), out.data(), values.size());
}

void scaledNorms(std::span<const std::complex<float>> values, std::span<const float> factors, std::span<float> out)
{
    HWY_DYNAMIC_DISPATCH(scaleNorms)(reinterpret_cast<const float*>(values.data()), factors.data(), out.data(),
                                     values.size());
}

} // namespace ictoscope
#endif
