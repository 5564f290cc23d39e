#pragma once

#include "engine/recording/recording.h"

namespace ictoscope {

/// Pieces of `duration`, one for each `stride` of signal whatever its gaps, and at least one where there is any signal.
/// All the time where they would touch.
std::vector<Span> samplePieces(const Recording& recording, Seconds duration, Seconds stride);

} // namespace ictoscope
