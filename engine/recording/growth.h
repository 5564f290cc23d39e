#pragma once

#include "engine/jobs/progress.h"
#include "engine/recording/recording.h"
#include <functional>

namespace ictoscope {

/// Whether its file now holds more signal than when it was opened. False where that cannot be told.
bool hasGrown(const Recording& recording);

struct GrowthWatch {
    /// Watching ends once the recording's files have not changed for this long.
    Seconds idleLimit = 30;
    /// What the file must go on from; null for whatever it is at the first look.
    RecordingPtr known;
    /// Called at the first look and after each change. Where it throws RecordingLost, the next look tries again.
    std::function<void(const RecordingPtr& recording)> onGrown;
    /// Called once where no new signal has come for half a minute, and again only after some has.
    std::function<void()> onStalled;
};

/// Looks at a recording of any format twenty times a second, on the calling thread. Throws Error where it stays
/// unreadable, RecordingLost where another takes its place, and
/// Cancelled.
void watchGrowth(const QString& path, const GrowthWatch& watch, const Progress& progress = {});

} // namespace ictoscope
