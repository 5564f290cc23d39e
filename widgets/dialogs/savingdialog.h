#pragma once

#include "widgets/workspace/saver.h"

class QWidget;

namespace ictoscope {

/// Returns whether a study may be left: at once where all is saved, or else once it is, or where the user gives the
/// edits up. Meanwhile a message says what is being waited for.
bool awaitSaving(QWidget* parent, Saver& saver);

} // namespace ictoscope
