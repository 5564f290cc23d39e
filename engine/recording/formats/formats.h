#pragma once

#include "engine/jobs/progress.h"

#include <QStringList>

#include <optional>

namespace ictoscope {

struct Description;

/// The file that stands for the recording which `path` is a part of, such as the .vhdr of an .eeg; otherwise `path`.
QString mainFileOf(const QString& path);

/// None for a file that may be EDF or BDF, which have no fixed suffix. Throws Error, also for a format that is known
/// and not read.
std::optional<Description> describeOtherFormat(const QString& path, const Progress& progress);

/// Whether a file in a folder stands for a recording, going by its name and at most its first bytes.
bool isRecordingFile(const QString& path);

/// Such as "*.edf", for every file that may stand for a recording.
QStringList recordingPatterns();

/// Says that the file is of a format that is not read, and how to get an EDF; empty for any other.
QString unreadFormatProblem(const QString& path);

} // namespace ictoscope
