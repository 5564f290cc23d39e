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
    QString table = "file\tchannel\tonset\tduration\tfault\n";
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

QString channelsOf(const std::vector<RecordingPtr>& recordings, const Progress& progress)
{
    QString table = "channel\tshare\tfault\n";
    for (const PoorChannel& channel : findPoorChannels(recordings, progress))
        table += tabbedLine({channel.name, QString::number(channel.share, 'f', 2), faultKey(channel.fault)});
    return table;
}

void runQuality(const Call& call)
{
    const std::vector<RecordingPtr> recordings = openForScanning(call.arguments(1));
    for (const RecordingPtr& recording : recordings)
        warn(recording->fileName(), recording->warnings());
    call.writeResult((call.has("bad") ? channelsOf : stretchesOf)(recordings, call.progress()).toUtf8());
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
