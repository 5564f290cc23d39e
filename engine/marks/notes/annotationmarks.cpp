#include "engine/marks/notes/annotationmarks.h"

#include "engine/marks/notes/contactnames.h"
#include "engine/marks/notes/notesequence.h"
#include "engine/recording/annotations.h"
#include "engine/recording/missing.h"
#include "engine/signal/electrodes/electrodes.h"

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
    const bool isInAPair =
        !label.isBipolar() && !label.contact.isEmpty() &&
        std::ranges::any_of(recording.channels(), [&](const Channel& channel) {
            const ParsedLabel pair = parseLabel(channel.fullLabel());
            return pair.isBipolar() && (pair.contact == label.contact || pair.against == label.contact);
        });
    const bool derivable = label.isBipolar() && !withKey(label.contact).isNull() && !withKey(label.against).isNull();
    return isInAPair || derivable ? name : QString();
}

std::pair<QString, QString> textAndChannel(const QString& annotation)
{
    const qsizetype at = annotation.lastIndexOf("@@");
    return at < 0 ? std::pair(annotation, QString()) : std::pair(annotation.left(at), annotation.mid(at + 2).trimmed());
}

LoadedMarks marksFromAnnotations(const Recording& recording, const NoteMeanings& meanings, const Progress& progress)
{
    const Annotations annotations = readAnnotations(recording, progress);
    std::vector<LabelledMark> events;
    QHash<QString, QString> channels;
    QHash<QString, EventMeaning> known;
    LoadedMarks result{.marks = {}, .warnings = annotations.warnings};
    for (const Annotation& annotation : annotations.entries) {
        progress.check();
        // The samples themselves say so.
        if (annotation.text.startsWith(missingAnnotation) && mayLackSamples(recording))
            continue;
        const auto [text, channel] = textAndChannel(annotation.text);
        if (!channel.isEmpty() && !channels.contains(channel))
            channels[channel] = channelNamed(recording, channel);
        const QString own = channels.value(channel);
        if (++result.labelCounts[text.trimmed()] == 1)
            known[text.trimmed()] = meaningOf(text, meanings);
        const EventMeaning meaning = known[text.trimmed()];
        events.push_back({{.onset = annotation.onset,
                           .duration = annotation.duration,
                           .type = meaning.type,
                           .channels = own.isEmpty() ? QStringList() : QStringList{own},
                           .note = meaning.note,
                           .origin = Mark::Origin::Import,
                           .source = recording.fileName()},
                          meaning});
        takeContactsFromNote(events.back(), recording);
    }
    result.marks = joinedMarks(std::move(events), result.warnings);
    return result;
}

} // namespace ictoscope
