#pragma once

#include "engine/marks/mark.h"

#include <optional>

namespace ictoscope {

/// NAME.marks.json beside the recording, or its stand-in in the user's data folder; the later written where both exist.
std::optional<QString> existingMarksFile(const QString& recordingPath);

/// The place beside the recording, whether or not a file is there.
QString marksFileOf(const QString& recordingPath);

/// Throws Error for a damaged file or a newer format.
std::vector<Mark> readMarksFile(const QString& path);
/// A recording's marks from existingMarksFile(). Where someone has since saved marks beside the recording, those that
/// only the stand-in holds are kept too. Nothing where there is no file.
std::optional<std::vector<Mark>> readStoredMarks(const QString& recordingPath);

/// Returns the bytes that it wrote. The recording's extension is noted, to tell NAME.edf's marks from NAME.bdf's.
QByteArray writeMarksFile(const QString& path, const std::vector<Mark>& marks, const QString& recordingPath = {});

} // namespace ictoscope
