#include "engine/marks/tables/rowtimes.h"

#include "engine/core/error.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/marks/tables/calendar.h"
#include "engine/marks/tables/rowreading.h"

#include <set>

namespace ictoscope {
namespace {

using Form = TimeCell::Form;
using Fault = RowPlacement::Fault;

/// Two columns that give the same times may round them differently.
constexpr Seconds sameTimeWithin = 0.011;
/// How many numberings of a table's days are tried, either way.
constexpr int mostDays = 31;

struct Attempt {
    ImportAnswers answers;
    std::vector<RowPlacement> placements;

    std::ptrdiff_t fitting() const { return std::ranges::count(placements, Fault::None, &RowPlacement::fault); }
    bool agreesWith(const Attempt& other) const
    {
        return std::ranges::equal(placements, other.placements, [](const RowPlacement& a, const RowPlacement& b) {
            return a.recording == b.recording && std::abs(a.onset - b.onset) < sameTimeWithin &&
                   std::abs(a.duration - b.duration) < sameTimeWithin;
        });
    }
};

/// The mark before fractions, where the cells that leave no doubt agree on one or the others give no cause for doubt.
std::optional<QChar> decimalMarkOf(const std::vector<RowTimes>& rows, QChar separator)
{
    std::set<QChar> certain;
    bool comma = false, paddedPoint = false, wholeNumber = false;
    for (const RowTimes& row : rows) {
        for (const TimeField* field : {&row.start, &row.end, &row.duration}) {
            if (!field->is(Form::Number) && !field->is(Form::Length))
                continue;
            const TimeCell& cell = *field->cell;
            if (!cell.mayBeGrouped && !cell.decimalMark.isNull())
                certain.insert(cell.decimalMark);
            comma = comma || (cell.mayBeGrouped && cell.decimalMark == ',');
            paddedPoint = paddedPoint || (cell.mayBeGrouped && field->text.endsWith('0'));
            wholeNumber = wholeNumber || (cell.decimalMark.isNull() && cell.value != 0 && field != &row.duration);
        }
    }
    if (certain.size() == 1)
        return *certain.begin();
    // A program that pads 2.7 to "2.700" would not write "600" beside it.
    const bool doubt = comma || separator == ';' || certain.size() > 1 || (paddedPoint && wholeNumber);
    return doubt ? std::nullopt : std::optional(QChar('.'));
}

class Placer {
public:
    Placer(const std::vector<RowToPlace>& rows, const ColumnLayout& layout, QChar separator,
           const std::vector<const Recording*>& recordings, ImportAnswers answers, Progress progress)
        : m_rows(rows), m_recordings(recordings), m_answers(std::move(answers)), m_progress(std::move(progress))
    {
        const QList<qsizetype> starts = layout.columns(ColumnRole::Start).mid(0, 4);
        ImportQuestion columns{importkey::startColumn, Tr::tr("Several columns hold a start. Which one counts?"), {}};
        for (qsizetype ordinal = 0; ordinal < std::max<qsizetype>(1, starts.size()); ++ordinal) {
            m_times.push_back(rowTimesOf(rows, layout, ordinal, m_answers.value(importkey::times) == "clock",
                                         separator.isNull(), m_progress));
            m_decimalMarks.push_back(decimalMarkOf(m_times.back(), separator));
            columns.options.push_back({QString::number(ordinal + 1), layout.headers.value(starts.value(ordinal, -1))});
        }
        if (starts.size() > 1)
            m_questions.push_back(columns);
        m_utcOffsets = utcOffsetsOf(m_times[0], recordings);
        askAboutDays();
        askAboutCells();
        askAboutPlaces();
    }

