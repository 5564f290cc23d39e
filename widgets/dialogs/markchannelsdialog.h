#pragma once

#include "widgets/workspace/markcommands.h"

class QWidget;

namespace ictoscope {

/// Gives several marks the same channels, which are typed, ticked or dragged over. It lists the seizures and any other
/// marks among `selected`, which start out ticked.
void setChannelsOfMarks(QWidget* parent, Workspace& workspace, MarkCommands& markCommands,
                        const std::vector<StudyEvent>& selected);

} // namespace ictoscope
