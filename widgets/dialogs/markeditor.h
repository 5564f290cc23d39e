#pragma once

#include "widgets/workspace/markcommands.h"

class QWidget;

namespace ictoscope {

/// A dialog for the type, times, channels, note and author of the picked mark.
void editCurrentMark(QWidget* parent, Workspace& workspace, MarkCommands& markCommands);

} // namespace ictoscope