    PlacedRows result() const
    {
        std::vector<Attempt> attempts;
        tryAll(0, m_answers, attempts);
        const auto fitsAll = [&](const Attempt& attempt) {
            return std::ranges::all_of(attempt.placements,
                                       [](const RowPlacement& placement) {
                                           return placement.fault == Fault::None ||
                                                  placement.fault == Fault::Unreadable;
                                       }) &&
                   attempt.fitting() > 0;
        };
        const bool oneFitsAll = std::ranges::any_of(attempts, fitsAll);
        std::vector<const Attempt*> viable;
        for (const Attempt& attempt : attempts)
            if (oneFitsAll ? fitsAll(attempt) : attempt.fitting() > 0)
                viable.push_back(&attempt);
        const Attempt& chosen = viable.empty() ? attempts.front() : *viable.front();

        PlacedRows placed;
        for (const ImportQuestion& question : m_questions) {
            const QString value = chosen.answers[question.key];
            const auto differs = [&](const Attempt* other) {
                return other->answers[question.key] != value && !other->agreesWith(chosen);
            };
            const auto agrees = [&](const QString& option) {
                return std::ranges::any_of(viable, [&](const Attempt* other) {
                    return other->answers[question.key] == option && other->agreesWith(chosen);
                });
            };
            if (std::ranges::any_of(viable,
                                    [&](const Attempt* o) { return differs(o) && !agrees(o->answers[question.key]); }))
                return {{}, question, {}};
            const auto option = std::ranges::find(question.options, value, &ImportQuestion::Option::value);
            const bool decides = std::ranges::any_of(attempts, [&](const Attempt& other) { return differs(&other); });
            const bool othersAgree =
                std::ranges::count_if(question.options, agrees, &ImportQuestion::Option::value) > 1;
            if (decides && !othersAgree && !viable.empty())
                placed.notices << Tr::tr("Only this reading fits the recording: %1.").arg(option->title);
        }
        placed.placements = chosen.placements;
        placed.isByClock = chosen.answers.value(importkey::times) == "clock" ||
                           chosen.answers.value(importkey::numbers) == "clock" ||
                           !firstCell([](const TimeField& f) {
                                return f.is(Form::Clock) && !countsFrom1970(f.cell->date.dayFirst);
                            }).isNull();
        tellOfCalendar(chosen, placed);
        tellOfLengths(chosen, placed);
        return placed;
    }

private:
    void tellOfCalendar(const Attempt& chosen, PlacedRows& placed) const
    {
        const std::vector<RowTimes>& rows = timesFor(chosen.answers);
        std::set<Seconds> offsets;
        for (std::size_t index = 0; index < rows.size(); ++index) {
            const RowPlacement& place = chosen.placements[index];
            if (place.fault != Fault::None)
                continue;
            const TimeCell& start = *rows[index].start.cell;
            const Recording& recording = *m_recordings[place.recording];
            if (start.date.isRelative())
                placed.notices << Tr::tr("The table's days are counted from %1, on which the recordings start.")
                                      .arg(firstDayOf(m_recordings, m_rows[index].candidates).toString(Qt::ISODate));
            if (rows[index].goesBack)
                placed.warnings << Tr::tr("Line %1 has no date, and an earlier time than the row above. It is placed "
                                          "on %2. Give it a date if that is wrong.")
                                       .arg(QString::number(m_rows[index].row->line),
                                            clockAt(recording.start(), place.onset).date().toString(Qt::ISODate));
            if (start.utcOffset)
                offsets.insert(*start.utcOffset);
            const bool isCorrected = start.utcOffset != m_utcOffsets[place.recording];
            if (const QDate change = clockChangeBefore(recording, place.onset);
                placed.isByClock && change.isValid() && !isCorrected)
                placed.warnings << Tr::tr("Summer time began or ended in some countries on %1, during %2. If the "
                                          "ward's clocks changed, the marks after that are off by an hour.")
                                       .arg(change.toString(Qt::ISODate), recording.fileName());
        }
        if (offsets.size() > 1)
            placed.notices << Tr::tr("The offset from UTC changes within the table. The recording's clock is taken to "
                                     "have that of its first row.");
        else if (offsets.size() == 1)
            placed.notices << Tr::tr("The recording states no time zone, so it is taken to have that of the table.");
        if (!firstCell([](const TimeField& f) { return countsFrom1970(f.cell->date.dayFirst); }).isNull())
            placed.notices << Tr::tr(
                "Dates in January 1970 are taken as time since the recording's start, as MNE writes it.");
    }

