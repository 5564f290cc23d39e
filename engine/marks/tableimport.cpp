#include "engine/marks/tableimport.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/marks/eventstable.h"
#include "engine/marks/markscsv.h"
#include "engine/marks/notes/contactnames.h"
#include "engine/marks/seizures.h"
#include "engine/marks/tables/rowmarks.h"
#include "engine/marks/tables/rowruns.h"
#include "engine/marks/tables/rowtimes.h"
#include "engine/marks/tables/timecell.h"

#include <QFileInfo>

#include <deque>
#include <numeric>
#include <ranges>

namespace ictoscope {
namespace {

using enum ColumnRole;
using Fault = RowPlacement::Fault;

/// Tables with two decimals may overshoot a recording's end by this much.
constexpr Seconds roundingSlack = 0.011;
constexpr Seconds shortestSeizure = 0.2;

/// A file's name without folder, extension and letter case.
QString fileKey(const QString& name)
{
    static const QRegularExpression outside(R"(^.*[/\\]|\.(?:[eb]df\+?|rec|eeg|vhdr|set|lay|dat|data|mat)$)");
    return name.normalized(QString::NormalizationForm_C).toLower().trimmed().remove(outside);
}

/// Settles a question by its only option or its answer; otherwise puts it into `result`.
std::optional<QString> settled(const ImportQuestion& question, const ImportAnswers& answers, ImportResult& result)
{
    checkAnswer(question, answers);
    if (answers.contains(question.key))
        return answers[question.key];
    if (question.options.size() == 1)
        return question.options[0].value;
    result.question = question;
    return std::nullopt;
}

bool chooseSheet(const MarkTable& table, const ImportAnswers& answers, ImportResult& result)
{
    if (table.sheets.size() == 1)
        return true;
    const auto promise = [](const MarkSheet& sheet) {
        const ColumnLayout& layout = sheet.layout;
        const qsizetype start = std::max({layout.column(Start), layout.column(Minute), layout.column(Second)});
        const bool hasTimes = std::ranges::any_of(sheet.table.rows | std::views::take(1000), [&](const TableRow& row) {
            return parseTimeCell(row.at(start)).has_value();
        });
        return (hasTimes ? 2 : 0) + (layout.isCertain ? 1 : 0);
    };
    const int best = promise(*std::ranges::max_element(table.sheets, {}, promise));
    ImportQuestion question{importkey::sheet, Tr::tr("Several sheets hold times. Which one holds the marks?"), {}};
    for (const MarkSheet& sheet : table.sheets)
        if (promise(sheet) == best || answers.value(importkey::sheet) == sheet.table.name)
            question.options.push_back({sheet.table.name, sheet.table.name});
    const auto name = settled(question, answers, result);
    const auto named = [&](const MarkSheet& s) { return s.table.name == name.value_or(question.options[0].value); };
    result.sheet = std::ranges::find_if(table.sheets, named) - table.sheets.begin();
    if (name)
        result.notices << Tr::tr("Of the workbook's sheets, only \"%1\" is read.").arg(*name);
    return name.has_value();
}

class Importer {
public:
    Importer(const MarkTable& table, const std::vector<const Recording*>& recordings, const NoteMeanings& meanings,
             ImportResult& result, const Progress& progress)
        : m_table(table), m_sheet(table.sheets[result.sheet].table), m_recordings(recordings), m_result(result),
          m_layout(result.layout), m_progress(progress), m_marks(table, m_sheet, m_layout, meanings)
    {
        // A table that is named after a recording is about that one alone.
        const QString name = QFileInfo(table.path).fileName().toLower();
        for (int index = 0; index < std::ssize(recordings); ++index) {
            const Recording& recording = *recordings[index];
            m_byName[fileKey(recording.fileName())].push_back(index);
            if (name.startsWith(recording.name().toLower() + '.') ||
                name == eventsTableName(recording.path()).toLower())
                m_unnamed.push_back(index);
        }
        if (m_unnamed.empty()) {
            m_unnamed.resize(recordings.size());
            std::iota(m_unnamed.begin(), m_unnamed.end(), 0);
        }
    }

