#pragma once

class QWidget;

namespace ictoscope {

class Workspace;

/// Lets the user say which electrodes of the recording in view are grids, strips and shafts.
void editElectrodes(QWidget* parent, Workspace& workspace);

} // namespace ictoscope
