#pragma once

#include "engine/marks/mark.h"
#include "engine/recording/recording.h"

namespace ictoscope {

/// A recording with what is known about it, as training and evaluation take it.
struct LabelledRecording {
    RecordingPtr recording;
    /// Seizures teach the ictal class, and rejected marks are hard negatives. All other time is background.
    std::vector<Mark> marks;
    /// Time that is not taught as background, because nobody has confirmed that it is.
    std::vector<Span> unreviewed;
    QStringList badChannels;
    /// Where the recording starts on its patient's timeline.
    Seconds timelineStart = 0;
    /// Equal for the recordings of one patient.
    int patient = 0;
    /// Time that training does not look at, because a model will be tested on it.
    std::vector<Span> withheld;
};

} // namespace ictoscope
