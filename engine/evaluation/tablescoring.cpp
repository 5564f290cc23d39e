#include "engine/evaluation/tablescoring.h"

#include "engine/core/error.h"
#include "engine/core/folders.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/marks/eventstable.h"
#include "engine/marks/marksources.h"
#include "engine/recording/formats/formats.h"
#include "engine/recording/sidecars.h"

#include <QDir>
#include <QMultiHash>

namespace ictoscope {
namespace {

QString shown(const QString& path)
{
    return QDir::toNativeSeparators(path);
}

std::vector<Span> rowSpansOf(const EventsTable& table)
{
    std::vector<Span> all;
    all.reserve(table.rows.size());
    for (const EventRow& row : table.rows)
        all.push_back(row.span);
    return all;
}

/// Of a recording that has no table of its own, the seizures that training would take.
EventsTable referenceOf(const QString& path, const NoteMeanings& meanings, QStringList& warnings)
{
    if (!isNamedAsInBids(path) || !isRecordingFile(path))
        return readEventsTable(path, meanings, warnings);
    const RecordingPtr recording = Recording::open(path);
    return eventsTableOf(*recording, loadMarks(*recording, meanings, {}).marks);
}

Tally scorePair(const QString& referencePath, const QString& hypothesisPath, const NoteMeanings& meanings,
                QStringList& warnings)
{
    const EventsTable reference = referenceOf(referencePath, meanings, warnings);
    const EventsTable hypothesis = readEventsTable(hypothesisPath, meanings, warnings);
    const Seconds duration = reference.recordingDuration.value_or(hypothesis.recordingDuration.value_or(0));
    if (duration <= 0 || duration > limits::recordingSeconds)
        throw Error(Tr::tr("%1 does not say how long its recording is. Fill in the column recordingDuration.")
                        .arg(shown(referencePath)));
    if (std::abs(hypothesis.recordingDuration.value_or(duration) - duration) > 1)
        warnings << Tr::tr("%1 and %2 give different lengths for the recording; that of the first is used.")
                        .arg(shown(referencePath), shown(hypothesisPath));
    return {.duration = duration,
            .events = matchEvents(rowSpansOf(reference), rowSpansOf(hypothesis), {0, duration}).counts(),
            .seconds = compareSeconds(rowSpansOf(reference), rowSpansOf(hypothesis), {{0, duration}})};
}

/// By the path of each table relative to the folder, the file that says what it would: the table, or a data set's
/// recording that has none. Other tables count only where none is named as an events table.
QMap<QString, QString> tablesIn(const QDir& folder)
{
    static const QRegularExpression otherModality(
        "^sub-[^/]*/(?:ses-[^/]*/)?(?:func|beh|anat|dwi|fmap|perf|pet|meg|nirs|motion)/");
    const bool isDataSet = !folder.entryList({"sub-*"}, QDir::Dirs).isEmpty();
    QMap<QString, QString> events;
    QMap<QString, QString> others;
    QStringList recordings;
    walkFolder(folder.absolutePath(), [&](const QFileInfo& found) {
        const QString path = folder.relativeFilePath(found.filePath());
        // A data set's derivatives may hold the very detections that are scored.
        if ((isDataSet && (path == "derivatives" || path == "sourcedata")) || (path + '/').contains(otherModality))
            return false;
        if (path.endsWith(".tsv", Qt::CaseInsensitive) && !found.isDir())
            (path.endsWith("_events.tsv", Qt::CaseInsensitive) ? events : others)[path] = found.filePath();
        else if (isNamedAsInBids(path) && isRecordingFile(found.filePath()))
            recordings << found.filePath();
        return true;
    });
    QMap<QString, QString> tables = events;
    QSet<QString> owned;
    for (const QString& recording : std::as_const(recordings))
        owned << folder.relativeFilePath(QFileInfo(recording).dir().filePath(eventsTableName(recording)));
    for (const QString& recording : std::as_const(recordings)) {
        const QString own = folder.relativeFilePath(QFileInfo(recording).dir().filePath(eventsTableName(recording)));
        if (events.contains(own) ||
            events.contains(folder.relativeFilePath(recording).section('.', 0, -2) + "_events.tsv"))
            continue;
        tables[own] = recording;
        for (const QString& inherited : inheritedSidecars(recording, "events.tsv"))
            if (!owned.contains(folder.relativeFilePath(inherited)))
                tables.remove(folder.relativeFilePath(inherited));
    }
    if (tables.isEmpty() && others.isEmpty())
        throw Error(
            Tr::tr("%1 holds no events table. Choose a folder with NAME_events.tsv files.").arg(shown(folder.path())));
    return tables.isEmpty() ? others : tables;
}

QString patientOf(const QString& relativePath)
{
    static const QRegularExpression subject("(?:^|/)(sub-[^_/]+)");
    const QRegularExpressionMatch match = subject.match(relativePath);
    return match.hasMatch() ? match.captured(1) : relativePath.left(std::max<qsizetype>(0, relativePath.indexOf('/')));
}

QMultiHash<QString, QString> byFileName(const QStringList& paths)
{
    QMultiHash<QString, QString> result;
    for (const QString& path : paths)
        result.insert(QFileInfo(path).fileName(), path);
    return result;
}

} // namespace

ScoredTables scoreTables(const QString& reference, const QString& hypothesis, const Progress& progress)
{
    return scoreTables(reference, hypothesis, {}, progress);
}

ScoredTables scoreTables(const QString& reference, const QString& hypothesis, const NoteMeanings& meanings,
                         const Progress& progress)
{
    ScoredTables result;
    for (const QString& path : {reference, hypothesis})
        if (!QFileInfo::exists(path))
            throw Error(Tr::tr("%1 does not exist. Check its name.").arg(shown(path)));
    if (QFileInfo(reference).isDir() != QFileInfo(hypothesis).isDir())
        throw UsageError(Tr::tr("Give two tables or two folders, not one of each."));
    if (!QFileInfo(reference).isDir()) {
        result.tallies.push_back(scorePair(reference, hypothesis, meanings, result.warnings));
        return result;
    }

    const QMap<QString, QString> sources = tablesIn(reference);
    const QStringList references = sources.keys();
    const QMultiHash<QString, QString> referenceNames = byFileName(references);
    QMap<QString, QString> found = tablesIn(hypothesis);
    found.removeIf([](const QMap<QString, QString>::iterator& entry) {
        return !entry.value().endsWith(".tsv", Qt::CaseInsensitive);
    });
    QMultiHash<QString, QString> unused = byFileName(found.keys());
    QStringList patients;
    for (const QString& path : references) {
        progress.report(static_cast<double>(result.tallies.size()) / static_cast<double>(references.size()));
        const QString name = QFileInfo(path).fileName();
        const bool isUnique = referenceNames.count(name) == 1 && unused.count(name) == 1;
        const QString partner = isUnique ? unused.value(name) : path;
        const bool isFound = unused.remove(name, partner) > 0;
        if (!isFound && !sources[path].endsWith(".tsv", Qt::CaseInsensitive)) {
            result.warnings
                << Tr::tr("%1 has no table of detections, so its time is not scored.").arg(shown(sources[path]));
            continue;
        }
        if (!isFound)
            throw Error(Tr::tr("%1 has no table for %2. Run detect on that recording, or take its reference away.")
                            .arg(shown(hypothesis), shown(path)));
        Tally tally = scorePair(sources[path], QDir(hypothesis).filePath(partner), meanings, result.warnings);
        if (!patients.contains(patientOf(path)))
            patients << patientOf(path);
        tally.patient = static_cast<int>(patients.indexOf(patientOf(path)));
        result.tallies.push_back(tally);
    }
    if (result.tallies.empty())
        throw Error(
            Tr::tr("%1 holds no events table. Choose a folder with NAME_events.tsv files.").arg(shown(hypothesis)));
    QStringList extra = unused.values();
    extra.sort();
    for (const QString& path : extra)
        result.warnings << Tr::tr("%1 has no reference and is not scored.").arg(shown(QDir(hypothesis).filePath(path)));
    return result;
}

} // namespace ictoscope
