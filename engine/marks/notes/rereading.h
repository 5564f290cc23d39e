#pragma once

#include "engine/marks/markchanges.h"

namespace ictoscope {

/// What a recording's `current` marks need once its notes, which gave `before`, give `after`. A mark that the user has
/// edited or deleted since stays as they left it.
std::vector<MarkChange> changesOnRereading(const QString& recordingPath, const std::vector<Mark>& current,
                                           const std::vector<Mark>& before, const std::vector<Mark>& after);

} // namespace ictoscope
