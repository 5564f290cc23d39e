#include "engine/recording/decode.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/recording/decode.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// Decodes as many whole vectors as `count` holds, and returns how many samples that was.
std::size_t decodeVectors(const char* bytes, std::size_t count, float zero, float gain, float rest, float* out)
{
    const hn::ScalableTag<float> floats;
    const hn::RebindToSigned<decltype(floats)> integers;
    const hn::Rebind<std::int16_t, decltype(floats)> shorts;
    const std::size_t lanes = hn::Lanes(floats);
    std::size_t i = 0;
    for (; i + lanes <= count; i += lanes) {
        const auto stored = hn::LoadU(shorts, reinterpret_cast<const std::int16_t*>(bytes) + i);
        const auto centred = hn::Sub(hn::ConvertTo(floats, hn::PromoteTo(integers, stored)), hn::Set(floats, zero));
        hn::StoreU(hn::MulAdd(centred, hn::Set(floats, gain), hn::Set(floats, rest)), floats, out + i);
    }
    return i;
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ictoscope {

HWY_EXPORT(decodeVectors);

void decodeSamples(const char* bytes, int bytesPerSample, double gain, double offset, std::span<float> out)
{
    std::size_t i = 0;
    if (bytesPerSample == 2 && std::endian::native == std::endian::little && gain != 0) {
        // Subtracting the digital value nearest to zero volts is exact, and leaves no large terms to cancel.
        const double zero = std::clamp(std::round(-offset / gain), -65536.0, 65536.0);
        i = HWY_DYNAMIC_DISPATCH(decodeVectors)(bytes, out.size(), static_cast<float>(zero), static_cast<float>(gain),
                                                static_cast<float>(offset + gain * zero), out.data());
    }
    for (; i < out.size(); ++i)
        out[i] = static_cast<float>(gain * digitalSample(bytes + i * bytesPerSample, bytesPerSample) + offset);
}

} // namespace ictoscope
#endif
