#pragma once

#include "widgets/workspace/marking.h"

class QWidget;

/// Dialogs of a few fields, each of which carries out what the user has entered.
namespace ictoscope {

/// Type, times, channels, note and author of the picked mark.
void editCurrentMark(QWidget* parent, Workspace& workspace, Marking& marking);
void askForTime(QWidget* parent, Workspace& workspace);
/// Has the user lay a ruler on the screen, so that millimetres are true.
void calibrateScreen(QWidget* parent, Workspace& workspace);

/// One line, without stray blanks; nothing where the user cancels.
std::optional<QString> askForText(QWidget* parent, const QString& title, const QString& label,
                                  const QString& text = {});

} // namespace ictoscope