    void run(ImportAnswers answers)
    {
        if (m_table.timesAreClock)
            answers[importkey::times] = "clock";
        const std::optional<QString> patient = choosePatient(answers);
        if (!patient)
            return;
        collectRows(*patient);
        const PlacedRows placed = placeRows(m_rows, m_layout, m_sheet.separator, m_recordings, answers, m_progress);
        m_result.question = placed.question;
        if (placed.question)
            return;
        m_result.notices << placed.notices;
        m_result.warnings << placed.warnings;
        if (m_layout.column(File) < 0 && m_unnamed.size() == 1)
            m_result.covers[m_unnamed[0]] = true;
        makeMarks(placed.placements);
        m_marks.tell(m_result.notices, m_result.warnings);
        for (const QString& header : m_layout.possibleLengths())
            m_result.warnings
                << Tr::tr("The column \"%1\" is not used. If it holds lengths, give it the role Duration.").arg(header);
        std::ranges::stable_sort(m_result.skipped, {}, &SkippedRow::line);
        const auto count = [&](Fault fault) {
            return std::ranges::count(placed.placements, fault, &RowPlacement::fault);
        };
        // A ward's log may well speak of other days, but elapsed times can only be about this recording.
        const bool mayBeOfOtherTimes = count(Fault::Outside) > 0 && (placed.isByClock || m_table.holdsAnnotations);
        if (!m_result.skipped.empty() && count(Fault::None) == 0 && !mayBeOfOtherTimes && m_backgroundRows == 0)
            m_result.problem = Tr::tr("No row can be read. %1").arg(m_result.skipped[0].text());
        if (m_layout.column(Duration) < 0 && !placed.isByClock && count(Fault::EndsBeforeStart) > 0 &&
            count(Fault::EndsBeforeStart) >= count(Fault::None)) {
            m_result.problem =
                (m_result.problem + ' ' +
                 Tr::tr(
                     "Many rows end before they start. If the column \"%1\" holds lengths, give it the role Duration.")
                     .arg(m_layout.headers.value(m_layout.column(End))))
                    .trimmed();
            std::ranges::fill(m_result.marks, std::vector<Mark>());
        }
        for (const Recording* recording : m_recordings)
            if (count(Fault::Outside) > 0 && !recording->start().isValid())
                m_result.warnings << Tr::tr("%1 has no start date and time, so no clock time can be placed in it.")
                                         .arg(recording->fileName());
    }

private:
    std::span<const TableRow> dataRows() const { return std::span(m_sheet.rows).subspan(m_layout.firstDataRow); }

    bool repeatsHeader(const TableRow& row) const
    {
        return m_layout.firstDataRow > 0 && row.cells == m_sheet.rows[m_layout.firstDataRow - 1].cells;
    }

    /// Empty for all rows; none while the question is open.
    std::optional<QString> choosePatient(const ImportAnswers& answers)
    {
        const qsizetype column = m_layout.column(File) < 0 ? m_layout.column(Patient) : -1;
        ImportQuestion question{importkey::patient, Tr::tr("The table lists several patients. Which one is this?"), {}};
        QSet<QString> seen{{}};
        for (const TableRow& row : dataRows()) {
            const QString name = row.at(column);
            if (row.cells.size() > 1 && !repeatsHeader(row) && !seen.contains(name.toLower())) {
                seen << name.toLower();
                question.options.push_back({name, name});
            }
        }
        return question.options.size() < 2 ? QString() : settled(question, answers, m_result);
    }

