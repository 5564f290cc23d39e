#include "widgets/workspace/markcommands.h"

#include "engine/core/tr.h"
#include "engine/study/seizureedits.h"
#include "engine/study/timeline.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/preferences.h"

#include <QApplication>

namespace ictoscope {

void MarkCommands::setType(const QString& type)
{
    if (std::exchange(m_type, type) != m_type)
        emit typeChanged();
}

QStringList MarkCommands::knownTypes() const
{
    QStringList types{marktype::seizure, marktype::onset, marktype::spike, marktype::artefact, marktype::note};
    types += seizureSubtypes();
    types += preferences().value("markTypes").toStringList();
    for (const StudyEvent& event : m_workspace.events())
        if (event.mark.type != marktype::rejected && !event.mark.isTick() && event.mark.type != types.last())
            types << event.mark.type;
    types.removeDuplicates();
    return types;
}

bool MarkCommands::commit(const QString& title, const std::vector<MarkChange>& changes)
{
    if (changes.empty())
        m_workspace.hint(Tr::tr("There is no recording at that time."));
    if (changes.empty() || !m_workspace.marks().edit(title, withEchoesAdopted(m_workspace.patient(), changes)))
        return false;
    const auto& recordings = m_workspace.study().recordings;
    const auto entry = std::ranges::find(recordings, changes[0].recordingPath, &StudyRecording::path);
    m_workspace.setCurrentEvent(entry - recordings.begin(), changes[0].after ? changes[0].after->id : QString());
    return true;
}

bool MarkCommands::place(const QString& title, const Mark& mark, Span span, std::span<const StudyEvent> replaced,
                         Span old)
{
    // Paging skips gaps, so the cursor may be hours later than it looks. Nobody has seen a seizure last through that.
    constexpr Seconds longestGap = 60;
    Span kept = span;
    if (mark.isSeizure() && !span.isEmpty()) {
        const Span stretch = stretchAround(m_workspace.view().signalSpans(), old.start, longestGap);
        kept = span.intersection({std::min(stretch.start, old.start), std::max(stretch.end, old.end)});
    }
    const Span placed = kept.isEmpty() ? span : kept;
    const Study& study = m_workspace.study();
    if (!commit(title, replaced.empty() ? placeMark(study, mark, placed) : placeParts(study, mark, placed, replaced)))
        return false;
    m_workspace.hint(kept == span ? QString() : Tr::tr("The seizure reaches only to where the signal breaks off."));
    return true;
}

Mark MarkCommands::newMarkAt(const QString& type, Seconds time) const
{
    const Study& study = m_workspace.study();
    const View& view = m_workspace.view();
    const bool areChosenHere =
        study.readableCount() > 0 && study.recordings[study.recordingAt(time)].path == view.chosenIn();
    return {.type = type, .channels = areChosenHere ? view.chosenTraces() : QStringList()};
}

Seconds MarkCommands::turnToOriginal(Seconds time)
{
    const Study& study = m_workspace.study();
    if (study.readableCount() == 0 || !study.recordings[study.recordingAt(time)].original)
        return 0;
    const StudyRecording& copy = study.recordings[study.recordingAt(time)];
    const Seconds distance =
        study.recordings[copy.original->recording].span.start + copy.original->offset - copy.span.start;
    View& view = m_workspace.view();
    const bool areChosenThere = view.chosenIn() == copy.path;
    m_workspace.setCurrentEvent(nullptr);
    view.scrollBy(distance);
    view.setCursor(time + distance);
    if (areChosenThere)
        view.setChosenTraces(view.chosenTraces());
    m_workspace.notify(
        Tr::tr(
            "Marks go into the recording that a clip was cut from, so the page has turned to the same signal there."),
        Gravity::Remark);
    return distance;
}

Seconds MarkCommands::cursorInOriginal()
{
    const Seconds time = m_workspace.view().cursor();
    return time + turnToOriginal(time);
}

void MarkCommands::add(const QString& type, Span span)
{
    span = span.shifted(turnToOriginal(span.start));
    const Mark mark = newMarkAt(type, span.start);
    if (place(Tr::tr("Add Mark"), mark, span, {}, {span.start, span.start}) &&
        mark.channels != m_workspace.view().chosenTraces())
        m_workspace.hint(
            Tr::tr("The highlighted channels were chosen in another recording, so this mark is on all channels."));
}

void MarkCommands::addHere(const QString& type)
{
    const View& view = m_workspace.view();
    const bool hasSelection =
        view.selection() && view.selection()->overlaps(view.page()) && !m_workspace.currentEvent();
    add(type, hasSelection ? *view.selection() : Span{view.cursor(), view.cursor()});
}

void MarkCommands::reshape(const StudyEvent& event, Span span)
{
    if (event.kind != StudyEvent::Kind::Mark) {
        place(Tr::tr("Accept Adjusted"), event.mark, span, {}, event.span);
        return;
    }
    // The events may have been listed anew while the mouse dragged this one.
    const StudyEvent* listed = m_workspace.findEvent(event.recording, event.mark.id);
    const WholeMark whole = listed ? WholeMark::of(m_workspace.study(), m_workspace.patientEvents(), *listed)
                                   : WholeMark{{event}, event.span};
    // The edge that stays is the whole mark's, which may lie in another file.
    const Span wanted{span.start == event.span.start ? whole.span.start : span.start,
                      span.end == event.span.end && !span.isEmpty() ? whole.span.end : span.end};
    place(Tr::tr("Move Mark"), whole.parts[0].mark, wanted, whole.parts, whole.span);
}

bool MarkCommands::isInReach(const StudyEvent& event)
{
    if (event.span.widened(1e-3).overlaps(m_workspace.view().page()))
        return true;
    m_workspace.view().showTime(event.span.start);
    m_workspace.hint(Tr::tr("The highlighted event was off the page, so nothing has changed. It is now shown."));
    return false;
}

void MarkCommands::replace(const StudyEvent& event, const Mark& mark)
{
    if (mark != event.mark)
        commit(Tr::tr("Edit Mark"),
               {{m_workspace.study().recordings[event.recording].path, event.mark,
                 mark.channels == event.mark.channels ? mark : withChannels(mark, mark.channels)}});
}

std::optional<StudyEvent> MarkCommands::markToDelete(const StudyEvent& picked) const
{
    // A copy, since events change while a question is open.
    const StudyEvent colleagues = picked; // NOLINT(performance-unnecessary-copy-initialization)
    if (isOwnSeizure(picked) || picked.mark.author.isEmpty())
        return picked;
    for (const StudyEvent& event : m_workspace.events())
        if (!picked.isRepeat && event.seizure == picked.seizure && isOwnSeizure(event))
            return event;
    if (!confirm(QApplication::activeWindow(),
                 Tr::tr("This seizure mark was made by %1. Delete it all the same?").arg(picked.mark.author),
                 Tr::tr("Delete")))
        return std::nullopt;
    const StudyEvent* listed = m_workspace.findEvent(colleagues.recording, colleagues.mark.id);
    return listed ? std::optional(*listed) : std::nullopt;
}

bool MarkCommands::isStillRunning(const StudyEvent& proposal) const
{
    // A window's score is known a few seconds after its centre.
    constexpr Seconds atEndWithin = 5;
    const Study& study = m_workspace.study();
    const StudyRecording& entry = study.recordings[proposal.recording];
    const bool isWritten =
        entry.recording->header().statedRecordCount < 0 || entry.recording->duration() > entry.signature.duration;
    return proposal.isProposal() && proposal.recording + 1 == study.originalCount() && isWritten &&
           proposal.span.end > entry.span.end - atEndWithin;
}

void MarkCommands::remove(std::span<const StudyEvent> events)
{
    const std::size_t countBefore = m_workspace.seizures().size();
    const bool isOneSeizure = events.size() == 1 && events[0].seizure;
    const std::optional<StudyEvent> one = isOneSeizure ? markToDelete(events[0]) : std::nullopt;
    if (isOneSeizure && !one)
        return;
    const std::vector<MarkChange> changes =
        removeMarks(m_workspace.study(), m_workspace.patientEvents(), one ? std::span(&*one, 1) : events);
    if (changes.empty())
        m_workspace.hint(Tr::tr("Pick a mark to delete. A detection is rejected instead, with R."));
    else if (commit(Tr::tr("Delete Mark"), changes))
        m_workspace.hint(isOneSeizure && m_workspace.seizures().size() >= countBefore
                             ? Tr::tr("The mark is deleted, but another still marks this seizure.")
                             : Tr::tr("Marks deleted: %1. Undo brings them back.").arg(changes.size()));
}

bool MarkCommands::declareBackground(Span span)
{
    span = span.shifted(turnToOriginal(span.start));
    const Study& study = m_workspace.study();
    const auto isHere = [&](const Seizure& seizure) {
        const Span own = eventOf(study, seizure).span;
        return own.overlaps(span) || span.contains(own.start);
    };
    const auto isMarkedHere = [span](const StudyEvent& event) {
        return event.seizure && (event.span.overlaps(span) || span.contains(event.span.start));
    };
    // A seizure that is marked only in a clip has no mark at its own time.
    if (std::ranges::any_of(m_workspace.seizures(), isHere) ||
        std::ranges::any_of(m_workspace.events(), isMarkedHere)) {
        m_workspace.hint(Tr::tr("A seizure is marked in this stretch. Select one without a seizure."));
        return false;
    }
    return commit(Tr::tr("Teach as Background"), placeMark(m_workspace.study(), {.type = marktype::rejected}, span));
}

bool MarkCommands::mayReject(const StudyEvent& picked) const
{
    const std::vector<StudyEvent>& events = m_workspace.events();
    const auto seizure = std::ranges::find_if(events, [&](const StudyEvent& event) {
        return event.kind == StudyEvent::Kind::Mark && event.mark.isSeizure() && event.span == picked.span &&
               event.mark.origin == Mark::Origin::Model;
    });
    const auto isAsProposed = [&](const StudyEvent& event) {
        const Mark& mark = seizure->mark;
        return event.isProposal() && event.span == seizure->span && event.mark.channels == mark.channels &&
               mark.type == marktype::seizure && mark.note.isEmpty();
    };
    return seizure == events.end() || std::ranges::any_of(events, isAsProposed) ||
           confirm(QApplication::activeWindow(),
                   Tr::tr("This seizure has been confirmed and may have been edited since. Reject it all the same? It "
                          "then counts as no seizure."),
                   Tr::tr("Reject"));
}

void MarkCommands::review(Verdict verdict)
{
    // A copy, since events change while a question is open.
    const auto picked = m_workspace.currentEvent() ? std::optional(*m_workspace.currentEvent()) : std::nullopt;
    // After its edges have been adjusted, a proposal is the picked mark, and accepting it only moves on.
    if (picked && picked->kind == StudyEvent::Kind::Mark && picked->mark.isSeizure() && verdict == Verdict::Accepted) {
        showNextUnreviewed();
        return;
    }
    const bool isReviewed =
        picked && picked->kind == StudyEvent::Kind::Mark && picked->mark.origin == Mark::Origin::Model;
    if (!picked || !(picked->isProposal() || isReviewed)) {
        m_workspace.hint(Tr::tr("Pick a detection or candidate first: press Enter for the next one."));
        return;
    }
    if (!isInReach(*picked))
        return;
    if (verdict == Verdict::Accepted && isStillRunning(*picked)) {
        if (place(Tr::tr("Accept"), picked->mark, {picked->span.start, picked->span.start}, {}, picked->span))
            m_workspace.notify(Tr::tr("This seizure reaches the end of a recording that is still running, so only its "
                                      "start is marked. Press E where it ends."));
        return;
    }
    // The user has set this seizure's onset, and now accepts the proposal's end.

    if (const StudyEvent* open = openSeizureIn({picked->span.start - longestLead, picked->span.end});
        open && picked->isProposal() && verdict == Verdict::Accepted) {
        reshape(*open, {open->span.start, picked->span.end});
        showNextUnreviewed();
        return;
    }
    const MarkList marks = m_workspace.marks().of(picked->recording);
    const std::vector<MarkChange> changes = giveVerdict(m_workspace.study(), *picked, verdict, *marks);
    if (changes.empty() && verdictOn(picked->mark.span(), *marks) != verdict) {
        m_workspace.hint(Tr::tr("A seizure is marked here. Delete that mark to reject this."));
        return;
    }
    if (verdict == Verdict::Rejected && !mayReject(*picked))
        return;
    if (changes.empty() ||
        m_workspace.marks().edit(verdict == Verdict::Accepted ? Tr::tr("Accept") : Tr::tr("Reject"), changes))
        showNextUnreviewed();
}

void MarkCommands::showNextUnreviewed()
{
    const StudyEvent* current = m_workspace.currentEvent();
    const auto order = [](const StudyEvent& event) { return std::pair(event.rank, event.span.start); };
    const StudyEvent* first = nullptr;
    const StudyEvent* next = nullptr;
    for (const StudyEvent& event : m_workspace.events()) {
        if (!event.awaitsReview())
            continue;
        if (!first || order(event) < order(*first))
            first = &event;
        if (current && order(event) > order(*current) && (!next || order(event) < order(*next)))
            next = &event;
    }
    if (first)
        m_workspace.showEvent(next ? *next : *first);
    else
        m_workspace.hint(Tr::tr("Nothing is left to review."));
}

int MarkCommands::unreviewedCount() const
{
    return static_cast<int>(std::ranges::count_if(m_workspace.events(), &StudyEvent::awaitsReview));
}

} // namespace ictoscope
