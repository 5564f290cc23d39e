#pragma once

#include "engine/study/study.h"

class QDir;

/// The keys that version 2 of the study file added. Each is written only where the study has something for it. Paths
/// are relative to `base`.
namespace ictoscope {

QJsonObject extrasToJson(const Study& study, const QDir& base);
/// The same for the keys of version 3.
QJsonObject coverageToJson(const Study& study);
/// Reads those of both. Throws DamagedField.
void readExtras(const QJsonObject& content, const QDir& base, Study& study);

/// How onsets are computed and drawn, and the report's figures. Empty where a program of version 2 would lose nothing.
QJsonObject figuresToJson(const Study& study, const QDir& base);
/// After readExtras(). Throws DamagedField.
void readFigures(const QJsonObject& content, const QDir& base, Study& study);

} // namespace ictoscope
