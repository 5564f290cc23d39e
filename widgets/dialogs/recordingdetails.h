#pragma once

#include <QString>

class QWidget;

/// About the recording in view, which there must be. Both leave out names and dates while identity is hidden.
namespace ictoscope {

class Workspace;

/// The patient, the date, the sampling rate and the number of channels.
QString recordingLine(const Workspace& workspace);
void showRecordingDetails(QWidget* parent, const Workspace& workspace);

} // namespace ictoscope