    void tellOfLengths(const Attempt& chosen, PlacedRows& placed) const
    {
        const std::vector<RowTimes>& rows = timesFor(chosen.answers);
        for (std::size_t index = 0; index < rows.size(); ++index)
            if (chosen.placements[index].lengthsDiffer)
                placed.warnings << Tr::tr("Line %1: the duration does not agree with the end, which is used.")
                                       .arg(m_rows[index].row->line);
        const auto hasLength = [&](Form form) {
            return std::ranges::any_of(
                rows, [&](const RowTimes& row) { return row.duration.is(form) && !row.duration.hints.statesUnit; });
        };
        if (hasLength(Form::Length) && hasLength(Form::Number))
            placed.warnings << Tr::tr(
                "Some durations name a unit and others do not. Those without one are read as seconds.");
        const auto first = std::ranges::find_if(rows, [](const RowTimes& row) { return row.start.is(Form::Number); });
        if (first == rows.end())
            return;
        const TimeHints& start = first->start.hints;
        const TimeField& other = first->end.cell ? first->end : first->duration;
        if (start.countsFromOne)
            placed.notices << Tr::tr("The latencies are taken as numbers of samples from 1, as EEGLAB writes them.");
        else if ((start.countsSamples || start.secondsPerUnit != 1) && other.is(Form::Number) &&
                 !other.hints.statesUnit && !other.hints.countsSamples)
            placed.warnings << Tr::tr("The starts are not in seconds, but the column of ends or lengths names no unit "
                                      "and is read as seconds. Put its unit into its header.");
    }

    /// Day 1, or day 0 where the table has one, is the recordings' first, unless a row would then fall outside them.
    void askAboutDays()
    {
        std::set<int> numbers;
        for (const RowTimes& row : m_times[0])
            if (row.start.cell && row.start.cell->date.dayNumber)
                numbers.insert(*row.start.cell->date.dayNumber);
        if (numbers.empty())
            return;
        m_usualStartDay = std::min(*numbers.begin(), 1);
        const std::vector<RowPlacement> usual = place({{importkey::times, "clock"}});
        if (!m_answers.contains(importkey::startDay) &&
            std::ranges::count(usual, Fault::Outside, &RowPlacement::fault) == 0)
            return;
        ImportQuestion question{
            importkey::startDay, Tr::tr("The table numbers its days. On which of them do the recordings start?"), {}};
        for (int day = std::max(m_usualStartDay, *numbers.begin() - mostDays);
             day <= std::min(*numbers.rbegin(), *numbers.begin() + mostDays); ++day)
            question.options.push_back({QString::number(day), Tr::tr("The recordings start on day %1").arg(day)});
        m_questions.push_back(question);
    }

    /// The text of the first time that passes `test`; null where none does.
    template <typename Test>
    QString firstCell(const Test& test, bool withDurations = false) const
    {
        for (const std::vector<RowTimes>& rows : m_times)
            for (const RowTimes& row : rows)
                for (const TimeField* field : {&row.start, &row.end, &row.duration})
                    if (field->cell && (withDurations || field != &row.duration) && test(*field))
                        return field->text.left(40);
        return {};
    }

    /// Whether every start and end that is a number has the form of a clock time, and one of those is in a recording.
    bool numbersMayBeClock() const
    {
        const auto staysANumber = [](const TimeField& field) {
            return field.is(Form::Number) && (field.hints.statesUnit || numberAsClock(field).is(Form::Number));
        };
        const auto fits = [&](const TimeField& field) {
            return field.is(Form::Number) && std::ranges::any_of(m_recordings, [&](const Recording* recording) {
                       return placementsOf({.start = numberAsClock(field)}, {0}, {}, {recording})[0].fault ==
                              Fault::None;
                   });
        };
        return firstCell(staysANumber).isNull() && !firstCell(fits).isNull();
    }

