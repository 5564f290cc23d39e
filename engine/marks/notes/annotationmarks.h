#pragma once

#include "engine/marks/marksources.h"

namespace ictoscope {

/// The recording's own annotations as marks, which have no ids yet.
LoadedMarks marksFromAnnotations(const Recording& recording, const NoteMeanings& meanings,
                                 const Progress& progress = {});

/// The two parts of "text@@channel"; the second is empty for any other text.
std::pair<QString, QString> textAndChannel(const QString& annotation);

/// The recording's own name for a channel however it is spelled; null where it has no such channel and none that could
/// be derived.
QString channelNamed(const Recording& recording, const QString& name);

} // namespace ictoscope