    /// The recordings that a row names. A misspelt name is forgiven where the row also gives the recording's start.
    std::vector<int> candidatesOf(const TableRow& row, const QString& file)
    {
        if (file.isEmpty())
            return m_unnamed;
        const QString key = fileKey(m_marks.isVerbatim() ? unguardedCell(file) : file);
        std::vector<int> named = m_byName.value(key);
        const auto stated = parseTimeCell(row.at(m_layout.column(RecordingStart)), true);
        for (int index = 0; stated && index < std::ssize(m_recordings); ++index) {
            const Recording& recording = *m_recordings[index];
            const bool sameStart =
                std::abs(recording.start().time().msecsSinceStartOfDay() / 1000.0 - stated->value) < 1;
            if (std::ranges::count(named, index) > 0 && !sameStart && recording.start().isValid()) {
                m_result.warnings << Tr::tr(
                                         "The table has %1 start at %2, but its header says %3, which is used. Check "
                                         "the marks against the signal.")
                                         .arg(recording.fileName(), elapsedText(stated->value),
                                              clockText(recording.start(), 0));
            } else if (named.empty() && sameStart &&
                       QString(key).replace('o', '0').left(4) == fileKey(recording.fileName()).left(4)) {
                m_result.warnings << Tr::tr("\"%1\" is taken to mean %2, which starts at the same time.")
                                         .arg(file, recording.fileName());
                named.push_back(index);
            }
        }
        return named;
    }

    /// A row with more cells than the header is whole only where the surplus continues its last text.
    const TableRow* fittedToHeader(const TableRow& row)
    {
        const qsizetype width =
            m_layout.isCertain && m_layout.firstDataRow > 0 ? m_sheet.rows[m_layout.firstDataRow - 1].width : 0;
        if (width == 0 || row.cells.size() <= width)
            return &row;
        const ColumnRole last = m_layout.roles[width - 1];
        if ((last != Label && last != Note && last != Channels) || parseTimeCell(row.at(width - 1)))
            return nullptr;
        const QString glue = m_sheet.separator == ' ' ? QString(" ") : m_sheet.separator + QString(" ");
        return &m_joinedRows.emplace_back(
            TableRow{row.line, row.cells.first(width - 1) << row.cells.mid(width - 1).join(glue)});
    }

    void collectRows(const QString& patient)
    {
        // Logs write a file, a date or a patient once and leave it out in the rows below.
        QMap<ColumnRole, QString> above;
        bool inherited = false;
        int otherRows = 0;
        for (const TableRow& stored : dataRows()) {
            m_progress.check();
            if (repeatsHeader(stored) || stored.at(0).startsWith("# ") ||
                (stored.cells.size() == 1 && stored.at(0).startsWith('#')))
                continue;
            const TableRow* row = fittedToHeader(stored);
            if (!row) {
                m_result.skipped.push_back({stored.line,
                                            Tr::tr("It has more cells than the header. Put quotation marks around "
                                                   "cells that hold the separator."),
                                            true});
                continue;
            }
            for (const ColumnRole role : {File, Date, Patient}) {
                const QString cell = row->at(m_layout.column(role));
                inherited = inherited || (cell.isEmpty() && above.contains(role));
                if (!cell.isEmpty())
                    above[role] = cell;
            }
            const std::vector<int> candidates = candidatesOf(*row, above.value(File));
            if (candidates.empty() ||
                (!patient.isEmpty() && above.value(Patient).compare(patient, Qt::CaseInsensitive) != 0)) {
                ++otherRows;
                continue;
            }
            if (candidates.size() == 1)
                m_result.covers[candidates[0]] = true;
            if (LabelledMark event = m_marks.markOf(*row); !event.meaning.isBackground) {
                m_rows.push_back({row, above.value(Date), candidates});
                m_events.push_back(std::move(event));
            } else {
                ++m_backgroundRows;
            }
        }
        if (inherited)
            m_result.notices << Tr::tr(
                "An empty cell for the recording, date or patient is taken to repeat the one above it.");
        if (otherRows > 0 && std::ranges::count(m_result.covers, true) == 0 && m_rows.empty())
            m_result.warnings << Tr::tr("No row is about the open recordings; the last names \"%1\". If they were "
                                        "renamed, ignore the column that names them.")
                                     .arg(above.value(File).left(80));
        else if (otherRows > 0)
            m_result.notices
                << Tr::tr("Rows about other recordings or patients, which are left out: %1.").arg(otherRows);
    }

