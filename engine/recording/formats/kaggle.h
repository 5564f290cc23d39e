#pragma once

#include <QStringList>

namespace ictoscope {

/// In `paths`, which are in natural order, puts one name in the place of each series of short consecutive clips, such
/// as Patient_1_ictal_segment_1.mat and those after it. No file has that name, but it opens as one recording.
void joinClipSeries(QStringList& paths);

/// Whether `path` is such a name, and its clips are there.
bool isClipSeries(const QString& path);

} // namespace ictoscope
