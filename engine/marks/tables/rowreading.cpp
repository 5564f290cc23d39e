#include "engine/marks/tables/rowreading.h"

#include "engine/core/limits.h"
#include "engine/core/timetext.h"

#include <cmath>

namespace ictoscope {
namespace {

using enum ColumnRole;
using Form = TimeCell::Form;
using Fault = RowPlacement::Fault;

constexpr Seconds secondsPerDay = 86'400;

/// A number of days since a spreadsheet's first, or a fraction of one.
TimeCell clockOfDays(double days)
{
    const qint64 milliseconds = std::llround(days * 86'400'000);
    const QDate date = days < 366 ? QDate() : QDate(1899, 12, 30).addDays(milliseconds / 86'400'000);
    return {.form = Form::Clock, .value = static_cast<double>(milliseconds % 86'400'000) / 1000, .date = {date, date}};
}

/// Seconds or milliseconds since 1970, which no recording is long enough to have as its own time.
std::optional<TimeCell> clockSince1970(const QString& text)
{
    static const QRegularExpression form(R"(^[1-3]\d{9}(\d{3})?(?:[.,]\d+)?$)");
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const Seconds time = plainNumber(text).value_or(0) / (match.hasCaptured(1) ? 1000 : 1);
    const QDate date = QDate(1970, 1, 1).addDays(static_cast<qint64>(time / secondsPerDay));
    return TimeCell{.form = Form::Clock, .value = std::fmod(time, secondsPerDay), .date = {date, date}, .utcOffset = 0};
}

/// In a column of clock times. A sheet keeps such a time as a number of days, whatever format shows it, and someone who
/// types "22.10" leaves the number 22.1.
std::optional<TimeCell> clockInClockColumn(const QString& text, bool isOfSheet)
{
    static const QRegularExpression fractionOfDay(R"(^(?:0|[2-7]\d{4})[.,]\d{3})");
    const std::optional<double> number = plainNumber(text);
    if (number && (isOfSheet ? Span{0, 1}.contains(*number) || Span{20'000, 80'000}.contains(*number) ||
                                   (Span{1, 2}.contains(*number) && text.size() > 5)
                             : text.contains(fractionOfDay)))
        return clockOfDays(*number);
    if (number && isOfSheet && Span{1, 2400}.contains(*number))
        return parseTimeCell(QString::number(*number >= 24 ? *number / 100 : *number, 'f', 2), true);
    std::optional<TimeCell> cell = parseTimeCell(text, true);
    if (cell && isOfSheet && cell->form == Form::Length)
        cell = clockOfDays(cell->value / secondsPerDay);
    return cell;
}

/// A column of times, or three columns of their parts.
class TimeColumn {
public:
    /// `saysClock` is for a header that does, and `isClock` for the user.
    TimeColumn(const ColumnLayout& layout, ColumnRole role, qsizetype ordinal, bool isClock, bool saysClock,
               bool isOfSheet)
        : m_column(layout.columns(role).value(ordinal, layout.column(role))),
          m_hints(timeHintsOf(layout.headers.value(m_column))), m_isClock(isClock),
          m_saysClock(role != Duration && (m_hints.isClock || (saysClock && !m_hints.statesUnit))),
          m_isOfSheet(isOfSheet), m_isLength(role == Duration)
    {
        if (role == Start)
            m_parts = {layout.column(Hour), layout.column(Minute), layout.column(Second)};
        else if (role == End)
            m_parts = {layout.column(EndHour), layout.column(EndMinute), layout.column(EndSecond)};
    }

