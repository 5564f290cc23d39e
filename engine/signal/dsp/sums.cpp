#include "engine/signal/dsp/sums.h"

#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/signal/dsp/sums.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// The sum of the distances from `origin`, which keeps its precision under a large offset.
float sumFrom(const float* values, std::size_t count, float origin)
{
    const hn::ScalableTag<float> d;
    const std::size_t lanes = hn::Lanes(d);
    const auto at = [&](std::size_t place) HWY_ATTR { return hn::LoadU(d, values + place) - hn::Set(d, origin); };
    auto sums = hn::Zero(d);
    std::size_t i = 0;
    for (; i + 4 * lanes <= count; i += 4 * lanes)
        sums = sums + ((at(i) + at(i + lanes)) + (at(i + 2 * lanes) + at(i + 3 * lanes)));
    for (; i + lanes <= count; i += lanes)
        sums = sums + at(i);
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

void untanglePairs(const float* paired, std::size_t last, const float* cosines, const float* sines, float* bins,
                   std::size_t count)
{
    const hn::CappedTag<float, untangleSlack> d;
    for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
        auto real = hn::Zero(d);
        auto imaginary = real;
        auto mirrorReal = real;
        auto mirrorImaginary = real;
        hn::LoadInterleaved2(d, paired + 2 * i, real, imaginary);
        hn::LoadInterleaved2(d, paired + 2 * (last - i) - 2 * (hn::Lanes(d) - 1), mirrorReal, mirrorImaginary);
        mirrorReal = hn::Reverse(d, mirrorReal);
        mirrorImaginary = hn::Reverse(d, mirrorImaginary);
        // Twice the transform of the odd samples, which is turned and added to that of the even ones.
        const auto oddReal = imaginary + mirrorImaginary;
        const auto oddImaginary = mirrorReal - real;
        const auto cosine = hn::LoadU(d, cosines + i);
        const auto sine = hn::LoadU(d, sines + i);
        real = hn::MulAdd(cosine, oddReal, hn::MulAdd(sine, oddImaginary, real + mirrorReal));
        imaginary = hn::MulAdd(cosine, oddImaginary, hn::NegMulAdd(sine, oddReal, imaginary - mirrorImaginary));
        hn::StoreInterleaved2(real * hn::Set(d, 0.5F), imaginary * hn::Set(d, 0.5F), d, bins + 2 * i);
    }
}

void subtractVectors(const float* left, const float* right, float* out, std::size_t count)
{
    const hn::ScalableTag<float> d;
    std::size_t i = 0;
    for (; i + hn::Lanes(d) <= count; i += hn::Lanes(d))
        hn::StoreU(hn::LoadU(d, left + i) - hn::LoadU(d, right + i), d, out + i);
    for (; i < count; ++i)
        out[i] = left[i] - right[i];
}

/// Does whole vectors from `done` on, and returns where they end.
template <typename Tag>
HWY_INLINE std::size_t standardiseFrom(Tag d, std::size_t done, float* row, const float* means, const float* factors,
                                       std::size_t width, float bound)
{
    for (; done + hn::Lanes(d) <= width; done += hn::Lanes(d)) {
        const auto scaled = (hn::LoadU(d, row + done) - hn::LoadU(d, means + done)) * hn::LoadU(d, factors + done);
        const auto known = hn::IfThenZeroElse(hn::IsNaN(scaled), scaled);
        hn::StoreU(hn::Min(hn::Max(known, hn::Set(d, -bound)), hn::Set(d, bound)), d, row + done);
    }
    return done;
}

void standardiseRows(float* rows, std::size_t count, const float* means, const float* factors, std::size_t width,
                     float bound)
{
    for (float* row = rows; row != rows + count; row += width) {
        const std::size_t done = standardiseFrom(hn::ScalableTag<float>(), 0, row, means, factors, width, bound);
        standardiseFrom(hn::CappedTag<float, 1>(), done, row, means, factors, width, bound);
    }
}

bool allFinite(const float* values, std::size_t count)
{
    const hn::ScalableTag<float> d;
    std::size_t i = 0;
    for (; i + hn::Lanes(d) <= count; i += hn::Lanes(d))
        if (!hn::AllTrue(d, hn::IsFinite(hn::LoadU(d, values + i))))
            return false;
    for (; i < count; ++i)
        if (!std::isfinite(values[i]))
            return false;
    return true;
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ictoscope {

HWY_EXPORT(sumFrom);
HWY_EXPORT(findMoments);
HWY_EXPORT(scaleCentred);
HWY_EXPORT(scaleNorms);
HWY_EXPORT(untanglePairs);
HWY_EXPORT(subtractVectors);
HWY_EXPORT(standardiseRows);
HWY_EXPORT(allFinite);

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

void untangle(std::span<const std::complex<float>> paired, std::span<const float> cosines, std::span<const float> sines,
              std::span<std::complex<float>> bins)
{
    HWY_DYNAMIC_DISPATCH(untanglePairs)(reinterpret_cast<const float*>(paired.data()), paired.size() - 1,
                                        cosines.data(), sines.data(), reinterpret_cast<float*>(bins.data()),
                                        bins.size());
}

void subtract(std::span<const float> left, std::span<const float> right, std::span<float> out)
{
    HWY_DYNAMIC_DISPATCH(subtractVectors)(left.data(), right.data(), out.data(), out.size());
}

void standardise(std::span<float> rows, std::span<const float> means, std::span<const float> factors, float bound)
{
    HWY_DYNAMIC_DISPATCH(standardiseRows)(rows.data(), rows.size(), means.data(), factors.data(), means.size(), bound);
}

bool areFinite(std::span<const float> values)
{
    return HWY_DYNAMIC_DISPATCH(allFinite)(values.data(), values.size());
}

} // namespace ictoscope
#endif
