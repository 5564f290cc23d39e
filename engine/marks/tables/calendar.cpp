#include "engine/marks/tables/calendar.h"

#include "engine/core/timetext.h"

namespace ictoscope {
namespace {

QDate weekdayFrom(QDate day, int weekday)
{
    return day.addDays((weekday - day.dayOfWeek() + 7) % 7);
}

} // namespace

QDate firstDayOf(const std::vector<const Recording*>& recordings, const std::vector<int>& among)
{
    QDate first;
    for (const int index : among)
        if (const QDate day = recordings[index]->start().date(); day.isValid() && (!first.isValid() || day < first))
            first = day;
    return first;
}

RowTimes withDates(RowTimes times, QDate firstDay, int startDay)
{
    for (TimeField* field : {&times.start, &times.end}) {
        if (!field->cell || !field->cell->date.isRelative())
            continue;
        DateCell& date = field->cell->date;
        date.dayFirst = date.monthFirst =
            date.dayNumber ? firstDay.addDays(*date.dayNumber - startDay) : weekdayFrom(firstDay, date.weekday);
    }
    return times;
}

std::vector<std::optional<Seconds>> utcOffsetsOf(const std::vector<RowTimes>& rows,
                                                 const std::vector<const Recording*>& recordings)
{
    std::vector<std::optional<Seconds>> offsets(recordings.size());
    std::vector<Seconds> earliest(recordings.size(), allTime.end);
    for (const RowTimes& row : rows) {
        if (!row.start.cell || !row.start.cell->utcOffset)
            continue;
        const TimeCell& cell = *row.start.cell;
        for (std::size_t index = 0; index < recordings.size(); ++index) {
            const QDateTime midnight(cell.date.dayFirst, QTime(0, 0), Qt::UTC);
            const Seconds after =
                midnight.isValid() ? static_cast<double>(recordings[index]->start().secsTo(midnight)) + cell.value : 0;
            const Seconds order = midnight.isValid() ? after - *cell.utcOffset : 0;
            if (after >= 0 && order < earliest[index])
                std::tie(earliest[index], offsets[index]) = std::pair(order, cell.utcOffset);
        }
    }
    return offsets;
}

QDate clockChangeBefore(const Recording& recording, Seconds elapsed)
{
    const int year = recording.start().date().year();
    for (const QDate earliest : {QDate(year, 3, 8), QDate(year, 3, 25), QDate(year, 10, 25), QDate(year, 11, 1)}) {
        const QDateTime change(weekdayFrom(earliest, Qt::Sunday), QTime(2, 0), Qt::UTC);
        if (recording.start() < change && clockAt(recording.start(), elapsed) >= change)
            return change.date();
    }
    return {};
}

} // namespace ictoscope
