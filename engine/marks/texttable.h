#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace ictoscope {

struct TableRow {
    int line = 0; ///< Where an editor or a spreadsheet shows it, counted from 1.
    QStringList cells;

    /// Without surrounding blanks; empty where the row is shorter or `column` is negative.
    QString at(qsizetype column) const { return cells.value(column).trimmed(); }
};

/// Cells of text, from a delimited file or from one sheet of a workbook. Empty rows are left out.
struct Table {
    QString name;
    std::vector<TableRow> rows;
    QChar separator; ///< Null for a sheet, whose numbers always have a decimal point.
};

struct DecodedText {
    QString text;                ///< With "\n" as its only line end.
    bool assumedCodePage = false; ///< It was not Unicode and was read as Windows-1252.
};

/// UTF-8, UTF-16 and UTF-32 with or without a byte-order mark; anything else as Windows-1252.
DecodedText decodeText(const QByteArray& bytes);

/// Splits at whichever of tab, semicolon, comma, bar and blanks gives the most regular table. Lines that start with "#"
/// and hold no separator stay one cell. Throws Error, naming `path`, for an unclosed quote or a table past the limits.
Table splitTable(const QString& text, const QString& path);

/// Blank, "n/a", "-" and the other ways of leaving a cell empty.
bool isBlankCell(const QString& cell);

/// A finite number with a decimal point or comma and no digit grouping.
std::optional<double> plainNumber(const QString& cell);

/// The names in "G1, G2" or "G1; G2".
QStringList splitChannels(const QString& cell);

} // namespace ictoscope
