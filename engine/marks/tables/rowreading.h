#pragma once

#include "engine/marks/tables/rowtimes.h"
#include "engine/marks/tables/timecell.h"
#include <span>

namespace ictoscope {

/// One cell of a row's times, with what its column says about it.
struct TimeField {
    QString text; ///< Empty for a blank cell.
    std::optional<TimeCell> cell;
    TimeHints hints;

    bool is(TimeCell::Form form) const { return cell && cell->form == form; }
};

struct RowTimes {
    TimeField start;
    TimeField end;
    TimeField duration;
    QString unreadableDate;
    /// Its date is that of the row above, and its time of day is earlier.
    bool goesBack = false;
};

/// Of each row, from the `ordinal`th of the columns that hold a start, and the end and duration that go with it.
std::vector<RowTimes> rowTimesOf(const std::vector<RowToPlace>& rows, const ColumnLayout& layout, qsizetype ordinal,
                                 bool isClock, bool isOfSheet, const Progress& progress);

/// One way of reading a table's times.
struct Reading {
    bool isClock = false;
    bool shortIsHours = false;
    bool monthFirst = false;

    QChar decimalMark = '.';
    /// The recording that elapsed times count from, for rows that name none.
    int recording = 0;
    /// By recording: its clock's offset from UTC, where the table states offsets.
    std::span<const std::optional<Seconds>> utcOffsets;
};

/// MNE writes elapsed times as dates from 1 January 1970.
bool countsFrom1970(QDate date);

/// The clock time that a number may stand for: "2210", or a spreadsheet's days since 1900 or fraction of a day. Any
/// other field stays as it is.
TimeField numberAsClock(TimeField field);

/// Every place where the row can fall, earliest first; where there is none, one placement with the fault.
std::vector<RowPlacement> placementsOf(const RowTimes& times, const std::vector<int>& candidates,
                                       const Reading& reading, const std::vector<const Recording*>& recordings);

} // namespace ictoscope
