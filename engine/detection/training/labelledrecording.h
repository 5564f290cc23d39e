#pragma once

#include "engine/core/random.h"
#include "engine/marks/mark.h"
#include "engine/recording/recording.h"
#include "engine/recording/recordingid.h"
#include "engine/signal/electrodes/geometry.h"

namespace ictoscope {

/// One of `count` random shares of all windows; none where `count` is 0.
struct WindowShare {
    int index = 0;
    int count = 0;

    bool holds(Seconds centre) const
    {
        return count > 0 && std::cmp_equal(Random(std::llround(centre * 1000)).below(count), index);
    }
};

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
    /// The same for single windows, whose neighbours are still trained on.
    WindowShare withheldWindows;
    /// Its id in the study that it comes from, if any.
    RecordingId id;
    /// Those that have been set in its study.
    ElectrodeShapes electrodeShapes;
};

} // namespace ictoscope
