#pragma once

#include <QMap>
#include <QStringList>

#include <optional>

class QJsonObject;

namespace ictoscope {

/// What a user can say that the text of a note means.
enum class NoteMeaning { SeizureStart, SeizureEnd, Seizure, Spike, Artefact, Note };

/// By noteKey(). These outrank Ictoscope's own reading of a text.
using NoteMeanings = QMap<QString, NoteMeaning>;

/// The same for texts that differ only in letter case and blanks.
QString noteKey(const QString& text);

/// The names on the command line and in files, in the order of NoteMeaning.
QStringList noteMeaningKeys();
QString noteMeaningTitle(NoteMeaning meaning);

QJsonObject toJson(const NoteMeanings& meanings);
/// Throws DamagedField.
NoteMeanings noteMeaningsFromJson(const QJsonObject& object);

/// What the user has said for every study, with `own` on top. Throws Error where their file is damaged.
NoteMeanings withLastingMeanings(const NoteMeanings& own = {});
/// Throws Error.
void storeLastingMeanings(const NoteMeanings& meanings);

} // namespace ictoscope
