#pragma once

#include "engine/marks/marksources.h"

namespace ictoscope {

/// The annotations of `source` as marks of `recording`, which may be the same file; `shift` is added to their onsets.
/// The marks have no ids yet.
LoadedMarks marksFromAnnotations(const Recording& source, const Recording& recording, Seconds shift,
                                 const Progress& progress = {});

/// The recording's own name for a channel however it is spelled; null where it has no such channel and none that could
/// be derived.
QString channelNamed(const Recording& recording, const QString& name);

} // namespace ictoscope
