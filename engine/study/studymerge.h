#pragma once

#include "engine/study/study.h"

namespace ictoscope {

/// `ours`, with all that someone else has changed in `theirs` since `base`, field by field. Where both have changed a
/// text both versions stay, and of two choices ours; `notices` says where that needs a look. The recordings are ours,
/// under the ids that `theirs` has given them, and those that it has added.
Study mergedStudy(Study base, Study ours, Study theirs, QStringList& notices);

/// What a window that has saved `own` goes on with, now that the file holds `stored`: all of that, but for its own
/// recordings and its own way of looking at them, which a colleague's choice must not change under a reader's eyes.
Study takenIn(const Study& own, Study stored);

} // namespace ictoscope
