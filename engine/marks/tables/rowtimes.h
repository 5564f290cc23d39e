#pragma once

#include "engine/marks/tableimport.h"

namespace ictoscope {

/// A row whose times are wanted.
struct RowToPlace {
    const TableRow* row = nullptr;
    QString date;                ///< Its date cell, or the last one above it.
    std::vector<int> candidates; ///< The recordings that it may belong to.
};

/// Where a row falls.
struct RowPlacement {
    enum class Fault { None, Unreadable, EndsBeforeStart, Outside };

    Fault fault = Fault::None;
    int recording = -1;
    Seconds onset = 0;
    Seconds duration = 0;
    QString cell;               ///< The text that is at fault.
    bool lengthsDiffer = false; ///< The row's duration does not agree with its end, which is used.

    bool operator==(const RowPlacement&) const = default;
};

struct PlacedRows {
    std::vector<RowPlacement> placements; ///< One for each row, unless there is a question.
    std::optional<ImportQuestion> question;
    QStringList notices;
    QStringList warnings;
    bool isByClock = false; ///< The starts were read as times of day.
};

/// Tries each way in which the rows' times can be read, within what `answers` have settled.
PlacedRows placeRows(const std::vector<RowToPlace>& rows, const ColumnLayout& layout, QChar separator,
                     const std::vector<const Recording*>& recordings, const ImportAnswers& answers,
                     const Progress& progress);

/// Throws UsageError where `answers` holds a value for the question that is none of its options.
void checkAnswer(const ImportQuestion& question, const ImportAnswers& answers);

} // namespace ictoscope
