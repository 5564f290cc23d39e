#pragma once

#include "engine/marks/marksources.h"
#include "engine/study/study.h"

#include <QHash>

namespace ictoscope {

/// Lists in Study::renamed, with a warning, the recordings that have left their marks behind under another name. The
/// study or the marks file tells which they are. `present` holds the paths of the readable recordings by their
/// ids.
void findRenamed(Study& study, const QHash<QString, QString>& present);

/// loadMarks() for one of a study's recordings, with any marks that it has left behind under another name. Returns also
/// whether it has a marks file. Throws Error.
std::pair<LoadedMarks, bool> loadCarriedMarks(const Study& study, std::size_t recording, const Progress& progress = {});

/// Renames the marks file of a recording that is no longer at `oldPath`, once its marks are saved at the new place. It
/// would otherwise be believed again if the recording came back.
void putMarksAside(const QString& oldPath);

} // namespace ictoscope
