#include "app/cli/texttable.h"

#include <QRegularExpression>

namespace ictoscope::cli {

QString alignedTable(const QList<QStringList>& rows)
{
    QList<qsizetype> widths(rows.value(0).size());
    for (const QStringList& row : rows)
        for (qsizetype column = 0; column < widths.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    QString text;
    for (const QStringList& row : rows)
        for (qsizetype column = 0; column < widths.size(); ++column)
            text += column + 1 < widths.size() ? row[column].leftJustified(widths[column] + 2) : row[column] + '\n';
    return text;
}

QString tabbedLine(QStringList cells)
{
    static const QRegularExpression breaks("[\t\r\n]");
    return cells.replaceInStrings(breaks, " ").join('\t') + '\n';
}

} // namespace ictoscope::cli
