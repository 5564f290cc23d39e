#include "engine/signal/quality/secondmeasures.h"

#include <algorithm>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/signal/quality/secondmeasures.cpp"
#include <hwy/foreach_target.h>

#include "engine/signal/dsp/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {

HWY_INLINE float sumOverLanes(Vector values)
{
    return hn::GetLane(hn::SumOfLanes(Floats(), values));
}

Extent findExtent(const float* samples, std::size_t count)
{
    const Floats d;
    const Vector origin = inAllLanes(samples[0]);
    Vector lowest = origin;
    Vector highest = origin;
    Vector sums = inAllLanes(0);
    const std::size_t whole = count - count % (2 * laneCount);
    for (std::size_t i = 0; i < whole; i += 2 * laneCount) {
        const Vector first = hn::LoadU(d, samples + i);
        const Vector second = hn::LoadU(d, samples + i + laneCount);
        lowest = hn::Min(lowest, hn::Min(first, second));
        highest = hn::Max(highest, hn::Max(first, second));
        sums = sums + ((first - origin) + (second - origin));
    }
    Extent extent{hn::GetLane(hn::MinOfLanes(d, lowest)), hn::GetLane(hn::MaxOfLanes(d, highest))};
    float sum = sumOverLanes(sums);
    for (std::size_t i = whole; i < count; ++i) {
        extent.lowest = std::min(extent.lowest, samples[i]);
        extent.highest = std::max(extent.highest, samples[i]);
        sum += samples[i] - samples[0];
    }
    extent.mean = samples[0] + sum / static_cast<float>(count);

    // Counting stops once half of the samples have been found between the ends.
    std::size_t between = 0;
    std::size_t i = 0;
    for (; i < whole && 2 * between < count; i += laneCount) {
        const Vector values = hn::LoadU(d, samples + i);
        between += hn::CountTrue(d, hn::And(values > inAllLanes(extent.lowest), values < inAllLanes(extent.highest)));
    }
    for (; i < count && 2 * between < count; ++i)
        between += samples[i] > extent.lowest && samples[i] < extent.highest ? 1 : 0;
    extent.staysAtEnds = 2 * between < count;
    return extent;
}

Spread findSpread(const float* samples, std::size_t count, float mean, std::span<const std::vector<float>> waves)
{
    const Floats d;
    // Where there are fewer than four waves, the samples stand in, and their sums are not used.
    const float* rows[4];
    Vector projections[4];
    HWY_UNROLL(4)
    for (std::size_t wave = 0; wave < 4; ++wave) {
        rows[wave] = wave < waves.size() ? waves[wave].data() : samples;
        projections[wave] = inAllLanes(0);
    }
    Vector squares = inAllLanes(0);
    const auto add = [&](std::size_t at, Vector centred) HWY_ATTR {
        squares = hn::MulAdd(centred, centred, squares);
        HWY_UNROLL(4)
        for (std::size_t wave = 0; wave < 4; ++wave)
            projections[wave] = hn::MulAdd(centred, hn::LoadU(d, rows[wave] + at), projections[wave]);
    };
    std::size_t i = 0;
    for (; i + laneCount <= count; i += laneCount)
        add(i, hn::LoadU(d, samples + i) - inAllLanes(mean));
    if (const std::size_t last = count - laneCount; i < count)
        add(last, hn::IfThenZeroElse(hn::FirstN(d, i - last), hn::LoadU(d, samples + last) - inAllLanes(mean)));
    Spread spread{sumOverLanes(squares) / static_cast<float>(count)};
    HWY_UNROLL(4)
    for (std::size_t wave = 0; wave < 4; ++wave) {
        const float amplitude = 2 * sumOverLanes(projections[wave]) / static_cast<float>(count);
        spread.wavePower += wave < waves.size() ? amplitude * amplitude / 2 : 0;
    }
    return spread;
}

Steps findSteps(const float* samples, std::size_t count, std::size_t lag)
{
    const Floats d;
    const auto stepsAt = [&](std::size_t at)
                             HWY_ATTR { return hn::LoadU(d, samples + at + lag) - hn::LoadU(d, samples + at); };
    Vector lowest = stepsAt(count - laneCount);
    Vector highest = lowest;
    Vector sizes = hn::IfThenZeroElse(hn::FirstN(d, laneCount - count % laneCount), hn::Abs(lowest));
    for (std::size_t i = 0; i + laneCount <= count; i += laneCount) {
        const Vector steps = stepsAt(i);
        lowest = hn::Min(lowest, steps);
        highest = hn::Max(highest, steps);
        sizes = sizes + hn::Abs(steps);
    }
    return {hn::GetLane(hn::MaxOfLanes(d, highest)), -hn::GetLane(hn::MinOfLanes(d, lowest)),
            sumOverLanes(sizes) / static_cast<float>(count)};
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ictoscope {

HWY_EXPORT(findExtent);
HWY_EXPORT(findSpread);
HWY_EXPORT(findSteps);

Extent extentOf(std::span<const float> samples)
{
    return HWY_DYNAMIC_DISPATCH(findExtent)(samples.data(), samples.size());
}

Spread spreadOf(std::span<const float> samples, float mean, std::span<const std::vector<float>> waves)
{
    return HWY_DYNAMIC_DISPATCH(findSpread)(samples.data(), samples.size(), mean, waves);
}

Steps stepsOf(std::span<const float> samples, std::size_t lag)
{
    return HWY_DYNAMIC_DISPATCH(findSteps)(samples.data(), samples.size() - lag, lag);
}

} // namespace ictoscope
#endif
