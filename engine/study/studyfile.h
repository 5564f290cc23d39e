#pragma once

#include "engine/study/study.h"

namespace ictoscope {

/// The study that belongs at `path`, with its recordings listed but not opened. Throws Error.
Study readStudyFile(const QString& path);

/// Keeps any models that another window has added meanwhile. To remove a model, delete its file first.
void saveStudy(const Study& study);
/// Saves only what has changed since `before`, on top of whatever another window has saved meanwhile.
void saveStudyChanges(const Study& before, const Study& study);

QJsonObject montageToJson(const Montage& montage);
/// Throws DamagedField.
Montage montageFromJson(const QJsonObject& object);

} // namespace ictoscope
