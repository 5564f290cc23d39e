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
/// Returns the bytes that it wrote.
QByteArray writeMarksFile(const QString& path, const std::vector<Mark>& marks);

} // namespace ictoscope
