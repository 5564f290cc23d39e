#pragma once

#include <QString>

class QLabel;
class QWidget;

/// Qt guesses whether a text is markup. Labels, notes and file names must never be taken for it.
namespace ictoscope {

QString plainToolTip(const QString& text);
/// For menus, buttons and tabs, where an ampersand would mark a shortcut.
QString plainMenuText(QString text);
/// At most `longest` characters, and an ellipsis where there were more.
QString shortened(const QString& text, qsizetype longest);
/// Numbers that were written in the C locale, as the user writes them.
QString withLocalDecimals(QString text);
/// A wrapping label that shows its text as it is.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
/// Gives a control the name that a screen reader speaks, and its tooltip.
void describe(QWidget* control, const QString& name, const QString& toolTip = {});
/// Blocks until the user has read it.
void showMessage(QWidget* parent, const QString& text);
/// Whether the user chose `action` over Cancel.
bool confirm(QWidget* parent, const QString& question, const QString& action);

} // namespace ictoscope
