#include "engine/marks/marksources.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/marks/annotationmarks.h"
#include "engine/marks/eventstable.h"
#include "engine/marks/eventwords.h"
#include "engine/marks/markfile.h"
#include "engine/marks/seizurelists.h"
#include "engine/marks/tableimport.h"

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

LoadedMarks marksFromTable(const QString& path, const Recording& recording, const Progress& progress)
{
    const ImportResult result = importMarks(readMarkTable(path, progress), {&recording}, {}, progress);
    const auto lost = std::ranges::find_if(result.skipped, &SkippedRow::losesSeizure);
    const QString problem = result.question                ? result.question->text
                            : lost != result.skipped.end() ? lost->text()
                                                           : result.problem;
    if (!problem.isEmpty())
        throw Error(Tr::tr("%1 cannot be read as the marks of %2. %3 Correct the table, or import it in the window.")
                        .arg(QDir::toNativeSeparators(path), recording.fileName(), problem));
    if (!result.covers[0])
        return {};
    LoadedMarks loaded{result.marks[0], result.warnings, true};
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
    loaded.labelled = loaded.labelled || more.labelled;
}

LoadedMarks load(const Recording& recording, bool lenient, const Progress& progress)
{
    LoadedMarks loaded;
    const auto stored = readStoredMarks(recording.path());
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
    for (const QString& path : std::as_const(tables))
        attempt([&] { merge(loaded, marksFromTable(path, recording, progress.silent())); });
    if (stored) {
        // The tables no longer give marks, but still say whether somebody has gone through the recording.
        const QDateTime saved = QFileInfo(existingMarksFile(recording.path()).value_or(QString())).lastModified();
        const bool hasNewTable =
            std::ranges::any_of(tables, [&](const QString& path) { return QFileInfo(path).lastModified() > saved; });
        const auto isNew = [&](const Mark& listed) {
            return listed.isSeizure() && std::ranges::none_of(*stored, [&](const Mark& mark) {
                       return mark.isSeizure() && mark.span().widened(0.01).overlaps(listed.span());
                   });
        };
        if (hasNewTable && std::ranges::any_of(loaded.marks, isNew))
            loaded.warnings << Tr::tr("A table beside the recording is newer than its marks, and lists seizures that "
                                      "they lack. Import it to add them.");
        loaded.marks = *stored;
        return loaded;
    }
    merge(loaded, marksFromAnnotations(recording, progress));

    const QByteArray place = (recording.identity() + recording.fileName()).toUtf8();
    for (std::size_t index = 0; index < loaded.marks.size(); ++index)
        loaded.marks[index].id = digestOf(place + '/' + QByteArray::number(qulonglong{index}));
    sortMarks(loaded.marks);
    return loaded;
}

} // namespace

LoadedMarks loadMarks(const Recording& recording, const Progress& progress)
{
    return load(recording, false, progress);
}

LoadedMarks loadMarksLeniently(const Recording& recording, const Progress& progress)
{
    return load(recording, true, progress);
}

QStringList tablesBeside(const QString& recordingPath)
{
    const QFileInfo file(recordingPath);
    QStringList paths;
    for (const QString& name : {file.completeBaseName() + "_events.tsv", eventsTableName(recordingPath),
                                file.fileName() + ".seizures", file.completeBaseName() + ".csv_bi"})
        if (const QString path = file.dir().filePath(name); QFileInfo(path).isFile() && !paths.contains(path))
            paths << path;
    return paths;
}

} // namespace ictoscope
