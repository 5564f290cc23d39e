#pragma once

#include "widgets/workspace/workspace.h"

class QWidget;

namespace ictoscope {

/// Asks for a clock time or an elapsed time, and turns to it.
void askForTime(QWidget* parent, Workspace& workspace);

} // namespace ictoscope
