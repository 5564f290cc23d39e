#pragma once

#include "engine/study/study.h"

/// Work on a read-only folder is saved in the user's data folder, under that folder's path. But a disc or a share may
/// come back under another path, so these two also find the work by the recordings' identities. Neither throws.
namespace ictoscope {

/// Notes where the study's stand-ins are, if it has any.
void rememberStandIns(const Study& study);

/// Puts out of this study's way the stand-ins that were kept for other recordings at its path, where those find them
/// again. Returns whether there were any; the study must then be opened again.
bool putForeignStandInsAside(const Study& study);

/// Copies the stand-ins that these recordings have under another path to this one, once. Returns whether there were
/// any; the study must then be opened again.
bool recoverStandIns(const Study& study);

} // namespace ictoscope
