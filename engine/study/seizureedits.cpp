#include "engine/study/seizureedits.h"
#include "engine/core/files.h"
#include "engine/study/onsets.h"
#include <set>

namespace ictoscope {
namespace {

/// Channels that a model chose never come to stand in a person's mark.
Mark joinedMark(Mark first, Mark second)
{
    const auto isModels = [](const Mark& mark) { return mark.origin == Mark::Origin::Model; };
    QStringList notes{first.note, second.note};
    notes.removeAll(QString());
    notes.removeDuplicates();
    first.note = notes.join("; ");
    first.type = first.type == marktype::seizure ? second.type : first.type;
    if (isModels(first) == isModels(second))
        (first.channels << second.channels).removeDuplicates();
    else if (isModels(first))
        std::tie(first.channels, first.origin, first.source) = std::tie(second.channels, second.origin, second.source);
    return first;
}

} // namespace

WholeMark WholeMark::of(const Study& study, const PatientEvents& all, const StudyEvent& mark)
{
    WholeMark whole{{mark}, mark.span};
    if (!mark.seizure || study.recordings[mark.recording].original)
        return whole;
    for (const StudyEvent& other : all.events) {
        // Files whose clocks overlap each hold the whole seizure, and lie apart on the timeline.
        const bool isInOtherFile = std::ranges::count(whole.parts, other.recording, &StudyEvent::recording) == 0;
        if (other.seizure != mark.seizure || !isInOtherFile || study.recordings[other.recording].original ||
            !areOfOneReader(other.mark, mark.mark))
            continue;
        const auto [earlier, later] = std::minmax(
            other, mark, [](const StudyEvent& a, const StudyEvent& b) { return a.span.start < b.span.start; });
        if (study.recordings[earlier.recording].span.end - earlier.span.end > longestBreakInSeizure ||
            later.span.start - study.recordings[later.recording].span.start > longestBreakInSeizure)
            continue;
        whole.parts.push_back(other);
        whole.span = {std::min(whole.span.start, other.span.start), std::max(whole.span.end, other.span.end)};
    }
    return whole;
}

std::vector<MarkChange> removeMarks(const Study& study, const PatientEvents& all, std::span<const StudyEvent> marks)
{
    std::vector<MarkChange> changes;
    std::set<std::pair<std::size_t, QString>> removed;
    const auto remove = [&](std::size_t recording, const Mark& mark) {
        if (removed.emplace(recording, mark.id).second)
            changes.push_back({study.recordings[recording].path, mark, std::nullopt});
    };
    for (const StudyEvent& event : marks)
        if (event.kind == StudyEvent::Kind::Mark)
            for (const StudyEvent& part : WholeMark::of(study, all, event).parts)
                remove(part.recording, part.mark);
    const auto isRemoved = [&](const SeizureMark& one) { return removed.contains({one.recording, one.mark.id}); };
    for (const Seizure& seizure : all.seizures)
        if (isRemoved(seizure.marks.front()) &&
            std::ranges::all_of(seizure.marks, [&](const SeizureMark& one) { return one.isEcho || isRemoved(one); }))
            for (const SeizureMark& one : seizure.marks)
                remove(one.recording, one.mark);
    // The ticks of a seizure go with it, or the next one might take them for its own.
    for (const StudyEvent& event : all.events)
        if (const auto seizure =
                event.mark.isTick() ? seizureOfTick(all.seizures, event.recording, event.mark.onset) : std::nullopt;
            seizure && std::ranges::all_of(all.seizures[*seizure].marks, isRemoved))
            remove(event.recording, event.mark);
    return changes;
}

std::vector<MarkChange> joinSeizures(const Study& study, const PatientEvents& all, const StudyEvent& first,
                                     const StudyEvent& second, const std::function<bool(const StudyEvent&)>& mayChange)
{
    std::vector<WholeMark> own;
    Span span = first.span;
    for (const StudyEvent* half : {&first, &second}) {
        WholeMark whole = WholeMark::of(study, all, *half);
        span = {std::min(span.start, whole.span.start), std::max(span.end, whole.span.end)};
        if (half->kind == StudyEvent::Kind::Mark && mayChange(*half))
            own.push_back(std::move(whole));
    }
    if (own.empty())
        return placeMark(study, first.isProposal() ? first.mark : Mark(), span);
    if (own.size() == 1)
        return placeParts(study, own[0].parts[0].mark, span, own[0].parts);
    std::vector<MarkChange> changes = placeParts(study, joinedMark(first.mark, second.mark), span, own[0].parts);
    for (const StudyEvent& part : own[1].parts)
        changes.push_back({study.recordings[part.recording].path, part.mark, std::nullopt});
    return changes;
}

std::vector<MarkChange> seizuresFromClips(const Patient& patient, const QString& originalPath)
{
    std::vector<MarkChange> changes;
    for (const Seizure& seizure : patient.seizures()) {
        if (!seizure.marks.front().isEcho || patient.study.recordings[seizure.recording].path != originalPath)
            continue;
        Mark mark = seizure.summary();
        // A clip does not say who chose them.
        mark.channels.clear();
        mark.id = digestOf(mark.id.toUtf8());
        changes.push_back({originalPath, std::nullopt, mark});
    }
    return changes;
}

std::vector<MarkChange> withEchoesAdopted(const Patient& patient, std::vector<MarkChange> changes)
{
    const std::vector<StudyRecording>& recordings = patient.study.recordings;
    for (MarkChange& change : changes) {
        const auto entry = std::ranges::find(recordings, change.recordingPath, &StudyRecording::path);
        if (!change.after || !patient.isEcho(entry - recordings.begin(), *change.after))
            continue;
        change.after->origin = Mark::Origin::Person;
        change.after->source.clear();
        if (!change.before || change.before->channels == change.after->channels)
            change.after->channels.clear();
    }
    return changes;
}

std::vector<MarkChange> splitSeizure(const Study& study, const WholeMark& mark, Seconds time)
{
    Mark second = mark.parts[0].mark;
    second.note.clear();
    std::vector<MarkChange> changes = placeMark(study, second, {time, mark.span.end});
    std::ranges::move(placeParts(study, mark.parts[0].mark, {mark.span.start, time}, mark.parts),
                      std::back_inserter(changes));
    return changes;
}

Mark withChannels(Mark mark, const QStringList& channels)
{
    mark.channels = channels;
    if (mark.origin == Mark::Origin::Model && mark.isSeizure())
        mark.origin = Mark::Origin::Person;
    return mark;
}

} // namespace ictoscope
