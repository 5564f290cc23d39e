#include "engine/marks/eventstable.h"

#include "engine/core/error.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/marks/seizures.h"
#include "engine/marks/seizuretypes.h"
#include "engine/marks/tables/rowmarks.h"
#include "engine/marks/tables/rowruns.h"

#include <QDir>
#include <QRegularExpression>

#include <cmath>

namespace ictoscope {
namespace {

constexpr auto unknown = "n/a";

QString twoDecimals(std::optional<double> value)
{
    // Adding zero turns a negative zero positive.
    return value ? QString::number(std::round(*value * 100) / 100 + 0.0, 'f', 2) : unknown;
}

QString asCell(const QString& text)
{
    return text.isEmpty() ? unknown : text.simplified().replace('"', '\'');
}

qsizetype columnNamed(const ColumnLayout& layout, const QString& name)
{
    static const QRegularExpression notLetters("[^a-z]");
    for (qsizetype column = 0; column < layout.headers.size(); ++column)
        if (layout.headers[column].toLower().remove(notLetters) == name)
            return column;
    return -1;
}

std::optional<double> numberIn(const TableRow& row, qsizetype column, const QString& path)
{
    if (isBlankCell(row.at(column)))
        return std::nullopt;
    const auto number = plainNumber(row.at(column));
    if (!number || std::abs(*number) > limits::recordingSeconds)
        throw Error(Tr::tr("%1, line %2: \"%3\" is not a number such as 12.5. Correct it.")
                        .arg(QDir::toNativeSeparators(path), QString::number(row.line), row.at(column).left(40)));
    return number;
}

Error lineError(const QString& form, const QString& path, const TableRow& row)
{
    return Error(form.arg(QDir::toNativeSeparators(path), QString::number(row.line)));
}

/// Of a row that is a seizure or an edge of one.
void takeTimes(LabelledMark& event, const TableRow& row, const ColumnLayout& layout, const QString& path)
{
    const auto secondsIn = [&](ColumnRole role) {
        const auto number = numberIn(row, layout.column(role), path);
        return number ? std::optional(*number * timeHintsOf(layout.headers[layout.column(role)]).secondsPerUnit)
                      : std::nullopt;
    };
    const auto from = secondsIn(ColumnRole::Start);
    const auto to = secondsIn(ColumnRole::End);
    auto lasting = secondsIn(ColumnRole::Duration);
    if (from && to)
        lasting = row.at(layout.column(ColumnRole::End)).startsWith('+') ? *to : *to - *from;
    const bool needsLength = event.meaning.edge == EventMeaning::Edge::None && columnNamed(layout, "eventtype") >= 0;
    if (!from || lasting.value_or(needsLength ? -1 : 0) < 0)
        throw lineError(
            Tr::tr("%1, line %2: a seizure needs an onset and a duration that is not negative. Correct it."), path,
            row);
    event.mark.onset = *from;
    event.mark.duration = lasting.value_or(0);
}

QDateTime startIn(const QString& cell)
{
    return QDateTime::fromString(QString(cell).replace(' ', 'T') + 'Z', Qt::ISODate);
}

} // namespace

EventsTable eventsTableOf(const Recording& recording, const std::vector<Mark>& marks)
{
    EventsTable table{.rows = {}, .start = recording.start(), .recordingDuration = recording.duration()};
    for (const Seizure& seizure : seizuresOf(recording, marks)) {
        const Mark mark = seizure.summary();
        table.rows.push_back({mark.span(), mark.type, std::nullopt, mark.channels, std::nullopt});
    }
    return table;
}

QByteArray eventsTableBytes(const EventsTable& table)
{
    QString text = "onset\tduration\teventType\tconfidence\tchannels\tdateTime\trecordingDuration";
    text += table.hasAlarmColumn ? "\talarm\n" : "\n";
    const QString start = asCell(table.start.toString(Qt::ISODate).left(19).replace('T', ' '));
    const auto write = [&](const EventRow& row) {
        // The duration runs from the rounded onset, so that the end is off by no more than the onset.
        const Seconds onset = std::round(row.span.start * 100) / 100;
        QStringList cells{twoDecimals(onset),
                          twoDecimals(std::max(0.0, row.span.end - onset)),
                          asCell(row.type.startsWith(marktype::seizure) ? szcoreCode(row.type) : row.type),
                          twoDecimals(row.confidence),
                          asCell(row.channels.join(',')),
                          start,
                          twoDecimals(table.recordingDuration)};
        if (table.hasAlarmColumn)
            cells << (row.alarm ? twoDecimals(std::ceil(*row.alarm * 100 - 1e-6) / 100) : unknown);
        text += cells.join('\t') + '\n';
    };
    std::ranges::for_each(table.rows, write);
    if (table.rows.empty())
        write({{0, table.recordingDuration.value_or(0)}, "bckg", std::nullopt, {}, std::nullopt});
    return text.toUtf8();
}

EventsTable readEventsTable(const QString& path)
{
    QStringList warnings;
    return readEventsTable(path, {}, warnings);
}

EventsTable readEventsTable(const QString& path, const NoteMeanings& meanings, QStringList& warnings)
{
    const MarkTable source = readMarkTable(path);
    const auto& [cells, layout] = source.sheets[0];
    const qsizetype start = layout.column(ColumnRole::Start);
    if (!layout.isCertain || source.sheets.size() > 1 || layout.columns(ColumnRole::Start).size() != 1 ||
        layout.column(ColumnRole::File) >= 0 || timeHintsOf(layout.headers[start]).countsSamples)
        throw Error(Tr::tr("%1 is not an events table: it lacks the columns onset, duration and eventType. The command "
                           "marks turns other tables into one.")
                        .arg(QDir::toNativeSeparators(path)));
    const auto column = [&](const QString& name) { return columnNamed(source.sheets[0].layout, name); };
    const qsizetype date = column("datetime"), length = column("recordingduration"), eventType = column("eventtype"),
                    confidence = column("confidence"), alarm = column("alarm");

    EventsTable table{.hasAlarmColumn = alarm >= 0};
    RowMarks reader(source, cells, layout, withLastingMeanings(meanings));
    std::vector<LabelledMark> events;
    QStringList found;
    bool hasBackground = false;
    for (std::size_t index = layout.firstDataRow; index < cells.rows.size(); ++index) {
        const TableRow& row = cells.rows[index];
        if ((row.at(0).startsWith('#') && !isBlankCell(row.at(0))) || row.at(start) == layout.headers[start].trimmed())
            continue;
        if (!table.start.isValid())
            table.start = startIn(row.at(date));
        if (!table.recordingDuration)
            table.recordingDuration = numberIn(row, length, path);
        LabelledMark event = reader.markOf(row);
        const EventMeaning& meaning = event.meaning;
        hasBackground = hasBackground || meaning.isBackground;
        // BIDS' trial_type may say anything, but an eventType that is passed over could be a seizure left unscored.
        if (eventType >= 0 && meaning.type == marktype::note && !meaning.isBackground && !meaning.deniesSeizure &&
            !meaning.isBare) {
            const QString unknownType =
                Tr::tr(
                    "%1, line %2: the eventType \"%3\" is unknown. Write sz for a seizure and bckg for anything else.")
                    .arg(QDir::toNativeSeparators(path), QString::number(row.line), row.at(eventType).left(40));
            if (namesAKind(row.at(eventType)))
                throw Error(unknownType);
            warnings << unknownType;
        }
        if (meaning.isSeizure() || meaning.edge != EventMeaning::Edge::None)
            takeTimes(event, row, layout, path);
        else if (const auto time = plainNumber(row.at(start)))
            event.mark.onset = *time * timeHintsOf(layout.headers[start]).secondsPerUnit;
        event.mark.id = QString::number(index);
        if (!meaning.isBackground)
            events.push_back(std::move(event));
    }
    joinRows(events, hasBackground, table.recordingDuration.value_or(allTime.end));
    for (const Mark& mark : joinedMarks(std::move(events), found)) {
        const TableRow& row = cells.rows[mark.id.toULongLong()];
        if (mark.isSeizure())
            table.rows.push_back(
                {mark.span(), mark.type, numberIn(row, confidence, path), mark.channels, numberIn(row, alarm, path)});
    }
    for (const QString& warning : std::as_const(found))
        warnings << QFileInfo(path).fileName() + ": " + warning;
    return table;
}

QString eventsTableName(const QString& recordingPath)
{
    static const QRegularExpression modality("_i?eeg$");
    return QFileInfo(recordingPath).completeBaseName().remove(modality) + "_events.tsv";
}

} // namespace ictoscope
