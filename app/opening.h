#pragma once

#include "engine/study/study.h"

/// Where the window's studies come from. Unlike openStudy(), this may write to the user's data folder.
namespace ictoscope {

/// The folder of a part of the demo patient, which is generated where it is not whole. The user's marks and models in
/// it are left alone.
QString ensureDemo(const QString& part, const Progress& progress);
bool isDemo(const Study& study);

/// openStudy(), with the work that was done while these recordings were read-only under another path.
Study openWithStandIns(const QStringList& inputs, const Progress& progress);

} // namespace ictoscope
