// The part of MarkCommands that starts, ends, joins and splits seizures.
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/detection/training/trainingspans.h"
#include "engine/study/seizureedits.h"
#include "engine/study/timeline.h"
#include "widgets/common/preferences.h"
#include "widgets/workspace/markcommands.h"

namespace ictoscope {
namespace {

/// How far before the page an end may lie to be moved onto it, and how far where its onset has just been set.
constexpr Seconds reachBeforePage = 10;
constexpr Seconds reachAfterStart = 120;
/// A start that the user has not just set is not closed from further away.
constexpr Seconds longestForgottenStart = 3600;

/// Whether the time between the two is what the timeline shows, which it is not between files without clocks.
bool isKnownTime(const Study& study, Seconds from, std::size_t toRecording)
{
    const StudyRecording& first = study.recordings[study.recordingAt(from)];
    const StudyRecording& second = study.recordings[toRecording];
    const std::optional<Seconds> later = startsLaterBy(*first.recording, *second.recording);
    return &first == &second || (later && !first.original && !second.original &&
                                 std::abs(*later - (second.span.start - first.span.start)) < 2);
}

} // namespace

bool MarkCommands::isOwnSeizure(const StudyEvent& event)
{
    if (!event.seizure)
        return false;
    // Someone who has given a name is reading for themselves, and leaves an import alone too.
    const QString author = preferences().value("author").toString();
    return event.mark.author == author || (event.mark.origin != Mark::Origin::Import && event.mark.author.isEmpty());
}

const StudyEvent* MarkCommands::pickedSeizure() const
{
    const StudyEvent* event = m_workspace.currentEvent();
    return event && (event->awaitsReview() || isOwnSeizure(*event)) ? event : nullptr;
}

const StudyEvent* MarkCommands::ownSeizureAt(Seconds time) const
{
    if (const StudyEvent* picked = pickedSeizure(); picked && picked->seizure && picked->span.contains(time))
        return picked;
    const std::vector<StudyEvent>& events = m_workspace.events();
    const auto found = std::ranges::find_if(
        events, [&](const StudyEvent& event) { return event.span.contains(time) && isOwnSeizure(event); });
    return found == events.end() ? nullptr : &*found;
}

const StudyEvent* MarkCommands::openSeizureIn(Span span) const
{
    // A stray start before a whole mark of the same reader waits for no end.
    const auto hasOwnEnd = [this](const StudyEvent& start) {
        return std::ranges::any_of(m_workspace.seizures()[*start.seizure].marks, [&](const SeizureMark& one) {
            return one.mark.duration > 0 && areOfOneReader(one.mark, start.mark);
        });
    };
    const StudyEvent* last = nullptr;
    for (const StudyEvent& event : m_workspace.events())
        if (event.span.isEmpty() && span.contains(event.span.start) && isOwnSeizure(event) && !hasOwnEnd(event))
            last = &event;
    return last;
}

const StudyEvent* MarkCommands::startedSeizure() const
{
    const auto& recordings = m_workspace.study().recordings;
    const auto entry =
        m_start ? std::ranges::find(recordings, m_start->recordingPath, &StudyRecording::path) : recordings.end();
    const StudyEvent* event =
        entry == recordings.end() ? nullptr : m_workspace.findEvent(entry - recordings.begin(), m_start->markId);
    return event && event->mark.onset == m_start->onset && isOwnSeizure(*event) ? event : nullptr;
}

const StudyEvent* MarkCommands::seizureToStartAt(Seconds time) const
{
    const Span page = m_workspace.view().page();
    if (const StudyEvent* open = openSeizureIn(page); open && open->mark.origin == Mark::Origin::Person)
        return open;
    if (const StudyEvent* around = ownSeizureAt(time))
        return around;
    const StudyEvent* picked = pickedSeizure();
    if (picked && (picked->span.contains(time) || (picked->span.isEmpty() && page.contains(picked->span.start))))
        return picked;
    for (const StudyEvent& event : m_workspace.events())
        if (Span{time, time + longestLead}.contains(event.span.start) && (&event == picked || isOwnSeizure(event)))
            return isKnownTime(m_workspace.study(), time, event.recording) ? &event : nullptr;
    return nullptr;
}

void MarkCommands::startSeizure()
{
    const Seconds time = cursorInOriginal();
    const StudyEvent* found = seizureToStartAt(time);
    const std::optional<StudyEvent> moved = found ? std::optional(*found) : std::nullopt;
    // A second try at the onset leaves what the seizure was before the first.
    const std::optional<Start> earlier = found && found == startedSeizure() ? m_start : std::nullopt;
    if (moved)
        reshape(*moved, {time, moved->span.isEmpty() ? time : moved->span.end});
    else
        add(seizureType(), {time, time});

    const StudyEvent* started = m_workspace.currentEvent();
    m_start.reset();
    if (!started || !started->seizure || std::abs(started->span.start - time) > 1e-2)
        return;
    m_start = {m_workspace.study().recordings[started->recording].path, started->mark.id, started->mark.onset};
    if (!started->span.isEmpty()) {
        m_start->advance = moved->span.start - started->span.start + (earlier ? earlier->advance : 0);
        m_start->wasProposal = earlier ? earlier->wasProposal : moved->isProposal();
        m_workspace.hint(Tr::tr("The onset has been moved here from %1.").arg(m_workspace.clockAt(moved->span.start)));
    } else if (moved || started->mark.channels == m_workspace.view().chosenTraces()) {
        m_workspace.hint(Tr::tr("Seizure started. Press E where it ends."));
    }
}

const StudyEvent* MarkCommands::seizureToEndAt(Seconds time) const
{
    const StudyEvent* picked = pickedSeizure();
    const StudyEvent* started = startedSeizure();
    for (const StudyEvent** event : {&picked, &started})
        *event = *event && (*event)->span.start < time ? *event : nullptr;
    const auto endOf = [this](const StudyEvent& event) {
        return WholeMark::of(m_workspace.study(), m_workspace.patientEvents(), event).span.end;
    };

    const StudyEvent* whole = ownSeizureAt(time);
    if (!whole && picked && !picked->span.isEmpty() &&
        endOf(*picked) >= m_workspace.view().page().start - reachBeforePage)
        whole = picked;
    if (!whole && started && !started->span.isEmpty() && endOf(*started) >= time - reachAfterStart)
        whole = started;
    // A click between S and E picks whatever lies there, which is not the seizure that the user has started.
    const Seconds earliest = whole ? whole->span.start - unknownAfterOpenSeizure : time - longestForgottenStart;
    if (started && started->span.isEmpty() && (!whole || started->span.start >= earliest))
        return started;

    const StudyEvent* open = openSeizureIn({earliest, time});
    const auto isBetween = [&](const StudyEvent& event) {
        return event.seizure && event.seizure != open->seizure && &event != whole &&
               Span{open->span.start, time}.contains(event.span.start);
    };
    if (open && std::ranges::none_of(m_workspace.events(), isBetween))
        return open;
    return whole && whole->span.start < time ? whole : nullptr;
}

bool MarkCommands::endsSeparateSeizure(Seconds time)
{
    const StudyEvent* started = startedSeizure();
    if (!started || time <= started->span.start || time >= started->span.start + m_start->advance)
        return false;
    const Study& study = m_workspace.study();
    const WholeMark whole = WholeMark::of(study, m_workspace.patientEvents(), *started);
    const QString type = seizureType();
    std::vector<MarkChange> changes = placeMark(study, newMarkAt(type, whole.span.start), {whole.span.start, time});
    std::ranges::move(
        m_start->wasProposal
            ? removeMarks(study, m_workspace.patientEvents(), {started, 1})
            : placeParts(study, started->mark, {whole.span.start + m_start->advance, whole.span.end}, whole.parts),
        std::back_inserter(changes));
    if (commit(Tr::tr("Add Mark"), changes))
        m_workspace.hint(Tr::tr("This is a seizure of its own, so the one after it has its onset back."));
    return true;
}

void MarkCommands::endSeizure()
{
    const Seconds time = cursorInOriginal();
    if (endsSeparateSeizure(time)) {
        m_start.reset();
    } else if (const StudyEvent* found = seizureToEndAt(time)) {
        const StudyEvent seizure = *found;
        m_start.reset();
        reshape(seizure, {seizure.span.start, time});
    } else {
        m_workspace.hint(Tr::tr("No seizure has been started before the cursor. Press S at its onset first."));
    }
}

void MarkCommands::joinWithNext()
{
    const Study& study = m_workspace.study();
    const PatientEvents& all = m_workspace.patientEvents();
    const StudyEvent* first = m_workspace.currentEvent();
    if (!first || !(first->seizure || first->awaitsReview()))
        first = ownSeizureAt(m_workspace.view().cursor());
    if (!first || study.recordings[first->recording].original)
        return m_workspace.hint(Tr::tr("Pick the first of the two seizures."));
    if (!isInReach(*first))
        return;
    const Span reach =
        stretchAround(m_workspace.view().signalSpans(), first->span.start, longestLead)
            .intersection({first->span.start, WholeMark::of(study, all, *first).span.end + unknownAfterOpenSeizure});
    const auto isNext = [&](const StudyEvent& event) {
        const bool isAnother =
            event.seizure ? event.seizure != first->seizure
                          : event.kind == StudyEvent::Kind::Detection && event.awaitsReview() && &event != first;
        return isAnother && reach.contains(event.span.start) &&
               (event.recording == first->recording || !study.recordings[event.recording].original);
    };
    const auto next = std::ranges::find_if(all.events, isNext);
    if (next == all.events.end())
        return m_workspace.hint(Tr::tr("No seizure or detection follows this one within %1 of signal.")
                                    .arg(durationText(unknownAfterOpenSeizure)));
    // Where several readers have marked a half, the user's own mark is the one to change.
    const auto ownOf = [&](const StudyEvent& half) -> const StudyEvent& {
        const auto own = std::ranges::find_if(all.events, [&](const StudyEvent& event) {
            return half.seizure && event.seizure == half.seizure && event.recording == half.recording &&
                   isOwnSeizure(event);
        });
        return isOwnSeizure(half) || own == all.events.end() ? half : *own;
    };
    const QString joinedOnset = m_workspace.clockAt(next->span.start);
    if (commit(Tr::tr("Join Seizures"), joinSeizures(study, all, ownOf(*first), ownOf(*next), isOwnSeizure)))
        m_workspace.hint(Tr::tr("Joined with the event at %1. They are now one seizure.").arg(joinedOnset));
}

void MarkCommands::splitAtCursor()
{
    constexpr Seconds shortestPart = 0.01;
    const Seconds time = cursorInOriginal();
    const StudyEvent* seizure = ownSeizureAt(time);
    const WholeMark whole =
        seizure ? WholeMark::of(m_workspace.study(), m_workspace.patientEvents(), *seizure) : WholeMark();
    if (!whole.span.widened(-shortestPart).contains(time))
        return m_workspace.hint(Tr::tr("Point into a seizure of your own, at the time where the second one starts."));
    const std::size_t countBefore = m_workspace.seizures().size();
    if (commit(Tr::tr("Split Seizure"), splitSeizure(m_workspace.study(), whole, time)))
        m_workspace.hint(m_workspace.seizures().size() > countBefore
                             ? Tr::tr("They are now two seizures. Press E where the first one ends.")
                             : Tr::tr("Your mark is split, but another mark reaches over both parts, so they still "
                                      "count as one seizure."));
}

} // namespace ictoscope
