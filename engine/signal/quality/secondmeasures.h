#pragma once

#include <span>
#include <vector>

// Vector kernels for judging one second of a channel. They need at least 16 samples, or steps.
namespace ictoscope {

struct Extent {
    float lowest = 0;
    float highest = 0;
    float mean = 0;
    /// Whether over half of the samples equal the lowest or the highest.
    bool staysAtEnds = false;
};
Extent extentOf(std::span<const float> samples);

struct Spread {
    float variance = 0;
    /// The summed power of the projections on the waves.
    float wavePower = 0;
};
/// The waves are up to four sines of amplitude 1, no shorter than the samples.
Spread spreadOf(std::span<const float> samples, float mean, std::span<const std::vector<float>> waves);

/// Of the differences between samples that lie `lag` apart.
struct Steps {
    float largestRise = 0;
    float largestFall = 0;
    float meanSize = 0;
};
Steps stepsOf(std::span<const float> samples, std::size_t lag);

} // namespace ictoscope
