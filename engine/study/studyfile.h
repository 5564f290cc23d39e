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
Study mergeIntoStudyFile(const Study& before, const Study& study, QStringList& notices);

struct StudyExchange {
    /// The study with all that its file holds; none where there is no news.
    std::optional<Study> stored;
    QByteArray stamp; ///< For the next exchange.
    QString standIn;  ///< Where it has been saved, if not in its own place.
    QString problem;  ///< Why it could not be saved.
    QStringList notices;
};
/// Saves a study that `isEdited` since `before`, or whose stand-in can now join its file. Otherwise it reads the file,
/// where that has changed since `stamp`.
StudyExchange exchangeStudy(const Study& before, const Study& study, bool isEdited, const QByteArray& stamp);

/// The content of a study's file, and the study of such content that belongs at `path`. Throws DamagedField.
QJsonObject studyToJson(const Study& study);
Study studyFromJson(const QJsonObject& content, const QString& path);

QJsonObject montageToJson(const Montage& montage);
/// Throws DamagedField.
Montage montageFromJson(const QJsonObject& object);

} // namespace ictoscope
