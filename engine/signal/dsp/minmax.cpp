#include "engine/signal/dsp/minmax.h"

#include <algorithm>
#include <limits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/signal/dsp/minmax.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// `count` is at least one vector; the last vector overlaps the one before.
template <typename Tag>
HWY_INLINE void extremesOf(Tag d, const float* values, std::size_t count, float& low, float& high)
{
    const std::size_t lanes = hn::Lanes(d);
    auto least = hn::LoadU(d, values + count - lanes);
    auto greatest = least;
    for (std::size_t i = 0; i + lanes < count; i += lanes) {
        least = hn::Min(least, hn::LoadU(d, values + i));
        greatest = hn::Max(greatest, hn::LoadU(d, values + i));
    }
    low = hn::GetLane(hn::MinOfLanes(d, least));
    high = hn::GetLane(hn::MaxOfLanes(d, greatest));
}

void columnExtremes(const float* samples, std::int64_t length, const std::int64_t* edges, std::size_t columns,
                    float* lows, float* highs)
{
    const hn::ScalableTag<float> wide;
    const hn::CappedTag<float, 4> narrow;
    for (std::size_t column = 0; column < columns; ++column) {
        const std::int64_t first = std::clamp<std::int64_t>(edges[column], 0, length);
        const auto count = static_cast<std::size_t>(std::clamp(edges[column + 1], first, length) - first);
        float low = std::numeric_limits<float>::infinity();
        float high = -low;
        if (count >= 2 * hn::Lanes(wide)) {
            extremesOf(wide, samples + first, count, low, high);
        } else if (count >= hn::Lanes(narrow)) {
            extremesOf(narrow, samples + first, count, low, high);
        } else {
            for (std::size_t i = 0; i < count; ++i) {
                low = std::min(low, samples[first + i]);
                high = std::max(high, samples[first + i]);
            }
        }
        lows[column] = low;
        highs[column] = high;
    }
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ictoscope {

HWY_EXPORT(columnExtremes);

void columnMinMax(std::span<const float> samples, std::span<const std::int64_t> edges, std::span<float> lows,
                  std::span<float> highs)
{
    HWY_DYNAMIC_DISPATCH(columnExtremes)(samples.data(), std::ssize(samples), edges.data(), lows.size(), lows.data(),
                                         highs.data());
}

} // namespace ictoscope
#endif
