#pragma once

#include "engine/detection/training/labelledrecording.h"

#include <optional>

namespace ictoscope {

/// Knows which recordings hold the same time: those of one patient whose clocks overlap, and any that hold the same
/// samples from their start on, as a copy or a clip does. It reads a record or so of each, and refers to the
/// recordings, which must outlive it. Throws RecordingLost.
class Overlaps {
public:
    explicit Overlaps(const std::vector<LabelledRecording>& recordings);

    /// A stretch of one recording in the time of another; empty where the other does not hold it.
    Span sharedTime(std::size_t recording, Span stretch, std::size_t other) const;

private:
    const std::vector<LabelledRecording>& m_recordings;
    std::vector<std::size_t> m_originals; ///< For each, the first recording with the same samples.
};

} // namespace ictoscope
