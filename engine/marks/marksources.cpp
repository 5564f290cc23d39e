#include "engine/marks/marksources.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/core/warnings.h"
#include "engine/marks/eventstable.h"
#include "engine/marks/markfile.h"
#include "engine/marks/notes/annotationmarks.h"
#include "engine/marks/notes/notesequence.h"
#include "engine/marks/tableimport.h"
#include "engine/marks/tables/seizurelists.h"
#include "engine/recording/formats/formats.h"
#include "engine/recording/formats/persyst.h"
#include "engine/recording/recordreader.h"
#include "engine/recording/sidecars.h"

#include <QDir>

#include <set>

namespace ictoscope {
namespace {

/// Sources that disagree on a seizure's edge by more than this are worth a warning.
constexpr Seconds agreedWithin = 1;

QStringList seizureListsBeside(const QString& recordingPath)
{
    const QDir folder = QFileInfo(recordingPath).dir();
    QStringList paths;
    for (const QFileInfo& file : folder.entryInfoList({"*summary*.txt", "*seizure*.txt"}, QDir::Files, QDir::Name))
        if (file.size() <= limits::tableBytes &&
            isSeizureList(decodeText(readFile(file.filePath(), limits::tableBytes)).text))
            paths << file.filePath();
    return paths;
}

QStringList tuhSuffixes()
{
    return {".csv_bi", ".tse_bi", ".csv", ".tse"};
}

/// Any table may end in .csv, and only TUH's are read unasked.
bool isTuhCsv(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.read(40).contains("version = csv_v");
}

/// The events table that BIDS hands down to a recording without one of its own; empty for none.
QString inheritedEventsTable(const QString& recordingPath)
{
    const QString nearest = inheritedSidecars(recordingPath, "events.tsv").value(0);
    return QFileInfo(nearest).fileName() == eventsTableName(recordingPath) &&
                   QFileInfo(nearest).dir() == QFileInfo(recordingPath).dir()
               ? QString()
               : nearest;
}

/// Whether a table is named exactly after a recording beside it, whose seizures no other recording should get unasked.
bool isAnothersTable(const QString& path)
{
    const QFileInfo table(path);
    const QString stem = table.fileName().chopped(qstrlen("events.tsv"));
    return std::ranges::any_of(table.dir().entryInfoList({stem + "eeg.*", stem + "ieeg.*"}, QDir::Files),
                               [](const QFileInfo& file) { return isRecordingFile(file.filePath()); });
}

/// Of files that are named after the recording and look like its labels.
QStringList unreadLabelWarnings(const Recording& recording, const QStringList& read)
{
    static const QRegularExpression labels(
        R"(^(?:[._-](?:annot\w*|labels?|seizures?|sz|events?|notes?|markers?|marks|a\d)\b[\w-]*)?)"
        R"((?:\.\w+)?\.(?:csv|tsv|txt|xlsx?|xml|mrk|e?annot|lbl|lbl_bi|evt|ent|eve)$)",
        QRegularExpression::CaseInsensitiveOption);
    const QDir folder = QFileInfo(recording.path()).dir();
    const QString stem = eventsTableName(recording.path()).chopped(qsizetype{sizeof "_events.tsv"} - 1);
    const bool hasTuh = std::ranges::any_of(
        read, [](const QString& path) { return tuhSuffixes().contains('.' + QFileInfo(path).suffix()); });
    QStringList warnings;
    for (const QString& name : folder.entryList({QString(stem).replace('[', '?') + '*'}, QDir::Files, QDir::Name)) {
        const QString rest = name.mid(name.startsWith(recording.name()) ? recording.name().size() : stem.size());
        if (rest.contains(labels) && !read.contains(folder.filePath(name)) &&
            !(hasTuh && (rest == ".csv" || rest.startsWith(".lbl"))))
            warnings << Tr::tr("%1 lies beside the recording, but is not read as its marks. If it holds some, use File "
                               "> Import Marks, or marks --from.")
                            .arg(name);
    }
    return warnings;
}

LoadedMarks marksFromTable(const QString& path, const Recording& recording, const NoteMeanings& meanings,
                           const Progress& progress)
{
    MarkTable table = readMarkTable(path, progress);
    table.listsTrials = path.endsWith("events.tsv") && isNamedAfterATask(recording.path());
    const ImportResult result = importMarks(table, {&recording}, {.meanings = meanings}, progress);
    const auto lost = std::ranges::find_if(result.skipped, &SkippedRow::losesSeizure);
    const QString problem = result.question                ? result.question->text
                            : lost != result.skipped.end() ? lost->text()
                                                           : result.problem;
    if (!problem.isEmpty())
        throw Error(Tr::tr("%1 cannot be read as the marks of %2. %3 Correct the table, or import it in the window.")
                        .arg(QDir::toNativeSeparators(path), recording.fileName(), problem));
    if (!result.covers[0])
        return {};
    // Comments and a task's trials do not say that nobody has seen a seizure.
    const bool isOfSeizures =
        !table.holdsAnnotations && (!table.listsTrials || result.layout.column(ColumnRole::Label) >= 0 ||
                                    std::ranges::any_of(result.marks[0], &Mark::isSeizure));
    LoadedMarks loaded{result.marks[0], result.warnings, isOfSeizures, result.labelCounts};
    for (const SkippedRow& row : result.skipped)
        loaded.warnings << row.text();
    for (QString& warning : loaded.warnings)
        warning = QFileInfo(path).fileName() + ": " + warning;
    return loaded;
}

/// Adds what `loaded` does not have yet. Of a seizure that both have, the times of `loaded` stand.
void merge(LoadedMarks& loaded, LoadedMarks more)
{
    const auto keyOf = [](const Mark& mark) {
        return std::tuple(std::llround(mark.onset * 100), std::llround(mark.duration * 100), mark.type, mark.note);
    };
    std::set<decltype(keyOf({}))> others;
    std::vector<std::size_t> seizures;
    for (std::size_t index = 0; index < loaded.marks.size(); ++index) {
        if (loaded.marks[index].isSeizure())
            seizures.push_back(index);
        else
            others.insert(keyOf(loaded.marks[index]));
    }
    for (Mark& mark : more.marks) {
        const auto same = !mark.isSeizure() ? seizures.end() : std::ranges::find_if(seizures, [&](std::size_t index) {
            const Mark& known = loaded.marks[index];
            return known.span()
                .widened(known.duration > 0 && mark.duration > 0 ? 0 : agreedWithin)
                .overlaps(mark.span());
        });
        if (same == seizures.end()) {
            if (!others.contains(keyOf(mark)))
                loaded.marks.push_back(std::move(mark));
            continue;
        }
        Mark& known = loaded.marks[*same];
        if (mark.duration == 0) {
            more.warnings.removeOne(endlessSeizureWarning(mark));
        } else if (known.duration == 0) {
            known.onset = mark.onset;
            known.duration = mark.duration;
        } else if (std::max(std::abs(known.onset - mark.onset), std::abs(known.span().end - mark.span().end)) >
                   agreedWithin) {
            more.warnings << Tr::tr("%1 and %2 give different times for the seizure at %3; those of %1 are used.")
                                 .arg(known.source, mark.source, elapsedText(known.onset));
        }
        known.channels = known.channels.isEmpty() ? mark.channels : known.channels;
        known.type = known.type == marktype::seizure ? mark.type : known.type;
        known.note = known.note.isEmpty() ? mark.note : known.note;
    }
    loaded.warnings << more.warnings;
    for (const auto& [text, count] : more.labelCounts.asKeyValueRange())
        loaded.labelCounts[text] = std::max(loaded.labelCounts.value(text), count);
    loaded.labelled = loaded.labelled || more.labelled;
}

LoadedMarks load(const Recording& recording, const std::optional<std::vector<Mark>>& stored,
                 const NoteMeanings& meanings, bool lenient, const Progress& progress)
{
    LoadedMarks loaded;
    const auto attempt = [&](const auto& action) {
        try {
            action();
        } catch (const Error& error) {
            if (!lenient && !stored)
                throw;
            loaded.warnings << error.message();
        }
    };
    QStringList tables = tablesBeside(recording.path());
    attempt([&] { tables << seizureListsBeside(recording.path()); });
    // A data set that is only partly fetched has links that lead nowhere.
    for (const QString& name : tableNamesFor(recording.path()))
        if (const QFileInfo link(QFileInfo(recording.path()).dir(), name); link.isSymLink() && !link.exists())
            attempt([&] { throw Error(brokenLinkText(link.filePath())); });
    if (const QString inherited = stored ? QString() : inheritedEventsTable(recording.path()); !inherited.isEmpty()) {
        if (!QFileInfo::exists(inherited))
            attempt([&] { throw Error(brokenLinkText(inherited)); });
        else
            loaded.warnings << (tables.contains(inherited)
                                    ? Tr::tr("It has no events table of its own, and inherits %1.")
                                    : Tr::tr("It has no events table of its own. %1 is another recording's, and is not "
                                             "read. If it holds this one's marks too, import it."))
                                   .arg(QFileInfo(inherited).fileName());
    }
    for (const QString& path : std::as_const(tables))
        attempt([&] { merge(loaded, marksFromTable(path, recording, meanings, progress.silent())); });
    if (stored) {
        // The tables no longer give marks, but still say whether somebody has gone through the recording.
        const QString marksFile = existingMarksFile(recording.path()).value_or(QString());
        const QDateTime saved = QFileInfo(marksFile).lastModified();
        const bool hasNewTable =
            std::ranges::any_of(tables, [&](const QString& path) { return QFileInfo(path).lastModified() > saved; });
        const auto isNew = [&](const Mark& listed) {
            return listed.isSeizure() && std::ranges::none_of(*stored, [&](const Mark& mark) {
                       return mark.isSeizure() && mark.span().widened(0.01).overlaps(listed.span());
                   });
        };
        loaded.warnings = condensed(loaded.warnings);
        if (hasNewTable && std::ranges::any_of(loaded.marks, isNew))
            loaded.warnings << Tr::tr("A table beside the recording is newer than its marks, and lists seizures that "
                                      "they lack. Import it to add them.");
        if (!stored->empty() && isOfOtherSignal(marksFile, recording))
            loaded.warnings << Tr::tr("Its marks were made on other signal under this name. Check that they are this "
                                      "patient's, and still fit.");
        if (!stored->empty() && mayFollowTheClock(marksFile, recording))
            loaded.warnings
                << Tr::tr("Its marks were saved by an older version, which followed the recorder's clock where that "
                          "drifted or was set back. They may now lie up to %1 off. Check them against the traces.")
                       .arg(durationText(recording.clock().largestStray()));
        loaded.marks = *stored;
        return loaded;
    }
    merge(loaded, marksFromAnnotations(recording, meanings, progress));
    loaded.warnings = condensed(loaded.warnings + unreadLabelWarnings(recording, tables));

    // Findings hang on these ids, and two windows must agree on them. So they last while the file grows and while rows
    // are added to its tables.
    const QByteArray place = (recording.fileName() + recording.start().toString(Qt::ISODate)).toUtf8() +
                             (recording.channels().empty() ? QByteArray() : RecordReader(recording).fingerprint(1));
    const QString stem = digestOf(place);
    QHash<QString, int> uses;
    for (Mark& mark : loaded.marks) {
        const QString what = QString::number(std::llround(mark.onset * 1000)) + ' ' + mark.type;
        mark.id = digestOf((stem + what + '/' + QString::number(uses[what]++)).toUtf8());
    }
    sortMarks(loaded.marks);
    return loaded;
}

} // namespace

LoadedMarks loadMarks(const Recording& recording, const Progress& progress)
{
    return loadMarks(recording, {}, progress);
}

LoadedMarks loadMarksLeniently(const Recording& recording, const Progress& progress)
{
    return loadMarksLeniently(recording, {}, progress);
}

LoadedMarks loadMarks(const Recording& recording, const NoteMeanings& meanings, const Progress& progress)
{
    return load(recording, readStoredMarks(recording.path()), withLastingMeanings(meanings), false, progress);
}

LoadedMarks loadMarksLeniently(const Recording& recording, const NoteMeanings& meanings, const Progress& progress)
{
    return load(recording, readStoredMarks(recording.path()), withLastingMeanings(meanings), true, progress);
}

LoadedMarks marksOfSources(const Recording& recording, const NoteMeanings& meanings, const Progress& progress)
{
    return load(recording, std::nullopt, meanings, true, progress);
}

QStringList tableNamesFor(const QString& recordingPath)
{
    const QFileInfo file(recordingPath);
    QStringList names{file.completeBaseName() + "_events.tsv", eventsTableName(recordingPath),
                      file.fileName() + ".seizures", file.completeBaseName() + "_a1.tsv"};
    for (const QString& suffix : tuhSuffixes())
        names << file.completeBaseName() + suffix;
    names.removeDuplicates();
    return names;
}

QStringList tablesBeside(const QString& recordingPath)
{
    QStringList paths;
    for (const QString& name : tableNamesFor(recordingPath)) {
        const QString path = QFileInfo(recordingPath).dir().filePath(name);
        if (!QFileInfo(path).isFile() || (name.endsWith(".csv") && !isTuhCsv(path)))
            continue;
        paths << path;
        if (tuhSuffixes().contains('.' + QFileInfo(name).suffix()))
            break;
    }
    const bool hasOwn = !paths.filter(QRegularExpression("_events\\.tsv$")).isEmpty();
    if (const QString inherited = hasOwn ? QString() : inheritedEventsTable(recordingPath);
        QFileInfo(inherited).isFile() && !isAnothersTable(inherited))
        paths << inherited;
    if (const QString layout = companionOf(recordingPath, "lay"); isLayoutOfComments(layout))
        paths << layout;
    return paths;
}

} // namespace ictoscope
