#pragma once

#include <QString>

class QDialog;
class QFormLayout;
class QLayout;
class QPushButton;
class QWidget;

namespace ictoscope {

/// Ends a dialog's layout with Cancel and the accepting button, which it returns.
QPushButton* addDialogButtons(QDialog& dialog, const QString& acceptText = {});

/// Adds a labelled row, and gives the control that label as its accessible name.
void addField(QFormLayout& form, const QString& label, QWidget* control, const char* objectName = nullptr);

} // namespace ictoscope
