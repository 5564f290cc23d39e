#pragma once

#include "engine/jobs/progress.h"
#include "engine/marks/mark.h"
#include "engine/marks/notes/notemeanings.h"
#include "engine/recording/recording.h"

namespace ictoscope {

struct LoadedMarks {
    std::vector<Mark> marks; ///< Sorted.
    QStringList warnings;
    /// A table beside the recording speaks of it, if only to say that it has no seizure.
    bool labelled = false;
    /// How often each text occurs in the annotations and tables that were read.
    QMap<QString, int> labelCounts;
};

/// A recording's marks: its marks file where one exists, otherwise its own annotations together with the tables beside
/// it, where one seizure from two sources counts once. Marks from those sources have the same ids at every call. Writes
/// nothing. Throws Error where a source cannot be understood, because going on would teach its seizures as background.
LoadedMarks loadMarks(const Recording& recording, const Progress& progress = {});

/// For viewing: a table that cannot be understood becomes a warning. A damaged marks file still throws.
LoadedMarks loadMarksLeniently(const Recording& recording, const Progress& progress = {});

/// The same two, where a study or the command line says what some notes mean. The user's lasting meanings always count.
LoadedMarks loadMarks(const Recording& recording, const NoteMeanings& meanings, const Progress& progress);
LoadedMarks loadMarksLeniently(const Recording& recording, const NoteMeanings& meanings, const Progress& progress);

/// What the annotations and tables give under these meanings and no others, whether or not there is a marks file.
LoadedMarks marksOfSources(const Recording& recording, const NoteMeanings& meanings, const Progress& progress = {});

/// The names that are read as a recording's tables: NAME_events.tsv, NAME.edf.seizures, and those of TUH and SeizeIT.
QStringList tableNamesFor(const QString& recordingPath);

/// Those of them that exist beside it; of TUH's several forms of the same marks, only one. Also an events table that it
/// inherits in a data set, and a Persyst layout with comments on it.
QStringList tablesBeside(const QString& recordingPath);

} // namespace ictoscope
