#pragma once

#include "engine/study/study.h"

class QDir;

/// The keys that version 2 of the study file added. Each is written only where the study has something for it. Paths
/// are relative to `base`.
namespace ictoscope {

QJsonObject extrasToJson(const Study& study, const QDir& base);
/// Throws DamagedField.
void readExtras(const QJsonObject& content, const QDir& base, Study& study);

} // namespace ictoscope
