#pragma once

#include "engine/jobs/progress.h"
#include "engine/signal/quality/quality.h"

namespace ictoscope {

/// A stretch in which one channel has one fault.
struct PoorStretch {
    int channel = 0; ///< Index into the recording's channels.
    Span span;
    Fault fault = Fault::None;

    bool operator==(const PoorStretch&) const = default;
};

/// The poor stretches within the whole seconds that `span` touches, by channel and time. Reads that signal, on all
/// cores. Throws RecordingLost and Cancelled.
std::vector<PoorStretch> findPoorStretches(const Recording& recording, Span span, const Progress& progress = {});

/// A channel that is poor for so long that it is better left out.
struct PoorChannel {
    QString name;
    double share = 0;          ///< Of the time that was looked at.
    Fault fault = Fault::None; ///< The most frequent.
};

/// The channels that are poor for a third of the time and at least half a minute, worst first. Of long recordings it
/// reads half an hour, in evenly spread pieces. Time in which most channels are poor at once, as when the patient is
/// disconnected, counts against none. Throws RecordingLost and Cancelled.
std::vector<PoorChannel> findPoorChannels(const std::vector<RecordingPtr>& recordings, const Progress& progress = {});

} // namespace ictoscope
