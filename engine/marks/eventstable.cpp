#include "engine/marks/eventstable.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/marks/eventwords.h"
#include "engine/marks/texttable.h"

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

qsizetype columnNamed(const TableRow& header, const QStringList& names)
{
    static const QRegularExpression notLetters("[^a-z]");
    for (const QString& name : names)
        for (qsizetype column = 0; column < header.cells.size(); ++column)
            if (header.at(column).toLower().remove(notLetters) == name)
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

QDateTime startIn(const QString& cell)
{
    return QDateTime::fromString(QString(cell).replace(' ', 'T') + 'Z', Qt::ISODate);
}

} // namespace

EventsTable eventsTableOf(const Recording& recording, const std::vector<Mark>& marks)
{
    EventsTable table{.rows = {}, .start = recording.start(), .recordingDuration = recording.duration()};
    for (const Mark& mark : marks)
        if (mark.isSeizure())
            table.rows.push_back({mark.span(), mark.type, std::nullopt, mark.channels, std::nullopt});
    std::ranges::stable_sort(table.rows, {}, [](const EventRow& row) { return row.span.start; });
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
                          asCell(row.type),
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
    const Table cells = splitTable(decodeText(readFile(path, limits::tableBytes)).text, path);
    const auto header = std::ranges::find_if(cells.rows, [](const TableRow& row) {
        return columnNamed(row, {"onset"}) >= 0 && columnNamed(row, {"duration"}) >= 0 &&
               columnNamed(row, {"eventtype", "trialtype"}) >= 0;
    });
    if (header == cells.rows.end())
        throw Error(Tr::tr("%1 is not an events table: it lacks the columns onset, duration and eventType. The command "
                           "marks turns other tables into one.")
                        .arg(QDir::toNativeSeparators(path)));
    const auto column = [&](const QString& name) { return columnNamed(*header, {name}); };
    const qsizetype onset = column("onset"), duration = column("duration"), confidence = column("confidence"),
                    channels = column("channels"), start = column("datetime"), length = column("recordingduration"),
                    alarm = column("alarm"), eventType = column("eventtype"),
                    type = columnNamed(*header, {"eventtype", "trialtype"});

    EventsTable table;
    table.hasAlarmColumn = alarm >= 0;
    for (auto row = header + 1; row != cells.rows.end(); ++row) {
        if (row->at(0).startsWith('#') || row->cells == header->cells)
            continue;
        if (!table.start.isValid())
            table.start = startIn(row->at(start));
        if (!table.recordingDuration)
            table.recordingDuration = numberIn(*row, length, path);
        const EventMeaning meaning = meaningOf(row->at(type));
        // BIDS' trial_type may say anything, but an eventType that is passed over could be a seizure left unscored.
        if (type == eventType && meaning.type == marktype::note && !meaning.isBackground && !meaning.deniesSeizure)
            throw Error(
                Tr::tr(
                    "%1, line %2: the eventType \"%3\" is unknown. Write sz for a seizure and bckg for anything else.")
                    .arg(QDir::toNativeSeparators(path), QString::number(row->line), row->at(type).left(40)));
        if (!meaning.isSeizure())
            continue;
        const auto from = numberIn(*row, onset, path);
        const auto lasting = numberIn(*row, duration, path);
        if (!from || !lasting || *lasting < 0)
            throw Error(Tr::tr("%1, line %2: a seizure needs an onset and a duration that is not negative. Correct it.")
                            .arg(QDir::toNativeSeparators(path), QString::number(row->line)));
        table.rows.push_back({{*from, *from + *lasting},
                              meaning.type,
                              numberIn(*row, confidence, path),
                              splitChannels(row->at(channels)),
                              numberIn(*row, alarm, path)});
    }
    std::ranges::stable_sort(table.rows, {}, [](const EventRow& row) { return row.span.start; });
    return table;
}

QString eventsTableName(const QString& recordingPath)
{
    static const QRegularExpression modality("_i?eeg$");
    return QFileInfo(recordingPath).completeBaseName().remove(modality) + "_events.tsv";
}

} // namespace ictoscope
