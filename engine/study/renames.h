#pragma once

#include "engine/study/study.h"

#include <QHash>

namespace ictoscope {

/// Lists in Study::renamed, with a warning, the recordings that have left their marks behind under another name. The
/// study or the marks file tells which they are. `present` holds the paths of the readable recordings by their
/// ids.
void findRenamed(Study& study, const QHash<QString, QString>& present);

/// Renames the marks file of a recording that is no longer at `oldPath`, once its marks are saved at the new place. It
/// would otherwise be believed again if the recording came back.
void putMarksAside(const QString& oldPath);

} // namespace ictoscope
