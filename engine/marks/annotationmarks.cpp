#include "engine/marks/annotationmarks.h"

#include "engine/marks/eventwords.h"
#include "engine/recording/annotations.h"
#include "engine/signal/electrodes.h"

#include <QHash>

namespace ictoscope {

QString channelNamed(const Recording& recording, const QString& name)
{
    if (recording.channelIndex(name) >= 0)
        return name;
    const auto withKey = [&](const QString& key) {
        const auto found = std::ranges::find_if(
            recording.channels(), [&](const Channel& channel) { return channelKey(channel.name) == key; });
        return found == recording.channels().end() ? QString() : found->name;
    };
    if (const QString own = withKey(channelKey(name)); !own.isNull())
        return own;
    const ParsedLabel label = parseLabel(name);
    const bool derivable = label.isBipolar() && !withKey(label.contact).isNull() && !withKey(label.against).isNull();
    return derivable ? name : QString();
}

LoadedMarks marksFromAnnotations(const Recording& source, const Recording& recording, Seconds shift,
                                 const Progress& progress)
{
    const Annotations annotations = readAnnotations(source, progress);
    std::vector<LabelledMark> events;
    QHash<QString, QString> channels;
    for (const Annotation& annotation : annotations.entries) {
        progress.check();
        const qsizetype at = annotation.text.lastIndexOf("@@");
        LabelledMark event{{}, meaningOf(at < 0 ? annotation.text : annotation.text.left(at))};
        Mark& mark = event.mark;
        mark.onset = annotation.onset + shift;
        mark.duration = annotation.duration;
        mark.type = event.meaning.type;
        mark.note = event.meaning.note;
        mark.origin = Mark::Origin::Import;
        mark.source = source.fileName();
        if (at >= 0) {
            const QString named = annotation.text.mid(at + 2).trimmed();
            if (!channels.contains(named))
                channels[named] = channelNamed(recording, named);
            if (!channels[named].isEmpty())
                mark.channels << channels[named];
        }
        events.push_back(std::move(event));
    }
    LoadedMarks result{{}, annotations.warnings};
    result.marks = joinedMarks(std::move(events), result.warnings);
    return result;
}

} // namespace ictoscope
