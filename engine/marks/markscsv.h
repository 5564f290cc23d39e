#pragma once

#include "engine/marks/mark.h"
#include "engine/marks/tables/tablecolumns.h"

#include <QDateTime>

namespace ictoscope {

/// The marks of one recording, for a table that may hold those of several.
struct RecordingMarks {
    QString fileName;
    QDateTime start; ///< Invalid where unknown.
    std::vector<Mark> marks;
};

/// Every field of every mark but its id, as UTF-8 CSV that importMarks() reads back unchanged. Text that a spreadsheet
/// would run as a formula gets an apostrophe before it.
QByteArray marksCsvBytes(const std::vector<RecordingMarks>& recordings);

/// The roles of that table's columns; none for the header of any other table.
std::optional<std::vector<ColumnRole>> marksCsvRoles(const QStringList& headers);

/// A row of that table, without its times.
Mark markOfCsvRow(const TableRow& row);

/// A cell of that table as it was before it was guarded against spreadsheets.
QString unguardedCell(const QString& cell);

} // namespace ictoscope