    void askAboutCells()
    {
        const auto ask = [&](const char* key, const QString& cell, const QString& text,
                             std::vector<ImportQuestion::Option> options) {
            if (!cell.isNull())
                m_questions.push_back({key, text.arg(cell), std::move(options)});
        };
        ask(importkey::times,
            firstCell([](const TimeField& f) { return f.is(Form::ThreeParts) || f.is(Form::TwoParts); }),
            Tr::tr(
                "Are times such as \"%1\" elapsed time or clock time? Either way, rows fall inside the recorded time."),
            {{"elapsed", Tr::tr("Time elapsed since the recording's start")}, {"clock", Tr::tr("Clock time")}});
        ask(importkey::shortTimes, firstCell([](const TimeField& f) {
                return f.is(Form::TwoParts) && !f.hints.isMinutesAndSeconds && !f.hints.isHoursAndMinutes;
            }),
            Tr::tr("Is \"%1\" minutes and seconds, or hours and minutes?"),
            {{"mm:ss", Tr::tr("Minutes and seconds")}, {"hh:mm", Tr::tr("Hours and minutes")}});
        if (numbersMayBeClock())
            ask(importkey::numbers, firstCell([](const TimeField& f) { return f.is(Form::Number); }),
                Tr::tr("Is \"%1\" a number of seconds, or a clock time?"),
                {{"seconds", Tr::tr("Numbers are seconds")},
                 {"clock", Tr::tr("Numbers are clock times: hours and minutes, or a spreadsheet's days")}});
        ask(importkey::dates,
            firstCell([](const TimeField& f) { return f.cell->date.dayFirst != f.cell->date.monthFirst; }),
            Tr::tr("Does the date that goes with \"%1\" give the day or the month first?"),
            {{"day-first", Tr::tr("Day before month")}, {"month-first", Tr::tr("Month before day")}});
        if (!std::ranges::all_of(m_decimalMarks, &std::optional<QChar>::has_value))
            ask(importkey::decimal, firstCell([](const TimeField& f) { return f.cell->mayBeGrouped; }, true),
                Tr::tr("In \"%1\", the mark may set off thousands or a fraction. Which is the decimal mark?"),
                {{"point", Tr::tr("The point is the decimal mark")},
                 {"comma", Tr::tr("The comma is the decimal mark")}});
    }

    void askAboutPlaces()
    {
        std::set<int> shared;
        ImportQuestion day{importkey::day, {}, {}};
        for (std::size_t index = 0; index < m_rows.size(); ++index) {
            m_progress.check();
            const RowTimes& times = m_times[0][index];
            const std::vector<int>& candidates = m_rows[index].candidates;
            if (candidates.size() > 1 && times.start.cell && !times.start.is(Form::Clock) && shared.empty())
                shared.insert(candidates.begin(), candidates.end());
            if (!day.options.empty() || !times.start.cell || times.start.is(Form::Number) ||
                times.start.cell->date.isRelative())
                continue;
            const std::vector<RowPlacement> places = placementsOf(times, candidates, {.isClock = true}, m_recordings);
            if (places.size() < 2)
                continue;
            day.text = Tr::tr("\"%1\" occurs more than once in the recorded time. Which is meant? Later rows are taken "
                              "to follow in order.")
                           .arg(times.start.text.left(40));
            for (const RowPlacement& place : places) {
                const Recording& recording = *m_recordings[place.recording];
                day.options.push_back({QString::number(day.options.size() + 1),
                                       clockAt(recording.start(), place.onset).date().toString(Qt::ISODate) + ", " +
                                           recording.fileName()});
            }
        }
        ImportQuestion recording{
            importkey::recording, Tr::tr("The table names no recording. Which do its times count from?"), {}};
        for (const int index : shared)
            recording.options.push_back({QString::number(index), m_recordings[index]->fileName()});
        for (const ImportQuestion& question : {recording, day})
            if (!question.options.empty())
                m_questions.push_back(question);
    }

    /// Whether a question can matter under the answers to those before it.
    static bool matters(const QString& key, const ImportAnswers& answers)
    {
        const QString times = answers.value(importkey::times);
        if (key == importkey::shortTimes || key == importkey::recording)
            return times != "clock";
        return key != importkey::day || times != "elapsed";
    }

    void tryAll(std::size_t next, ImportAnswers answers, std::vector<Attempt>& attempts) const
    {
        if (next == m_questions.size()) {
            if (isPlausible(answers))
                attempts.push_back({answers, place(answers)});
            return;
        }
        const ImportQuestion& question = m_questions[next];
        checkAnswer(question, m_answers);
        for (const ImportQuestion::Option& option : question.options) {
            if (m_answers.value(question.key, option.value) != option.value)
                continue;
            answers[question.key] = option.value;
            tryAll(next + 1, answers, attempts);
            if (!matters(question.key, answers))
                break;
        }
    }

    const std::vector<RowTimes>& timesFor(const ImportAnswers& answers) const { return m_times[ordinalOf(answers)]; }

    std::size_t ordinalOf(const ImportAnswers& answers) const
    {
        return std::clamp<std::size_t>(answers.value(importkey::startColumn).toUInt(), 1, m_times.size()) - 1;
    }

