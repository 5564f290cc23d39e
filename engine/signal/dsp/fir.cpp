#include "engine/signal/dsp/fir.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/signal/dsp/fir.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// Computes whole vectors from `done` on, and returns where they end.
template <typename Tag>
HWY_INLINE std::size_t correlateRest(Tag d, const float* in, const float* taps, std::size_t tapCount, float* out,
                                     std::size_t done, std::size_t count)
{
    for (; done + hn::Lanes(d) <= count; done += hn::Lanes(d)) {
        auto sum = hn::Zero(d);
        for (std::size_t k = 0; k < tapCount; ++k)
            sum = hn::MulAdd(hn::Set(d, taps[k]), hn::LoadU(d, in + done + k), sum);
        hn::StoreU(sum, d, out + done);
    }
    return done;
}

void correlateVectors(const float* in, const float* taps, std::size_t tapCount, float* out, std::size_t count)
{
    const hn::ScalableTag<float> d;
    const std::size_t lanes = hn::Lanes(d);
    std::size_t done = 0;
    // Four sums at a time hide the latency of the multiply-add.
    for (; done + 4 * lanes <= count; done += 4 * lanes) {
        auto first = hn::Zero(d);
        auto second = first;
        auto third = first;
        auto fourth = first;
        for (std::size_t k = 0; k < tapCount; ++k) {
            const auto tap = hn::Set(d, taps[k]);
            const float* from = in + done + k;
            first = hn::MulAdd(tap, hn::LoadU(d, from), first);
            second = hn::MulAdd(tap, hn::LoadU(d, from + lanes), second);
            third = hn::MulAdd(tap, hn::LoadU(d, from + 2 * lanes), third);
            fourth = hn::MulAdd(tap, hn::LoadU(d, from + 3 * lanes), fourth);
        }
        hn::StoreU(first, d, out + done);
        hn::StoreU(second, d, out + done + lanes);
        hn::StoreU(third, d, out + done + 2 * lanes);
        hn::StoreU(fourth, d, out + done + 3 * lanes);
    }
    done = correlateRest(d, in, taps, tapCount, out, done, count);
    correlateRest(hn::CappedTag<float, 1>(), in, taps, tapCount, out, done, count);
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ictoscope {

HWY_EXPORT(correlateVectors);

void correlate(std::span<const float> in, std::span<const float> taps, std::span<float> out)
{
    HWY_DYNAMIC_DISPATCH(correlateVectors)(in.data(), taps.data(), taps.size(), out.data(), out.size());
}

} // namespace ictoscope
#endif
