#include "widgets/common/eventtext.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/marks/notes/contactnames.h"
#include "engine/study/trainingplan.h"

namespace ictoscope {

QString channelsText(const Mark& mark)
{
    return mark.channels.isEmpty() ? Tr::tr("all") : rangesText(mark.channels);
}

QString dayText(const Study& study, const StudyEvent& event)
{
    const QDateTime first = study.recordings[0].recording->start();
    const QDateTime start = study.recordings[event.recording].recording->start();
    if (study.duration() <= 86'400 || !first.isValid() || !start.isValid())
        return {};
    return Tr::tr("Day %1").arg(first.daysTo(clockAt(start, event.mark.onset)) + 1) + ' ';
}

QString markedChannelsText(const QStringList& channels)
{
    return channels.isEmpty() ? QString() : Tr::tr("Marked channels: %1.").arg(rangesText(channels));
}

QString originText(const Mark& mark)
{
    switch (mark.origin) {
    case Mark::Origin::Import:
        return Tr::tr("Imported from %1").arg(mark.source);
    case Mark::Origin::Model:
        return mark.source == candidateSource ? Tr::tr("Proposed by the candidate search")
                                              : Tr::tr("Proposed by the model %1").arg(mark.source);
    case Mark::Origin::Person:
        break;
    }
    return Tr::tr("Marked by a person");
}

QString eventDetails(const StudyEvent& event)
{
    const bool isMark = event.kind == StudyEvent::Kind::Mark;
    if (isMark && !event.standsFor && event.mark.note.isEmpty() && event.mark.channels.isEmpty())
        return {};
    QStringList parts;
    if (isMark && event.mark.type != marktype::note)
        parts << event.mark.note.simplified();
    if (event.standsFor.value_or(event.kind) == StudyEvent::Kind::Detection || event.kind == StudyEvent::Kind::Warning)
        parts << (isMark && event.mark.origin != Mark::Origin::Model ? Tr::tr("Detected, score %1")
                                                                     : Tr::tr("Score %1"))
                     .arg(qRound(100 * event.confidence));
    parts << rangesText(event.mark.channels);
    parts.removeAll(QString());
    return parts.join(" · ");
}

QString eventDescription(const Workspace& workspace, const StudyEvent& event)
{
    QStringList lines{
        event.stateText().isEmpty() ? event.title() : event.title() + ", " + event.stateText(),
        workspace.study().recordings[event.recording].recording->fileName(),
        Tr::tr("Onset %1, elapsed %2").arg(workspace.clockAt(event.span.start, 2), elapsedText(event.mark.onset, 2)),
        event.mark.duration > 0 ? Tr::tr("Length: %1").arg(durationText(event.mark.duration)) : QString(),
        Tr::tr("Channels: %1").arg(channelsText(event.mark)),
        event.mark.note,
        event.kind == StudyEvent::Kind::HeartPause
            ? Tr::tr("Found in the ECG. A loose lead can look the same, so check the trace.")
        : event.isObservation() ? QString()
                                : originText(event.mark),
        event.mark.author.isEmpty() ? QString() : Tr::tr("Author: %1").arg(event.mark.author)};
    if (const std::size_t count = event.seizure && *event.seizure < workspace.seizures().size()
                                      ? workspace.seizures()[*event.seizure].marks.size()
                                      : 0;
        count > 1)
        lines << Tr::tr("This is one of %1 marks of one seizure. The filter Marks lists them all.").arg(count);
    if (event.isUncounted)
        lines << Tr::tr("The recording that this clip was cut from has no such mark, so it is not counted. If it is a "
                        "seizure, mark it there.");
    if (const StudyModel* active = workspace.study().activeModel();
        active && event.kind == StudyEvent::Kind::Detection &&
        hasSeen(workspace.study(), *active, workspace.results().model(), event.recording))
        lines << Tr::tr("The model was trained on this recording, so this is no test of it.");
    lines.removeAll(QString());
    return workspace.masked(lines.join('\n'));
}

} // namespace ictoscope
