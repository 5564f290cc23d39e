#pragma once

#include <cstdint>
#include <span>

namespace ictoscope {

/// One little-endian two's-complement sample of 2 or 3 bytes.
inline std::int32_t digitalSample(const char* bytes, int bytesPerSample)
{
    const auto byte = [bytes](int index) { return static_cast<std::int32_t>(static_cast<std::uint8_t>(bytes[index])); };
    const std::int32_t stored = byte(0) | byte(1) << 8 | (bytesPerSample == 3 ? byte(2) << 16 : 0);
    const std::int32_t signBit = 1 << (8 * bytesPerSample - 1);
    return (stored ^ signBit) - signBit;
}

/// Fills `out` with `gain * sample + offset`, correct to single precision even where the two terms nearly cancel.
void decodeSamples(const char* bytes, int bytesPerSample, double gain, double offset, std::span<float> out);

/// Deals `frames` of one word for each of `channels` out to rows, which start `stride` words apart.
void dealOut(std::span<const std::uint16_t> frames, std::size_t channels, std::uint16_t* rows, std::size_t stride);
void dealOut(std::span<const std::uint32_t> frames, std::size_t channels, std::uint32_t* rows, std::size_t stride);

} // namespace ictoscope