    /// What the header says, or a date beside the times, rules one kind of time out.
    bool isPlausible(const ImportAnswers& answers) const
    {
        const std::vector<RowTimes>& rows = timesFor(answers);
        const auto first = std::ranges::find_if(rows, [](const RowTimes& row) { return row.start.cell.has_value(); });
        if (m_answers.contains(importkey::times) || !answers.contains(importkey::times) || first == rows.end())
            return true;
        const bool isClock = answers[importkey::times] == "clock";
        if (first->start.hints.isElapsed || first->start.hints.isMinutesAndSeconds)
            return !isClock;
        return isClock || !first->start.cell->date.isGiven();
    }

    std::vector<RowPlacement> place(const ImportAnswers& answers) const
    {
        const std::vector<RowTimes>& rows = timesFor(answers);
        const QString decimal = answers.value(importkey::decimal);
        Reading reading{.isClock = answers.value(importkey::times) == "clock",
                        .monthFirst = answers.value(importkey::dates) == "month-first",
                        .decimalMark = decimal.isEmpty()    ? m_decimalMarks[ordinalOf(answers)].value_or('.')
                                       : decimal == "comma" ? QChar(',')
                                                            : QChar('.'),
                        .recording = answers.value(importkey::recording).toInt(),
                        .utcOffsets = m_utcOffsets};
        const int startDay = answers.value(importkey::startDay, QString::number(m_usualStartDay)).toInt();
        const std::size_t firstDay = answers.value(importkey::day, "1").toUInt() - 1;
        const bool numbersAreClock = answers.value(importkey::numbers) == "clock";
        bool dayIsTaken = false;
        std::pair<int, Seconds> last{-1, 0};
        std::vector<RowPlacement> placements;
        placements.reserve(rows.size());
        for (std::size_t index = 0; index < rows.size(); ++index) {
            m_progress.check();
            reading.shortIsHours =
                rows[index].start.hints.isHoursAndMinutes || answers.value(importkey::shortTimes) == "hh:mm";
            RowTimes times = rows[index];
            if (times.start.cell &&
                (times.start.cell->date.isRelative() || (times.end.cell && times.end.cell->date.isRelative())))
                times = withDates(times, firstDayOf(m_recordings, m_rows[index].candidates), startDay);
            if (numbersAreClock) {
                times.start = numberAsClock(times.start);
                times.end = numberAsClock(times.end);
            }
            const std::vector<RowPlacement> places =
                placementsOf(times, m_rows[index].candidates, reading, m_recordings);
            auto taken = std::ranges::find_if(
                places, [&](const RowPlacement& p) { return std::pair(p.recording, p.onset) >= last; });
            if (places.size() > 1 && !std::exchange(dayIsTaken, true))
                taken = places.begin() + static_cast<std::ptrdiff_t>(std::min(firstDay, places.size() - 1));
            placements.push_back(taken == places.end() ? places.back() : *taken);
            if (placements.back().fault == Fault::None)
                last = {placements.back().recording, placements.back().onset};
        }
        return placements;
    }

    const std::vector<RowToPlace>& m_rows;
    const std::vector<const Recording*>& m_recordings;
    ImportAnswers m_answers;
    Progress m_progress;
    std::vector<std::vector<RowTimes>> m_times; ///< For each column that holds a start.
    std::vector<std::optional<QChar>> m_decimalMarks;
    std::vector<std::optional<Seconds>> m_utcOffsets;
    int m_usualStartDay = 1;
    std::vector<ImportQuestion> m_questions;
};

} // namespace

PlacedRows placeRows(const std::vector<RowToPlace>& rows, const ColumnLayout& layout, QChar separator,
                     const std::vector<const Recording*>& recordings, const ImportAnswers& answers,
                     const Progress& progress)
{
    return Placer(rows, layout, separator, recordings, answers, progress).result();
}

void checkAnswer(const ImportQuestion& question, const ImportAnswers& answers)
{
    QStringList values;
    for (const ImportQuestion::Option& option : question.options)
        values << option.value;
    if (answers.contains(question.key) && !values.contains(answers[question.key]))
        throw UsageError(Tr::tr("\"%1\" is no answer for %2. It takes one of: %3.")
                             .arg(answers[question.key], question.key, values.join(", ")));
}

} // namespace ictoscope
