#pragma once

#include "engine/marks/tables/rowreading.h"

/// What a table's days and time zones need from the recordings.
namespace ictoscope {

/// The day on which the earliest of them starts; invalid where none has a date.
QDate firstDayOf(const std::vector<const Recording*>& recordings, const std::vector<int>& among);

/// With "day 2" and "Tuesday" made dates, where the table calls `firstDay` day `startDay`.
RowTimes withDates(RowTimes times, QDate firstDay, int startDay);

/// For each recording, the offset from UTC of the earliest time in the table that is not before its start.
std::vector<std::optional<Seconds>> utcOffsetsOf(const std::vector<RowTimes>& rows,
                                                 const std::vector<const Recording*>& recordings);

/// The day on which Europe's or North America's clocks changed between a recording's start and `elapsed`; invalid where
/// there is none.
QDate clockChangeBefore(const Recording& recording, Seconds elapsed);

} // namespace ictoscope
