#pragma once

#include "engine/marks/tables/tablecolumns.h"

namespace ictoscope {

/// One sheet of a file of marks, with what its columns seem to hold.
struct MarkSheet {
    Table table;
    ColumnLayout layout;
};

/// A file of marks of any format, as rows and columns.
struct MarkTable {
    QString path;
    std::vector<MarkSheet> sheets; ///< At least one.
    bool timesAreClock = false;    ///< The format says so.
    bool holdsAnnotations = false; ///< Most rows are expected to be notes.
    QStringList notices;           ///< How the file was read.
    QStringList warnings;
    bool listsSeizures = false;    ///< The format says that a kind such as "focal" is a seizure's.
    bool countsStoredTime = false; ///< The format says that its times leave out the recording's gaps.
    /// It belongs to a data set's task, so a row is no seizure unless it says so.
    bool listsTrials = false;
};

/// Whether a BIDS name has a task other than the monitoring itself, as a ward's recordings have.
bool isNamedAfterATask(const QString& path);

/// Tells the format from the content: delimited text, an xlsx workbook, a CHB-MIT summary or .seizures file, a Siena
/// list, another program's list, or the annotations of a recording, whose times become clock times. Throws Error.
MarkTable readMarkTable(const QString& path, const Progress& progress = {});

} // namespace ictoscope
