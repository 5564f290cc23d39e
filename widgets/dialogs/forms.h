#pragma once

#include <QString>

#include <optional>

class QDialog;
class QFormLayout;
class QListWidget;
class QPushButton;
class QWidget;

namespace ictoscope {

/// Ends a dialog's layout with Cancel and the accepting button, which it returns.
QPushButton* addDialogButtons(QDialog& dialog, const QString& acceptText = {});

/// Adds a labelled row, and gives the control that label as its accessible name.
void addField(QFormLayout& form, const QString& label, QWidget* control, const char* objectName = nullptr);

/// Moves the current item by that many rows. Returns whether there was room for it.
bool moveCurrentRow(QListWidget& list, int by);

/// One line, without stray blanks; nothing where the user cancels.
std::optional<QString> askForText(QWidget* parent, const QString& title, const QString& label,
                                  const QString& text = {});

} // namespace ictoscope