    TimeField of(const TableRow& row) const
    {
        if (m_column < 0)
            return ofParts(row);
        const QString text = row.at(m_column);
        if (isBlankCell(text))
            return {};
        if (const std::optional<TimeCell> clock =
                m_isLength || m_hints.countsSamples ? std::nullopt : clockSince1970(text))
            return {text, clock, m_hints};
        return {text, m_saysClock ? clockInClockColumn(text, m_isOfSheet) : parseTimeCell(text, m_isClock), m_hints};
    }

private:
    TimeField ofParts(const TableRow& row) const
    {
        TimeField field{{}, TimeCell{.form = m_parts[0] < 0 ? Form::Length : Form::ThreeParts}, {}};
        QStringList texts;
        for (const qsizetype column : m_parts) {
            const QString text = row.at(column);
            const auto number = column < 0 ? 0 : plainNumber(text);
            if (number && field.cell)
                field.cell->value = field.cell->value * 60 + *number;
            else
                field.cell.reset();
            texts << text;
        }
        field.text = texts.join(':');
        return field.text == "::" ? TimeField() : field;
    }

    qsizetype m_column;
    TimeHints m_hints;
    bool m_isClock;
    bool m_saysClock;
    bool m_isOfSheet;
    bool m_isLength;
    std::array<qsizetype, 3> m_parts{-1, -1, -1};
};

bool isClockTime(const TimeField& field, const Reading& reading)
{
    return field.is(Form::Clock) || (reading.isClock && (field.is(Form::ThreeParts) || field.is(Form::TwoParts)));
}

Seconds secondsOf(const TimeField& field, const Reading& reading, const Recording& recording, bool shortIsHours)
{
    const TimeCell& cell = *field.cell;
    const double value =
        cell.mayBeGrouped && cell.decimalMark != reading.decimalMark ? std::round(cell.value * 1000) : cell.value;
    if (cell.form == Form::Samples || (cell.form == Form::Number && field.hints.countsSamples))
        return recording.channels().empty()
                   ? 0
                   : (value - (field.hints.countsFromOne ? 1 : 0)) / recording.channels()[0].rate;
    if (cell.form == Form::TwoParts)
        return shortIsHours ? value * 60 : value;
    return cell.form == Form::Number ? value * field.hints.secondsPerUnit : value;
}

QDate dateOf(const TimeField& field, const Reading& reading)
{
    return reading.monthFirst ? field.cell->date.monthFirst : field.cell->date.dayFirst;
}

Seconds sinceMidnight(const QDateTime& moment)
{
    return moment.time().msecsSinceStartOfDay() / 1000.0;
}

/// The seconds from the recording's start that a time can stand for. `before` is how far it may precede that start.
std::vector<Seconds> onsetsOf(const TimeField& field, const Reading& reading, const Recording& recording,
                              Seconds before)
{
    const bool isClock = isClockTime(field, reading);
    const Seconds value = secondsOf(field, reading, recording, isClock || reading.shortIsHours);
    const QDateTime start = recording.start();
    const QDate date = dateOf(field, reading);
    if (!isClock)
        return {value};
    if (countsFrom1970(date) && !countsFrom1970(start.date()))
        return {(date.day() - 1) * secondsPerDay + value};
    if (!start.isValid() || (field.cell->date.isGiven() && !date.isValid()))
        return {};
    if (date.isValid())
        return {static_cast<double>(start.date().daysTo(date)) * secondsPerDay + value - sinceMidnight(start)};
    std::vector<Seconds> onsets;
    const Seconds first = std::fmod(value, secondsPerDay) - sinceMidnight(start);
    for (int day = -1; day < 400 && first + day * secondsPerDay <= recording.duration(); ++day)
        if (first + day * secondsPerDay >= -before)
            onsets.push_back(first + day * secondsPerDay);
    return onsets;
}

/// Negative where the end precedes the start.
Seconds lengthOf(const RowTimes& times, Seconds onset, const Reading& reading, const Recording& recording)
{
    if (times.end.cell && times.end.cell->hasPlus)
        return secondsOf(times.end, reading, recording, false);
    if (!times.end.cell)
        return times.duration.cell
                   ? secondsOf(times.duration, reading, recording, times.duration.hints.isHoursAndMinutes)
                   : 0;
    if (!isClockTime(times.end, reading) || times.end.cell->date.isGiven()) {
        const std::vector<Seconds> ends = onsetsOf(times.end, reading, recording, 0);
        return ends.empty() ? -1 : ends[0] - onset;
    }
    // An end without a date is the next such time of day, unless that would be a slip rather than midnight passing.
    const Seconds end = secondsOf(times.end, reading, recording, true);
    return std::remainder(end - sinceMidnight(recording.start()) - onset, secondsPerDay);
}

/// Whether a row that has an end also states a length, and another one.
bool contradicts(const RowTimes& times, Seconds length, const Reading& reading, const Recording& recording)
{
    const Seconds roundedTo = std::max(1.0, times.duration.hints.secondsPerUnit);
    return times.end.cell && times.duration.cell &&
           std::abs(secondsOf(times.duration, reading, recording, times.duration.hints.isHoursAndMinutes) - length) >
               1.5 * roundedTo;
}

/// An elapsed time with a date beside it belongs only to a recording of that day.
bool isOfAnotherDay(const TimeField& start, const Reading& reading, const Recording& recording)
{
    const QDate date = dateOf(start, reading);
    const QDateTime first = recording.start();
    return date.isValid() && first.isValid() &&
           (date < first.date() || date > first.addSecs(std::llround(recording.duration())).date());
}

/// The times as a clock with this offset from UTC showed them, which takes no notice of summer time.
RowTimes onClock(RowTimes times, std::optional<Seconds> utcOffset)
{
    const std::optional<Seconds> ofStart = times.start.cell ? times.start.cell->utcOffset : std::nullopt;
    for (TimeField* field : {&times.start, &times.end})
        if (field->cell && utcOffset && !field->cell->hasPlus &&
            (field->is(Form::Clock) || field->is(Form::ThreeParts)))
            field->cell->value -= field->cell->utcOffset.value_or(ofStart.value_or(*utcOffset)) - *utcOffset;
    return times;
}

} // namespace

bool countsFrom1970(QDate date)
{
    return date.year() == 1970 && date.month() == 1;
}

std::vector<RowTimes> rowTimesOf(const std::vector<RowToPlace>& rows, const ColumnLayout& layout, qsizetype ordinal,
                                 bool isClock, bool isOfSheet, const Progress& progress)
{
    const TimeColumn start(layout, Start, ordinal, isClock, false, isOfSheet);
    const bool startIsClock = timeHintsOf(layout.headers.value(layout.columns(Start).value(ordinal, -1))).isClock;
    const TimeColumn end(layout, End, ordinal, isClock, startIsClock, isOfSheet);
    const TimeColumn duration(layout, Duration, ordinal, false, false, isOfSheet);
    const qsizetype endDate = layout.column(EndDate);
    std::vector<RowTimes> result;
    result.reserve(rows.size());
    for (const RowToPlace& row : rows) {
        progress.check();
        RowTimes times{start.of(*row.row), end.of(*row.row), duration.of(*row.row), {}};
        if (times.start.hints.countsFromOne && !times.duration.hints.statesUnit)
            times.duration.hints.countsSamples = true;
        const auto addDate = [&times](TimeField& field, const QString& text) {
            if (!field.cell || field.cell->date.isGiven() || isBlankCell(text))
                return;
            field.cell->date = parseDateCell(text);
            if (!field.cell->date.isGiven())
                times.unreadableDate = text;
        };
        addDate(times.start, row.date);
        addDate(times.end, row.row->at(endDate));
        // A log that writes each date once often goes on past midnight without the new one.
        const bool inheritsDate = !row.date.isEmpty() && row.row->at(layout.column(Date)).isEmpty();
        if (inheritsDate && !result.empty() && times.start.cell && result.back().start.cell &&
            times.start.cell->form == result.back().start.cell->form && !times.start.is(Form::Number) &&
            !times.start.is(Form::Length)) {
            const double unit = times.start.is(Form::TwoParts) ? 60 : 1;
            const Seconds back = (result.back().start.cell->value - times.start.cell->value) * unit;
            times.goesBack = std::fmod(back, secondsPerDay) > 0 && back != secondsPerDay;
            times.start.cell->value +=
                std::floor((back + 16 * 3600) / secondsPerDay) * secondsPerDay / unit * (back > 0 ? 1 : 0);
        }
        result.push_back(std::move(times));
    }
    return result;
}

TimeField numberAsClock(TimeField field)
{
    static const QRegularExpression hoursAndMinutes(R"(^(?:[01]\d|2[0-3])[0-5]\d$)");
    static const QRegularExpression days(R"(^(?:0|[2-7]\d{4})[.,]\d{4})");
    if (!field.is(Form::Number))
        return field;
    if (field.text.contains(hoursAndMinutes)) {
        field.cell = {.form = Form::Clock,
                      .value = field.text.left(2).toInt() * 3600.0 + field.text.right(2).toInt() * 60};
    } else if (field.text.contains(days)) {
        field.cell = clockOfDays(field.cell->value);
    }
    return field;
}

std::vector<RowPlacement> placementsOf(const RowTimes& times, const std::vector<int>& candidates,
                                       const Reading& reading, const std::vector<const Recording*>& recordings)
{
    if (!times.start.cell || !times.unreadableDate.isEmpty())
        return {{.fault = Fault::Unreadable, .cell = times.start.cell ? times.unreadableDate : times.start.text}};
    if (!times.end.cell && !times.duration.cell && !(times.end.text + times.duration.text).isEmpty())
        return {{.fault = Fault::Unreadable, .cell = times.end.text.isEmpty() ? times.duration.text : times.end.text}};

    const bool isClock = isClockTime(times.start, reading);
    std::vector<RowPlacement> places;
    RowPlacement failure{.fault = Fault::Outside, .cell = times.start.text};
    for (const int index : candidates) {
        const Recording& recording = *recordings[index];
        if (!isClock && isOfAnotherDay(times.start, reading, recording))
            continue;
        if (!isClock && candidates.size() > 1 && index != reading.recording)
            continue;
        const RowTimes own = onClock(times, reading.utcOffsets.empty() ? std::nullopt : reading.utcOffsets[index]);
        for (const Seconds exact : onsetsOf(own.start, reading, recording, secondsPerDay / 2)) {
            // Sums of clock times carry rounding errors far below a microsecond.
            const auto tidy = [](Seconds time) { return std::round(time * 1e6) / 1e6; };
            const Seconds onset = isClock ? tidy(exact) : exact;
            const Seconds length = lengthOf(own, onset, reading, recording);
            const Seconds duration = times.end.cell ? tidy(length) : length;
            if (onset > recording.duration() || (onset < 0 && onset + duration <= 0) ||
                onset < -limits::recordingSeconds)
                continue;
            if (duration > limits::recordingSeconds)
                failure = {.fault = Fault::Unreadable, .cell = times.end.cell ? times.end.text : times.duration.text};
            else if (duration < 0)
                failure = {.fault = Fault::EndsBeforeStart,
                           .cell = times.end.cell ? times.end.text : times.duration.text};
            else
                places.push_back(
                    {Fault::None, index, onset, duration, {}, contradicts(own, duration, reading, recording)});
        }
    }
    // A row that crosses from one file into the next belongs to that in which it starts.
    const auto holdsStart = [&](const RowPlacement& place) {
        return Span{0, recordings[place.recording]->duration()}.contains(place.onset);
    };
    const auto clockOf = [&](const RowPlacement& place) {
        return clockAt(recordings[place.recording]->start(), place.onset);
    };
    std::erase_if(places, [&, all = places](const RowPlacement& place) {
        return isClock && !holdsStart(place) && std::ranges::any_of(all, [&](const RowPlacement& other) {
                   return holdsStart(other) && clockOf(other) == clockOf(place);
               });
    });
    return places.empty() ? std::vector{failure} : places;
}

} // namespace ictoscope
