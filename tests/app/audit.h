#pragma once

#include <QStringList>

class QWidget;

/// What a careful user would find wrong with a window, dialog or menu as it is shown now. Each fault is one line.
namespace ictoscope::test {

/// Texts that are cut off, controls that are pushed out of sight, and a window too large for 1366 x 768.
QStringList clippedParts(QWidget& window);

/// Controls that a screen reader cannot name, and those that show neither a caption nor a tooltip.
QStringList unexplainedControls(QWidget& window);

/// Controls that Tab never reaches and no menu stands in for, a dialog in which Tab or Return surprises, and menu
/// entries without a letter of their own.
QStringList mouseOnlyControls(QWidget& window);

} // namespace ictoscope::test
