#pragma once

#include "widgets/workspace/workspace.h"

class QWidget;

namespace ictoscope {

/// Has the user lay a ruler on the screen, so that millimetres are true.
void calibrateScreen(QWidget* parent, Workspace& workspace);

} // namespace ictoscope
