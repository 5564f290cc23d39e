#include "app/cli/commands.h"
#include "app/cli/recipeoptions.h"
#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/outputfile.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/detection/follow.h"
#include "engine/detection/outside/outsidescores.h"
#include "engine/detection/scanfile.h"
#include "engine/marks/eventstable.h"
#include "engine/marks/marksources.h"
#include "engine/recording/formats/formats.h"
#include "engine/recording/missing.h"
#include "engine/study/study.h"

#include <QDir>
#include <QSet>

namespace ictoscope::cli {
namespace {

constexpr Seconds checkpointInterval = 5;

QByteArray tableOf(const Recording& recording, const std::vector<Detection>& detections)
{
    EventsTable table = eventsTableOf(recording);
    table.hasAlarmColumn = true;
    for (const Detection& detection : detections)
        table.rows.push_back({.span = detection.span,
                              .confidence = detection.confidence,
                              .channels = detection.channels,
                              .alarm = detection.alarm});
    return eventsTableBytes(table);
}

/// The names, in lower case, under which a file in this folder would be read as the marks of a recording there.
QSet<QString> namesOfMarksIn(const QDir& folder)
{
    QSet<QString> names;
    for (const QFileInfo& file : folder.entryInfoList(recordingPatterns(), QDir::Files | QDir::System))
        for (const QString& name :
             tableNamesFor(file.filePath()) + QStringList{file.completeBaseName() + ".marks.json"})
            if (!name.endsWith(".csv"))
                names << name.toLower();
    return names;
}

/// Only detect's own tables, which have an alarm column, are replaced, and none goes where it would pass for marks.
void checkDestinations(const QStringList& paths, bool replaces)
{
    QHash<QString, QSet<QString>> namesOfMarks;
    for (const QString& path : paths) {
        const QString folder = QFileInfo(path).path();
        if (!namesOfMarks.contains(folder))
            namesOfMarks[folder] = namesOfMarksIn(folder);
        if (namesOfMarks[folder].contains(QFileInfo(path).fileName().toLower()))
            throw Error(
                Tr::tr("%1 would be read as the marks of the recording beside it. Choose another folder for --out.")
                    .arg(QDir::toNativeSeparators(path)));
        QFile file(path);
        if (!replaces || !QFileInfo(path).isFile() || file.size() == 0)
            continue;
        if (!file.open(QIODevice::ReadOnly) || !file.readLine(1000).trimmed().endsWith("\talarm"))
            throw Error(
                Tr::tr("%1 is not a table of detections, so it is not replaced. Move it, or choose another --out.")
                    .arg(QDir::toNativeSeparators(path)));
    }
}

/// A recording's folder within its data set: from its "sub-" folder down, or else below the input that holds it.
QString placeInTree(const QString& recording, const QStringList& inputs)
{
    const QString folder = QFileInfo(recording).absolutePath();
    QString place;
    for (const QString& input : inputs)
        if (const QString root = QFileInfo(isStudyFile(input) ? QFileInfo(input).path() : input).canonicalFilePath();
            folder.startsWith(root + '/'))
            place = folder.mid(root.size() + 1);
    const qsizetype subject = folder.lastIndexOf("/sub-");
    return subject >= 0 && folder.size() - subject - 1 > place.size() ? folder.mid(subject + 1) : place;
}

/// Where the table of each recording goes; an empty path is standard output.
QStringList destinations(const Call& call, const QStringList& inputs, const QStringList& recordings)
{
    if (!call.has("out")) {
        if (recordings.size() > 1 || call.has("skip-existing") || call.has("mirror"))
            throw UsageError(Tr::tr("Several recordings, --mirror and --skip-existing need --out to name a folder."));
        return {QString()};
    }
    const QString out = call.value("out");
    if (isStream(out) && recordings.size() == 1)
        return {out};
    const bool isFolder = recordings.size() > 1 || call.has("mirror") || QFileInfo(inputs[0]).isDir() ||
                          isStudyFile(inputs[0]) || QFileInfo(out).isDir() || out.endsWith('/') ||
                          out.endsWith(QDir::separator());
    QStringList paths;
    for (const QString& recording : recordings) {
        const QDir folder(call.has("mirror") ? QDir::cleanPath(out + '/' + placeInTree(recording, inputs)) : out);
        const QString path = isFolder ? folder.filePath(eventsTableName(recording)) : out;
        if (const qsizetype other = paths.indexOf(path); other >= 0)
            throw Error(
                Tr::tr("%1 and %2 would get the same table. Add --mirror, or run detect on each with another --out.")
                    .arg(QDir::toNativeSeparators(recordings[other]), QDir::toNativeSeparators(recording)));
        paths << path;
    }
    checkDestinations(paths, !call.has("skip-existing") || call.has("follow"));
    return paths;
}

void write(const QString& path, const QByteArray& table)
{
    if (path.isEmpty())
        print(table);
    else
        writeFileAtomically(path, table);
}

void followOne(const Call& call, const Model& model, double sensitivity)
{
    const QStringList inputs = call.arguments(1, 1);
    if (!QFileInfo(inputs[0]).isFile() || isStudyFile(inputs[0]))
        throw Error(Tr::tr("%1 is not a recording. Give --follow the one file that is being written.").arg(inputs[0]));
    const QString path = destinations(call, inputs, inputs)[0];
    FollowOptions options{.sensitivity = sensitivity};
    options.idleLimit = call.number("idle", options.idleLimit);
    if (options.idleLimit <= 0)
        throw UsageError(Tr::tr("--idle must be more than 0."));
    options.onAlert = [](const Detection& event) {
        tell(Tr::tr("Alert: an event that began at %1 s was raised at %2 s.")
                 .arg(QString::number(event.span.start, 'f', 2), QString::number(event.alarm, 'f', 2)));
    };
    options.onStalled = [&] { tell(Tr::tr("%1 has not grown for half a minute. Following goes on.").arg(inputs[0])); };
    const Followed followed = follow(model, inputs[0], options, call.progress());
    tell(Tr::tr("Following has stopped after %1 of signal, because the file no longer grows.")
             .arg(durationText(followed.recording->duration())));
    warnOfPlacement(model, *followed.recording);
    write(path, tableOf(*followed.recording, decide(model, followed.scan, sensitivity)));
}

void detectAll(const Call& call, const Model& model, double sensitivity)
{
    const QStringList inputs = call.arguments(1);
    const std::vector<Patient> patients = givenPatients(call, false);
    std::vector<std::pair<RecordingPtr, const Patient*>> recordings;
    QStringList sources;
    for (const Patient& patient : patients) {
        for (const StudyRecording& entry : patient.study.recordings) {
            recordings.emplace_back(entry.recording, &patient);
            sources << entry.recording->path();
        }
    }
    const QStringList paths = destinations(call, inputs, sources);

    // One recording that cannot be scanned does not keep the others from their tables.
    QStringList problems;
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        const Recording& recording = *recordings[index].first;
        const QStringList& bad = recordings[index].second->study.badChannels;
        const QString& path = paths[static_cast<qsizetype>(index)];
        if (call.has("skip-existing") && QFileInfo::exists(path))
            continue;
        warn(recording.fileName(), recording.warnings());
        warnOfPlacement(model, recording);
        const Progress progress = call.progress().step(index, recordings.size());
        const QString checkpoint = path.isEmpty() || isStream(path)
                                       ? QString()
                                       : checkpointPath(QFileInfo(path).path(), model, recording, bad);
        try {
            const auto keep = [&](const Scan& soFar) {
                if (!checkpoint.isEmpty())
                    saveScan(checkpoint, soFar);
            };
            const ScanOptions options{.badChannels = bad,
                                      .resumeFrom = checkpoint.isEmpty() ? Scan() : loadCheckpoint(checkpoint)};
            const Scan windows = scanResumably(model, recording, options, keep, checkpointInterval, progress);
            warn(recording.fileName(), restOfMissingSamples(recording, progress.silent()));
            if (std::ranges::all_of(windows.probability, [](float p) { return p == Scan::noVote; }))
                warn(recording.fileName(), {Tr::tr("It is too short or too flat for the model to judge any of it.")});
            write(path, tableOf(recording, decide(model, windows, sensitivity)));
            if (!checkpoint.isEmpty())
                QFile::remove(checkpoint);
        } catch (const Error& error) {
            problems << error.message();
        }
    }
    if (!problems.isEmpty())
        throw Error(problems.join('\n'));
}

void runDetect(const Call& call)
{
    call.arguments(1);
    const double sensitivity = givenSensitivity(call);
    const Model model = givenModel(call);
    if (model.predicts())
        tell(Tr::tr("This model predicts: each row is a warning of a seizure to come, not a seizure."));
    if (isUnboundScores(model) && (call.has("follow") || openRecordings(call.arguments(1)).size() > 1))
        throw UsageError(Tr::tr("A table of scores is of one whole recording. Give that recording alone."));
    if (call.has("follow"))
        followOne(call, model, sensitivity);
    else
        detectAll(call, model, sensitivity);
}

} // namespace

Command detectCommand()
{
    return {
        .name = "detect",
        .arguments = "[--model MODEL] [--out PATH] INPUT...",
        .summary = Tr::tr("Scan recordings with a model and write the events table of each."),
        .example = "--model patient.model --out detections/ recordings/",
        .options = {modelOption(),
                    {"out",
                     Tr::tr("The table, or a folder for NAME_events.tsv. An interrupted scan goes on where it was."),
                     "PATH"},
                    sensitivityOption(),
                    QCommandLineOption(
                        "mirror",
                        Tr::tr("Lay the tables out in a tree like the input's, as SzCORE's evaluator expects.")),
                    QCommandLineOption("skip-existing", Tr::tr("Skip recordings whose table exists.")),
                    QCommandLineOption("follow", Tr::tr("Follow a growing file, with alerts on standard error.")),
                    {"idle", Tr::tr("Stop following after S seconds without new data, 30 by default."), "S"}},
        .run = runDetect};
}

} // namespace ictoscope::cli
