#pragma once

#include <QString>

class QWidget;

namespace ictoscope {

class Workspace;

/// Lets the user give single traces a sensitivity and filters of their own. It starts with `trace`, or else with the
/// first chosen one or the ECG.
void askForTraceDisplay(QWidget* parent, Workspace& workspace, QString trace = {});

} // namespace ictoscope
