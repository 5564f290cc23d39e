#pragma once

#include "engine/jobs/progress.h"
#include "engine/marks/mark.h"
#include "engine/recording/recording.h"

namespace ictoscope {

struct LoadedMarks {
    std::vector<Mark> marks; ///< Sorted.
    QStringList warnings;
};

/// A recording's marks: its marks file where one exists, otherwise its own annotations together with the tables beside
/// it, where one seizure from two sources counts once. Marks from those sources have the same ids at every call. Writes
/// nothing. Throws Error where a source cannot be understood, because going on would teach its seizures as background.
LoadedMarks loadMarks(const Recording& recording, const Progress& progress = {});

} // namespace ictoscope
