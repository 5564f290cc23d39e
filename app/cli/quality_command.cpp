#include "app/cli/commands.h"
#include "app/cli/recipeoptions.h"
#include "app/cli/texttable.h"
#include "engine/core/tr.h"
#include "engine/signal/quality/poorsignal.h"

#include <QDir>

namespace ictoscope::cli {
namespace {

QString stretchesOf(const std::vector<RecordingPtr>& recordings, const Progress& progress)
{
    QString table;
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        const Recording& recording = *recordings[index];
        for (const PoorStretch& stretch :
             findPoorStretches(recording, allTime, progress.step(index, recordings.size())))
            table += tabbedLine({QDir::toNativeSeparators(recording.path()), recording.channels()[stretch.channel].name,
                                 QString::number(stretch.span.start, 'f', 2),
                                 QString::number(stretch.span.duration(), 'f', 2), faultKey(stretch.fault)});
    }
    return table;
}

QString channelsOf(const std::vector<RecordingPtr>& recordings, const QStringList& patient, const Progress& progress)
{
    QString table;
    for (const PoorChannel& channel : findPoorChannels(recordings, progress))
        table += tabbedLine(QStringList{channel.name, QString::number(channel.share, 'f', 2), faultKey(channel.fault)} +
                            patient);
    return table;
}

void runQuality(const Call& call)
{
    const std::vector<Patient> patients = givenPatients(call, false);
    QString table = call.has("bad") ? tabbedLine(QStringList{"channel", "share", "fault"} + patientHeading(patients))
                                    : tabbedLine({"file", "channel", "onset", "duration", "fault"});
    for (std::size_t index = 0; index < patients.size(); ++index) {
        std::vector<RecordingPtr> recordings;
        for (const StudyRecording& entry : patients[index].study.recordings) {
            warn(entry.recording->fileName(), entry.recording->warnings());
            if (!entry.original || !call.has("bad"))
                recordings.push_back(entry.recording);
        }
        const Progress progress = call.progress().step(index, patients.size());
        table += call.has("bad") ? channelsOf(recordings, patientCell(patients, patients[index]), progress)
                                 : stretchesOf(recordings, progress);
    }
    call.writeResult(table.toUtf8());
}

} // namespace

Command qualityCommand()
{
    return {.name = "quality",
            .arguments = "INPUT... [--bad]",
            .summary = Tr::tr("List the stretches in which a channel is flat or saturated, hums, drifts or pops."),
            .example = "patient/ --bad",
            .options = {QCommandLineOption("bad", Tr::tr("List the channels that are poor for long instead.")),
                        outOption()},
            .run = runQuality};
}

} // namespace ictoscope::cli
