#include "widgets/workspace/markcommands.h"

#include "engine/core/tr.h"
#include "engine/detection/training/trainingspans.h"
#include "engine/study/timeline.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/preferences.h"

#include <QApplication>

namespace ictoscope {
namespace {

/// Someone who has given a name is reading for themselves, so their S and E leave an import or a colleague's mark
/// alone.
bool isAnotherReaders(const StudyEvent& event)
{
    const QString author = preferences().value("author").toString();
    return event.kind == StudyEvent::Kind::Mark && !author.isEmpty() && event.mark.author != author &&
           (event.mark.origin == Mark::Origin::Import || !event.mark.author.isEmpty());
}

} // namespace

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
        if (event.mark.type != marktype::rejected && event.mark.type != types.last())
            types << event.mark.type;
    types.removeDuplicates();
    return types;
}

bool MarkCommands::commit(const QString& title, const std::vector<MarkChange>& changes)
{
    if (changes.empty())
        m_workspace.hint(Tr::tr("There is no recording at that time."));
    if (changes.empty() || !m_workspace.marks().edit(title, changes))
        return false;
    const auto& recordings = m_workspace.study().recordings;
    const auto entry = std::ranges::find(recordings, changes[0].recordingPath, &StudyRecording::path);
    m_workspace.setCurrentEvent(entry - recordings.begin(), changes[0].after ? changes[0].after->id : QString());
    return true;
}

void MarkCommands::place(const QString& title, const Mark& mark, Span span, const StudyEvent* replaced, Span old)
{
    // Paging skips gaps, so the cursor may be hours later than it looks. Nobody has seen a seizure last through that.
    constexpr Seconds longestGap = 60;
    Span kept = span;
    if (mark.isSeizure() && !span.isEmpty()) {
        const Span stretch = stretchAround(m_workspace.view().signalSpans(), old.start, longestGap);
        kept = span.intersection({std::min(stretch.start, old.start), std::max(stretch.end, old.end)});
    }
    if (commit(title, placeMark(m_workspace.study(), mark, kept.isEmpty() ? span : kept, replaced)))
        m_workspace.hint(kept == span ? QString() : Tr::tr("The seizure reaches only to where the signal breaks off."));
}

void MarkCommands::add(const QString& type, Span span)
{
    place(Tr::tr("Add Mark"), {.type = type, .channels = m_workspace.view().chosenTraces()}, span, nullptr,
          {span.start, span.start});
}

void MarkCommands::addHere(const QString& type)
{
    const View& view = m_workspace.view();
    const bool hasSelection =
        view.selection() && view.selection()->overlaps(view.page()) && !m_workspace.currentEvent();
    add(type, hasSelection ? *view.selection() : Span{view.cursor(), view.cursor()});
}

const StudyEvent* MarkCommands::pickedSeizure() const
{
    const StudyEvent* event = m_workspace.currentEvent();
    if (event && isAnotherReaders(*event))
        return nullptr;
    if (!event || event->awaitsReview())
        return event;
    if (event->kind == StudyEvent::Kind::Mark)
        return event->mark.isSeizure() ? event : nullptr;
    // A confirmed proposal stands for the mark that confirms it.
    for (const StudyEvent& other : m_workspace.events())
        if (other.kind == StudyEvent::Kind::Mark && other.mark.isSeizure() && other.span.overlaps(event->span))
            return &other;
    return nullptr;
}

const StudyEvent* MarkCommands::openSeizureIn(Span span) const
{
    const StudyEvent* last = nullptr;
    for (const StudyEvent& event : m_workspace.events())
        if (event.kind == StudyEvent::Kind::Mark && event.mark.isSeizure() && span.contains(event.span.start))
            last = &event;
    return last && last->span.isEmpty() ? last : nullptr;
}

void MarkCommands::startSeizure()
{
    const View& view = m_workspace.view();
    const Seconds time = view.cursor();
    const StudyEvent* open = openSeizureIn(view.page());
    const StudyEvent* seizure = open && open->mark.origin == Mark::Origin::Person ? open : pickedSeizure();
    const bool isNear = seizure && (view.page().contains(seizure->span.start) || seizure->span.contains(time) ||
                                    (seizure->isProposal() && seizure->span.start - time < 60));
    if (isNear && (time < seizure->span.end || seizure->span.isEmpty()))
        reshape(*seizure, {time, seizure->span.isEmpty() ? time : seizure->span.end});
    else
        add(Mark{.type = m_type}.isSeizure() ? m_type : marktype::seizure, {time, time});
    if (const StudyEvent* started = m_workspace.currentEvent(); started && started->span.isEmpty())
        m_workspace.hint(Tr::tr("Seizure started. Press E where it ends."));
}

void MarkCommands::endSeizure()
{
    const View& view = m_workspace.view();
    const Seconds time = view.cursor();
    const StudyEvent* seizure = pickedSeizure();
    // A finished seizure that lies far back is not what the user means to stretch.
    if (seizure && (time <= seizure->span.start ||
                    (!seizure->span.isEmpty() && seizure->span.end < std::min(view.page().start, time - 300))))
        seizure = nullptr;
    // A click between S and E picks whatever lies there, which is not the seizure that the user has started.
    if (const StudyEvent* open =
            seizure ? openSeizureIn({seizure->span.start - unknownAfterOpenSeizure, time}) : nullptr)
        seizure = open;
    if (!seizure) {
        for (const StudyEvent& event : m_workspace.events())
            if (event.kind == StudyEvent::Kind::Mark && event.mark.isSeizure() && event.span.start < time &&
                !isAnotherReaders(event))
                seizure = event.span.isEmpty() || event.span.contains(time) ? &event : nullptr;
    }
    if (seizure)
        reshape(*seizure, {seizure->span.start, time});
    else
        m_workspace.hint(Tr::tr("No seizure has been started before the cursor. Press S at its onset first."));
}

void MarkCommands::reshape(const StudyEvent& event, Span span)
{
    const bool isMark = event.kind == StudyEvent::Kind::Mark;
    place(isMark ? Tr::tr("Move Mark") : Tr::tr("Accept Adjusted"), event.mark, span, isMark ? &event : nullptr,
          event.span);
}

void MarkCommands::replace(const StudyEvent& event, const Mark& mark)
{
    if (mark != event.mark)
        commit(Tr::tr("Edit Mark"), {{m_workspace.study().recordings[event.recording].path, event.mark, mark}});
}

void MarkCommands::remove(std::span<const StudyEvent> events)
{
    std::vector<MarkChange> changes;
    for (const StudyEvent& event : events)
        if (event.kind == StudyEvent::Kind::Mark)
            changes.push_back({m_workspace.study().recordings[event.recording].path, event.mark, std::nullopt});
    if (changes.empty())
        m_workspace.hint(Tr::tr("Pick a mark to delete. A detection is rejected instead, with R."));
    else if (commit(Tr::tr("Delete Mark"), changes))
        m_workspace.hint(Tr::tr("Marks deleted: %1. Undo brings them back.").arg(changes.size()));
}

bool MarkCommands::declareBackground(Span span)
{
    const auto isSeizureHere = [span](const StudyEvent& event) {
        return event.kind == StudyEvent::Kind::Mark && event.mark.isSeizure() &&
               (event.span.overlaps(span) || span.contains(event.span.start));
    };
    if (std::ranges::any_of(m_workspace.events(), isSeizureHere)) {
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
    if (verdict == Verdict::Rejected && !mayReject(*picked))
        return;
    // The user has set this seizure's onset, and now accepts the proposal's end.
    constexpr Seconds longestLead = 60;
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
