#pragma once

#include "engine/study/study.h"

namespace ictoscope {

/// The study that belongs at `path`, with its recordings listed but not opened, and with the edits that its stand-in
/// holds. Throws Error.
Study readStudyFile(const QString& path);

/// Keeps any models that another window has added meanwhile. To remove a model, delete its file first.
void saveStudy(const Study& study);
/// Saves only what has changed since `before`, on top of whatever another window has saved meanwhile.
void saveStudyChanges(const Study& before, const Study& study);
/// The same. Returns what the file now holds, and adds what the user should be told.
Study saveStudyChanges(const Study& before, const Study& study, QStringList& notices);

/// The content of a study's file, and the study of such content that belongs at `path`. Throws DamagedField.
QJsonObject studyToJson(const Study& study);
Study studyFromJson(const QJsonObject& content, const QString& path);

QJsonObject montageToJson(const Montage& montage);
/// Throws DamagedField.
Montage montageFromJson(const QJsonObject& object);

} // namespace ictoscope
