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

#if HWY_TARGET != HWY_SCALAR
/// Transposes as many frames and channels as a vector of 128 bits has words.
template <typename Word>
HWY_INLINE void dealSquare(const Word* frames, std::size_t channels, Word* rows, std::size_t stride)
{
    const hn::Full128<Word> d;
    constexpr std::size_t size = 16 / sizeof(Word);
    hn::Vec<decltype(d)> square[size];
    hn::Vec<decltype(d)> before[size];
    HWY_UNROLL(8)
    for (std::size_t i = 0; i < size; ++i)
        square[i] = hn::LoadU(d, frames + i * channels);
    HWY_UNROLL(3)
    for (std::size_t round = 1; round < size; round *= 2) {
        HWY_UNROLL(8)
        for (std::size_t i = 0; i < size; ++i)
            before[i] = square[i];
        HWY_UNROLL(4)
        for (std::size_t i = 0; i < size / 2; ++i) {
            square[2 * i] = hn::InterleaveLower(d, before[i], before[i + size / 2]);
            square[2 * i + 1] = hn::InterleaveUpper(d, before[i], before[i + size / 2]);
        }
    }
    HWY_UNROLL(8)
    for (std::size_t i = 0; i < size; ++i)
        hn::StoreU(square[i], d, rows + i * stride);
}
#endif

template <typename Word>
HWY_INLINE void dealWords(const Word* frames, std::size_t count, std::size_t channels, Word* rows, std::size_t stride)
{
#if HWY_TARGET != HWY_SCALAR
    if (constexpr std::size_t size = 16 / sizeof(Word); count >= size && channels >= size) {
        // The last square overlaps the one before it.
        for (std::size_t nextChannel = 0; nextChannel < channels; nextChannel += size) {
            const std::size_t channel = std::min(nextChannel, channels - size);
            for (std::size_t next = 0; next < count; next += size) {
                const std::size_t frame = std::min(next, count - size);
                dealSquare(frames + frame * channels + channel, channels, rows + channel * stride + frame, stride);
            }
        }
        return;
    }
#endif
    for (std::size_t channel = 0; channel < channels; ++channel)
        for (std::size_t frame = 0; frame < count; ++frame)
            rows[channel * stride + frame] = frames[frame * channels + channel];
}

void dealShortWords(const std::uint16_t* frames, std::size_t count, std::size_t channels, std::uint16_t* rows,
                    std::size_t stride)
{
    dealWords(frames, count, channels, rows, stride);
}

void dealLongWords(const std::uint32_t* frames, std::size_t count, std::size_t channels, std::uint32_t* rows,
                   std::size_t stride)
{
    dealWords(frames, count, channels, rows, stride);
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ictoscope {

HWY_EXPORT(decodeVectors);
HWY_EXPORT(dealShortWords);
HWY_EXPORT(dealLongWords);

void dealOut(std::span<const std::uint16_t> frames, std::size_t channels, std::uint16_t* rows, std::size_t stride)
{
    HWY_DYNAMIC_DISPATCH(dealShortWords)(frames.data(), frames.size() / channels, channels, rows, stride);
}

void dealOut(std::span<const std::uint32_t> frames, std::size_t channels, std::uint32_t* rows, std::size_t stride)
{
    HWY_DYNAMIC_DISPATCH(dealLongWords)(frames.data(), frames.size() / channels, channels, rows, stride);
}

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
