#pragma once

#include "engine/detection/search/bandhistogram.h"

namespace ictoscope {

/// Indexes into autofeatures::bands.
struct BandRange {
    std::size_t first = 0;
    std::size_t end = 0;
};

/// How far the three most raised of `bands` lie above the background, on average, as a natural logarithm of power.
/// There are at least three, and `logPowers` starts with the lowest of all bands.
inline float riseOf(std::span<const float> logPowers, const BandLevels& background, BandRange bands)
{
    std::array<float, 3> highest{-INFINITY, -INFINITY, -INFINITY};
    for (std::size_t band = bands.first; band < bands.end; ++band) {
        float sinking = logPowers[band] - background[band];
        for (float& kept : highest)
            sinking = std::min(std::exchange(kept, std::max(kept, sinking)), sinking);
    }
    return (highest[0] + highest[1] + highest[2]) / 3;
}

} // namespace ictoscope
