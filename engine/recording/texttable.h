#pragma once

#include "engine/jobs/progress.h"

#include <QRegularExpression>
#include <QStringList>

#include <optional>
#include <vector>

namespace ictoscope {

struct TableRow {
    int line = 0;        ///< Where an editor or a spreadsheet shows it, counted from 1.
    QStringList cells;   ///< Without the empty ones at the end.
    qsizetype width = 0; ///< With them.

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
    QString text;                 ///< With "\n" as its only line end.
    bool assumedCodePage = false; ///< It was not Unicode and was read as Windows-1252.
};

/// UTF-8, UTF-16 and UTF-32 with or without a byte-order mark; anything else as Windows-1252.
DecodedText decodeText(const QByteArray& bytes);

/// Splits at whichever of tab, semicolon, comma and bar gives the most regular table, or else at blanks. Throws Error,
/// naming `path`, for an unclosed quote or a table past the limits.
Table splitTable(const QString& text, const QString& path, const Progress& progress = {});

/// Throws Error for a table past the limits.
void checkTableSize(qsizetype rows, qsizetype columns, qsizetype cells, const QString& path);

/// Lower case without accents or punctuation, with single blanks between words and numbers: "onset s" for "Onset (s)".
QString wordsOf(const QString& text);

/// Matches any of `alternatives` as whole words within the result of wordsOf().
QRegularExpression phrase(const QString& alternatives);

/// Blank, "n/a", "-" and the other ways of leaving a cell empty.
bool isBlankCell(const QString& cell);

/// A finite number with a decimal point or comma and no digit grouping.
std::optional<double> plainNumber(const QString& cell);

/// The names in "G1, G2" or "G1; G2".
QStringList splitChannels(const QString& cell);

} // namespace ictoscope
