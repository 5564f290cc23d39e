#pragma once

#include <QStringList>

namespace ictoscope::cli {

/// Rows of equally many cells, in columns that line up.
QString alignedTable(const QList<QStringList>& rows);

/// One line of a table with tabs between its cells, in which tabs and line breaks become spaces.
QString tabbedLine(QStringList cells);

} // namespace ictoscope::cli
