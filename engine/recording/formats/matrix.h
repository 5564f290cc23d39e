#pragma once

#include "engine/recording/recording.h"

namespace ictoscope {

/// A bare matrix of samples, as text or in a MATLAB file. Its longer side is time. A first line of text names the
/// channels, and a first column that only counts the time is left out. The recording's warnings say how it was read.
/// Throws Error, and UsageError for a rate that makes no sense.
RecordingPtr openMatrix(const QString& path, Hertz rate, const QString& unit, const Progress& progress = {});

} // namespace ictoscope
