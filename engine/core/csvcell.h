#pragma once

#include <QString>

namespace ictoscope {

/// Whether csvTextCell() puts an apostrophe before this text, because a spreadsheet would run it as a formula. Text
/// that starts with an apostrophe gets one too, so that taking one away is always right.
bool needsFormulaGuard(const QString& text);

/// Text as one cell of a CSV table: guarded against spreadsheets, and quoted where any usual separator would split it.
QString csvTextCell(QString text);

} // namespace ictoscope
