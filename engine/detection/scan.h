#pragma once

#include "engine/core/units.h"

#include <QStringList>

#include <cstdint>
#include <vector>

namespace ictoscope {

/// What a model made of one recording, window by window. Detections follow from it at any sensitivity without reading
/// the signal again.
struct Scan {
    static constexpr std::uint8_t certain = 254;
    static constexpr std::uint8_t unusable = 255;

    QStringList channels;                         ///< Trace names; none where the method has no verdict by channel.
    Seconds step = 1;                             ///< Each window stands for this long around its centre.
    std::vector<Seconds> centres;                 ///< Ascending. More than a step between two is a gap.
    std::vector<Seconds> knownAt;                 ///< The time of the last sample that each window needed.
    std::vector<float> probability;               ///< Of a seizure (or, for prediction, of one to come), by window.
    std::vector<std::uint8_t> channelProbability; ///< By window, then channel: 0 to `certain`, or `unusable`.
    bool complete = false;

    /// Adds windows that follow those already here.
    void append(const Scan& more);
    bool operator==(const Scan&) const = default;
};

} // namespace ictoscope
