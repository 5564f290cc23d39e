#pragma once

#include "engine/detection/detection.h"
#include "engine/marks/mark.h"

#include <optional>
#include <span>

namespace ictoscope {

/// More detected time in one recording than seizures are likely to account for.
struct FlaggedTime {
    double share = 0; ///< Of the recording's signal.
    Span longest;     ///< The longest stretch of it.
};

/// The time of `detections` that no mark explains, where that is a quarter of the signal and at least 90 s, or else
/// half an hour. A seizure explains the minutes around it, and a rejection its own time.
std::optional<FlaggedTime> excessivelyFlagged(std::span<const Detection> detections, std::span<const Mark> marks,
                                              Seconds signalDuration);

} // namespace ictoscope
