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
    /// The probability of a window without a usable channel; that of any other is above it.
    static constexpr float noVote = 0;

    static bool isIctal(std::uint8_t level) { return level > certain / 2 && level != unusable; }

    QStringList channels;                         ///< Trace names; none where the method has no verdict by channel.
    Seconds step = 1;                             ///< Each window stands for this long around its centre.
    std::vector<Seconds> centres;                 ///< Ascending. More than a step between two is a gap.
    std::vector<Seconds> knownAt;                 ///< The time of the last sample that each window needed.
    std::vector<float> probability;               ///< Of a seizure (or, for prediction, of one to come), by window.
    std::vector<std::uint8_t> channelProbability; ///< By window, then channel: 0 to `certain`, or `unusable`.
    bool complete = false;
    /// `probability` as it was before the model's guard lowered it; empty where the model has none.
    std::vector<float> unguarded;

    /// The windows whose centres lie in `span`, as first and end.
    std::pair<std::size_t, std::size_t> windowsIn(Span span) const;
    /// Adds windows that follow those already here. A resumed scan repeats its last few, which replace the old ones.
    void append(const Scan& more);
    void keepFirst(std::size_t count);
    bool operator==(const Scan&) const = default;
};

} // namespace ictoscope