    static QString reasonFor(const RowPlacement& placement)
    {
        const QString cell = placement.cell.left(40);
        if (placement.fault == Fault::Outside)
            return Tr::tr("\"%1\" lies outside the recorded time.").arg(cell);
        if (placement.fault == Fault::EndsBeforeStart)
            return Tr::tr("With \"%1\" it would end before it starts.").arg(cell);
        return cell.isEmpty() ? Tr::tr("It has no start time.")
                              : Tr::tr("\"%1\" cannot be read as a time or date.").arg(cell);
    }

    void cutToRecording(Mark& mark, const Recording& recording, int line)
    {
        const Span within = mark.span().intersection({0, recording.duration()});
        if (within == mark.span())
            return;
        if (mark.duration - within.duration() > roundingSlack)
            m_result.warnings
                << Tr::tr("Line %1: the mark from %2 to %3 reaches beyond %4 and is cut at its edge. Check its times.")
                       .arg(QString::number(line), elapsedText(mark.onset),
                            elapsedText(std::min(mark.span().end, allTime.end)), recording.fileName());
        mark.onset = within.start;
        mark.duration = within.duration();
    }

    /// The recording that follows on from this one within a mark, and when it starts in this one's time.
    std::optional<std::pair<std::size_t, Seconds>> recordingThatGoesOn(const Recording& recording,
                                                                       const Mark& mark) const
    {
        for (std::size_t index = 0;
             mark.span().end > recording.duration() + roundingSlack && index < m_recordings.size(); ++index)
            if (const std::optional<Seconds> later = startsLaterBy(recording, *m_recordings[index]);
                later && mark.span().contains(*later) &&
                std::abs(*later - recording.duration()) <= longestBreakInSeizure)
                return std::pair(index, *later);
        return std::nullopt;
    }

    /// Whether the rows' times are numbers of samples, or seconds that were made of them. Either leaves out the gaps.
    bool countsStoredTime(const std::vector<RowPlacement>& placements) const
    {
        const auto isSamples = [](const QString& header) { return wordsOf(header) == "sample"; };
        const qsizetype column = std::ranges::find_if(m_layout.headers, isSamples) - m_layout.headers.begin();
        if (m_table.countsStoredTime || timeHintsOf(m_layout.headers.value(m_layout.column(Start))).countsSamples)
            return true;
        bool hasSamples = false;
        for (std::size_t index = 0; index < placements.size() && column < m_layout.headers.size(); ++index) {
            const std::optional<double> sample = plainNumber(m_rows[index].row->at(column));
            if (!sample || placements[index].fault != Fault::None ||
                m_recordings[placements[index].recording]->channels().empty())
                continue;
            const Recording& recording = *m_recordings[placements[index].recording];
            const Hertz rate = recording.channels()[0].rate;
            const Seconds onset = placements[index].onset;
            const Seconds roundedBy = onset == std::round(onset) ? 0.5 : 0.05;
            if (std::abs(*sample / rate - onset) > 1.5 / rate + roundedBy)
                return false;
            hasSamples = true;
        }
        return hasSamples;
    }

