#pragma once

#include "engine/jobs/progress.h"
#include "engine/marks/mark.h"
#include "engine/recording/recording.h"

namespace ictoscope {

struct LoadedMarks {
    std::vector<Mark> marks; ///< Sorted.
    QStringList warnings;
    /// A table beside the recording speaks of it, if only to say that it has no seizure.
    bool labelled = false;
};

/// A recording's marks: its marks file where one exists, otherwise its own annotations together with the tables beside
/// it, where one seizure from two sources counts once. Marks from those sources have the same ids at every call. Writes
/// nothing. Throws Error where a source cannot be understood, because going on would teach its seizures as background.
LoadedMarks loadMarks(const Recording& recording, const Progress& progress = {});

/// For viewing: a table that cannot be understood becomes a warning. A damaged marks file still throws.
LoadedMarks loadMarksLeniently(const Recording& recording, const Progress& progress = {});

/// The tables that are named after a recording and exist beside it: NAME_events.tsv, NAME.edf.seizures, NAME.csv_bi.
QStringList tablesBeside(const QString& recordingPath);

} // namespace ictoscope
