#include "engine/evaluation/tablescoring.h"

#include "engine/core/error.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/marks/eventstable.h"

#include <QDirIterator>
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

Tally scorePair(const QString& referencePath, const QString& hypothesisPath, const NoteMeanings& meanings,
                QStringList& warnings)
{
    const EventsTable reference = readEventsTable(referencePath, meanings, warnings);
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

/// Relative to the folder. Other tables count only where none is named as an events table.
QStringList tablesIn(const QDir& folder)
{
    static const QRegularExpression inSubject("^sub-[^/]*/");
    for (const char* pattern : {"*_events.tsv", "*.tsv"}) {
        QStringList paths;
        for (QDirIterator next(folder.absolutePath(), {pattern}, QDir::Files, QDirIterator::Subdirectories);
             next.hasNext();)
            paths << folder.relativeFilePath(next.next());
        // A data set's derivatives may hold the very detections that are scored.
        if (!paths.filter(inSubject).isEmpty())
            paths.removeIf(
                [](const QString& path) { return path.startsWith("derivatives/") || path.startsWith("sourcedata/"); });
        paths.sort();
        if (!paths.isEmpty())
            return paths;
    }
    throw Error(
        Tr::tr("%1 holds no events table. Choose a folder with NAME_events.tsv files.").arg(shown(folder.path())));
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

    const QStringList references = tablesIn(reference);
    const QMultiHash<QString, QString> referenceNames = byFileName(references);
    QMultiHash<QString, QString> unused = byFileName(tablesIn(hypothesis));
    QStringList patients;
    for (const QString& path : references) {
        progress.report(static_cast<double>(result.tallies.size()) / static_cast<double>(references.size()));
        const QString name = QFileInfo(path).fileName();
        const bool isUnique = referenceNames.count(name) == 1 && unused.count(name) == 1;
        const QString partner = isUnique ? unused.value(name) : path;
        if (unused.remove(name, partner) == 0)
            throw Error(Tr::tr("%1 has no table for %2. Run detect on that recording, or take its reference away.")
                            .arg(shown(hypothesis), shown(path)));
        Tally tally =
            scorePair(QDir(reference).filePath(path), QDir(hypothesis).filePath(partner), meanings, result.warnings);
        if (!patients.contains(patientOf(path)))
            patients << patientOf(path);
        tally.patient = static_cast<int>(patients.indexOf(patientOf(path)));
        result.tallies.push_back(tally);
    }
    QStringList extra = unused.values();
    extra.sort();
    for (const QString& path : extra)
        result.warnings << Tr::tr("%1 has no reference and is not scored.").arg(shown(QDir(hypothesis).filePath(path)));
    return result;
}

} // namespace ictoscope