    void makeMarks(const std::vector<RowPlacement>& placements)
    {
        const bool isStored = countsStoredTime(placements);
        std::vector<std::vector<LabelledMark>> events(m_recordings.size());
        for (std::size_t index = 0; index < placements.size(); ++index) {
            m_progress.check();
            const RowPlacement& placement = placements[index];
            const TableRow& row = *m_rows[index].row;
            LabelledMark& event = m_events[index];
            if (placement.fault != Fault::None) {
                m_result.skipped.push_back(
                    {row.line, reasonFor(placement), event.mark.isSeizure() && placement.fault != Fault::Outside});
                continue;
            }
            const Recording& recording = *m_recordings[placement.recording];
            m_result.covers[placement.recording] = true;
            event.mark.onset = placement.onset;
            event.mark.duration = placement.duration;
            if (const Span span = recording.spanOfStored(event.mark.span()); isStored && span != event.mark.span())
                std::tie(event.mark.onset, event.mark.duration) = std::pair(span.start, span.duration());
            if (m_marks.isVerbatim()) {
                m_result.marks[placement.recording].push_back(event.mark);
                continue;
            }
            if (m_table.timesAreClock && m_layout.column(Note) >= 0 && !row.at(m_layout.column(Note)).isEmpty())
                m_result.warnings << Tr::tr("Line %1: of \"%2\", the electrographic time is used, or else the first.")
                                         .arg(QString::number(row.line), row.at(m_layout.column(Note)));
            if (event.mark.isSeizure() && event.meaning.edge == EventMeaning::Edge::None && placement.duration > 0 &&
                placement.duration < shortestSeizure)
                m_result.warnings << Tr::tr("Line %1: the seizure lasts only %2 s. Check that the times are not "
                                            "fractions of a day or an hour.")
                                         .arg(row.line)
                                         .arg(placement.duration);
            if (const auto next = recordingThatGoesOn(recording, event.mark)) {
                LabelledMark& rest = events[next->first].emplace_back(event);
                std::tie(rest.mark.onset, rest.mark.duration) = std::pair(0, event.mark.span().end - next->second);
                cutToRecording(rest.mark, *m_recordings[next->first], row.line);
                m_result.covers[next->first] = true;
                event.mark.duration = recording.duration() - event.mark.onset;
            }
            cutToRecording(event.mark, recording, row.line);
            if (m_layout.column(Label) >= 0)
                ++m_result.labelCounts[row.at(m_layout.column(Label))];
            events[placement.recording].push_back(std::move(event));
        }
        for (std::size_t index = 0; index < events.size(); ++index) {
            // With no column to tell the rows apart, joining may make one seizure of a whole recording.
            const bool isLabelled = m_layout.column(Label) >= 0 || m_layout.column(IsSeizure) >= 0;
            (isLabelled ? m_result.notices : m_result.warnings)
                << joinRows(events[index], m_backgroundRows > 0, m_recordings[index]->duration());
            for (LabelledMark& event : events[index]) {
                m_marks.nameChannels(event.mark, *m_recordings[index]);
                if (!m_marks.isVerbatim())
                    takeContactsFromNote(event, *m_recordings[index]);
                m_marks.count(event);
            }
            if (!m_marks.isVerbatim())
                m_result.marks[index] = joinedMarks(std::move(events[index]), m_result.warnings);
            std::ranges::stable_sort(m_result.marks[index], {}, &Mark::onset);
        }
    }

    const MarkTable& m_table;
    const Table& m_sheet;
    const std::vector<const Recording*>& m_recordings;
    ImportResult& m_result;
    const ColumnLayout& m_layout;
    const Progress& m_progress;
    RowMarks m_marks;
    QHash<QString, std::vector<int>> m_byName;
    std::vector<int> m_unnamed; ///< The candidates of a row that names no recording.
    std::deque<TableRow> m_joinedRows;
    int m_backgroundRows = 0;
    std::vector<RowToPlace> m_rows;
    std::vector<LabelledMark> m_events; ///< One for each of m_rows.
};

} // namespace

QString SkippedRow::text() const
{
    return Tr::tr("Line %1 is skipped. %2").arg(QString::number(line), reason);
}

ImportResult importMarks(const MarkTable& table, const std::vector<const Recording*>& recordings,
                         const ImportChoices& choices, const Progress& progress)
{
    ImportResult result{.notices = table.notices, .warnings = table.warnings};
    result.marks.resize(recordings.size());
    result.covers.resize(recordings.size());
    const bool hasSheet = chooseSheet(table, choices.answers, result);
    result.layout = table.sheets[result.sheet].layout;
    if (!hasSheet)
        return result;
    if (choices.roles) {
        result.layout.roles = *choices.roles;
        result.layout.roles.resize(result.layout.headers.size(), Ignored);
    }
    if (!result.layout.hasStart())
        result.problem =
            Tr::tr("No column is known to hold a start time. Head one \"Start\" or \"Onset\", or assign the columns.");
    else if (!result.layout.isCertain && !choices.roles)
        result.problem = Tr::tr("No header says what the columns hold. Add one, or assign the columns.");
    else
        Importer(table, recordings, choices.meanings, result, progress).run(choices.answers);
    result.notices.removeDuplicates();
    result.warnings.removeDuplicates();
    return result;
}

} // namespace ictoscope
