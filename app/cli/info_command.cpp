#include "app/cli/commands.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/recording/annotations.h"
#include "engine/recording/missing.h"
#include "engine/recording/recording.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace ictoscope::cli {
namespace {

QString startText(const Recording& recording)
{
    const QDateTime start = recording.start();
    return start.toString(start.time().msec() > 0 ? "yyyy-MM-dd HH:mm:ss.zzz" : "yyyy-MM-dd HH:mm:ss");
}

QByteArray asJson(const Recording& recording, const Annotations& annotations)
{
    QJsonArray channels;
    for (const Channel& channel : recording.channels())
        channels << QJsonObject{{"label", channel.label},
                                {"unit", channel.unit},
                                {"rate", channel.rate},
                                {"samples", static_cast<qint64>(channel.samplesPerRecord * recording.recordCount())},
                                {"usable", channel.usable},
                                {"eeg", channel.kind == ChannelKind::Eeg},
                                {"kind", channelKindKeys()[static_cast<int>(channel.kind)]},
                                {"why", kindText(channel)},
                                {"bad", channel.isListedAsBad},
                                {"position", channel.position
                                                 ? QJsonValue(QJsonArray{(*channel.position)[0], (*channel.position)[1],
                                                                         (*channel.position)[2]})
                                                 : QJsonValue()}};
    QJsonArray segments;
    for (const Segment& segment : recording.segments())
        segments << QJsonObject{{"start", segment.span.start}, {"duration", segment.span.duration()}};
    QJsonArray entries;
    // Scripts compare "onset" with other readers, which give a Nihon Kohden note its whole second.
    for (const Annotation& entry : annotations.entries)
        entries << QJsonObject{
            {"onset", entry.fraction == 0 ? entry.onset : std::round((entry.onset - entry.fraction) * 1e6) / 1e6},
            {"exactOnset", entry.onset},
            {"duration", entry.duration},
            {"text", entry.text}};
    return QJsonDocument(
               QJsonObject{{"start", recording.start().isValid() ? QJsonValue(startText(recording)) : QJsonValue()},
                           {"duration", recording.duration()},
                           {"mainsFrequency",
                            recording.mainsFrequency() > 0 ? QJsonValue(recording.mainsFrequency()) : QJsonValue()},
                           {"channels", channels},
                           {"segments", segments},
                           {"annotations", entries},
                           {"warnings", QJsonArray::fromStringList(recording.warnings() + annotations.warnings)}})
        .toJson();
}

QByteArray asText(const Recording& recording, const Annotations& annotations)
{
    QStringList lines{Tr::tr("Start: %1").arg(recording.start().isValid() ? startText(recording) : Tr::tr("unknown")),
                      Tr::tr("Duration: %1").arg(elapsedText(recording.duration(), 2)),
                      Tr::tr("Segments: %1").arg(recording.segments().size()), Tr::tr("Channels:")};
    int index = 0;
    for (const Channel& channel : recording.channels())
        lines << QString("%1  %2 %3 Hz  %4  %5")
                     .arg(QString::number(index++).rightJustified(5), channel.name.leftJustified(18),
                          QString::number(channel.rate), channel.unit.leftJustified(4), kindText(channel));
    lines << Tr::tr("Annotations: %1").arg(annotations.entries.size());
    for (const Annotation& entry : annotations.entries)
        lines
            << QString("  %1  %2 s  %3").arg(elapsedText(entry.onset, 2), QString::number(entry.duration), entry.text);
    return (lines.join('\n') + '\n').toUtf8();
}

void runInfo(const Call& call)
{
    const RecordingPtr recording = Recording::open(call.arguments(1, 1)[0], call.progress());
    Annotations annotations = readAnnotations(*recording, call.progress());
    annotations.warnings << restOfMissingSamples(*recording, call.progress());
    warn(recording->fileName(), recording->warnings() + annotations.warnings);
    call.writeResult(call.has("json") ? asJson(*recording, annotations) : asText(*recording, annotations));
}

} // namespace

Command infoCommand()
{
    return {.name = "info",
            .arguments = "FILE [--json]",
            .summary = Tr::tr("Describe a recording: channels, segments and annotations."),
            .example = "night.edf --json",
            .options = {jsonOption(), outOption()},
            .run = runInfo};
}

} // namespace ictoscope::cli
