#include "engine/study/events.h"

#include "engine/core/spansets.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/study/coverage.h"
#include "engine/study/timeline.h"

#include <cmath>

namespace ictoscope {
namespace {

/// A point counts as inside a span that holds it.
bool touches(const Mark& mark, Span span)
{
    return mark.duration > 0 ? mark.span().overlaps(span) : span.contains(mark.onset);
}

bool isVerdict(const Mark& mark)
{
    return mark.isSeizure() || mark.type == QLatin1StringView(marktype::rejected);
}

Seconds toMillisecond(Seconds time)
{
    return std::round(time * 1000) / 1000;
}

} // namespace

Verdict verdictOn(Span span, std::span<const Mark> marks)
{
    Seconds rejected = 0;
    for (const Mark& mark : marks) {
        if (!touches(mark, span))
            continue;
        if (mark.isSeizure())
            return Verdict::Accepted;
        if (mark.type == marktype::rejected)
            rejected += mark.span().intersection(span).duration();
    }
    return rejected > 0 && 2 * rejected >= span.duration() ? Verdict::Rejected : Verdict::Unreviewed;
}

QString StudyEvent::title() const
{
    switch (kind) {
    case Kind::Detection:
        return Tr::tr("Detection");
    case Kind::Candidate:
        return Tr::tr("Candidate %1").arg(rank);
    case Kind::Warning:
        return Tr::tr("Warning");
    case Kind::HeartPause:
        return Tr::tr("ECG pause");
    case Kind::Dropout:
        return Tr::tr("Missing samples");
    case Kind::Mark:
        break;
    }
    return mark.type == marktype::rejected ? Tr::tr("No seizure") : markTypeTitle(mark.type);
}

QString StudyEvent::verdictText() const
{
    if (!isProposal())
        return {};
    return verdict == Verdict::Accepted   ? Tr::tr("confirmed")
           : verdict == Verdict::Rejected ? Tr::tr("rejected")
                                          : Tr::tr("unreviewed");
}

QString StudyEvent::stateText() const
{
    if (kind != Kind::Mark)
        return awaitsReview() ? Tr::tr("to review") : verdictText();
    if (!isVerdict(mark))
        return {};
    if (!mark.isSeizure())
        return Tr::tr("rejected");
    if (isUncounted)
        return Tr::tr("clip only");
    return mark.origin == Mark::Origin::Model    ? Tr::tr("confirmed")
           : mark.origin == Mark::Origin::Import ? Tr::tr("imported")
                                                 : Tr::tr("marked");
}

StudyEvent eventOf(const Study& study, std::size_t recording, const Observation& observation)
{
    const Span span = observation.span;
    return {observation.kind == Observation::Kind::HeartPause ? StudyEvent::Kind::HeartPause
                                                              : StudyEvent::Kind::Dropout,
            recording,
            span.shifted(study.recordings[recording].span.start),
            {.id = QString("observed %1 %2 %3")
                       .arg(static_cast<int>(observation.kind))
                       .arg(span.start, 0, 'f')
                       .arg(span.end, 0, 'f'),
             .onset = span.start,
             .duration = span.duration(),
             .type = marktype::note,
             .channels = observation.channels,
             .note = observation.text(),
             .origin = Mark::Origin::Model}};
}

std::vector<StudyEvent> eventsOf(const Study& study, std::size_t recording, std::span<const Mark> marks,
                                 std::span<const Detection> detections, bool areWarnings)
{
    const StudyRecording& entry = study.recordings[recording];
    std::vector<StudyEvent> events;
    events.reserve(marks.size() + detections.size());
    std::vector<Mark> verdicts;
    for (const Mark& mark : marks) {
        events.push_back({StudyEvent::Kind::Mark, recording, mark.span().shifted(entry.span.start), mark});
        if (isVerdict(mark))
            verdicts.push_back(mark);
    }
    const auto propose = [&](StudyEvent::Kind kind, Span span, const QStringList& channels, double confidence,
                             const QString& source, int rank) {
        const Mark mark{.id = QString("proposal %1 %2").arg(rank).arg(std::llround(span.start * 1000)),
                        .onset = span.start,
                        .duration = span.duration(),
                        .channels = channels,
                        .origin = Mark::Origin::Model,
                        .source = source};
        events.push_back(
            {kind, recording, span.shifted(entry.span.start), mark, confidence, rank, verdictOn(span, verdicts)});
    };
    const QString model = study.activeModel() ? study.activeModel()->title : QString();
    for (const Detection& detection : detections)
        propose(areWarnings ? StudyEvent::Kind::Warning : StudyEvent::Kind::Detection, detection.span,
                detection.channels, detection.confidence, model, 0);
    int rank = 0;
    for (const StudyCandidate& candidate : study.candidates)
        if (++rank; candidate.recordingIdentity == entry.identity)
            propose(StudyEvent::Kind::Candidate, candidate.span, candidate.channels, candidate.score, candidateSource,
                    rank);
    return events;
}

LabelledRecording labelledRecording(const Study& study, std::size_t recording, std::vector<Mark> marks, bool hasTable,
                                    std::span<const Detection> detections)
{
    const StudyRecording& entry = study.recordings[recording];
    LabelledRecording labelled{.recording = entry.recording,
                               .marks = std::move(marks),
                               .badChannels = study.badChannels,
                               .timelineStart = entry.span.start + unknownTimeBefore(study, recording),
                               .id = entry.identity,
                               .electrodeShapes = study.electrodeShapes};
    const auto isFromATable = [&](const Mark& mark) {
        return mark.isSeizure() && mark.origin == Mark::Origin::Import && mark.source != entry.recording->fileName();
    };
    const std::optional<Seconds> read = readExtent(study, recording);
    if (hasTable || std::ranges::any_of(labelled.marks, isFromATable) || reachesEnd(read, entry))
        return labelled;
    // Nobody vouches for what a file has gained since it was read or searched, but as far as they have marked it.
    if (std::optional<Seconds> known = std::max(read, searchedExtent(study, recording))) {
        for (const Mark& mark : labelled.marks)
            known = std::max(*known, isVerdict(mark) ? mark.span().end : 0);
        if (!reachesEnd(known, entry))
            labelled.unreviewed.push_back({*known, entry.recording->duration()});
    }
    if (detections.empty() && study.candidates.empty())
        return labelled;
    std::vector<StudyEvent> events = eventsOf(study, recording, labelled.marks, detections);
    dropDetectedCandidates(events);
    // A detection often starts some seconds into its seizure. Taught as background, those would make the next model
    // late.
    constexpr Seconds detectionMargin = 15;
    for (const StudyEvent& event : events)
        if (event.awaitsReview() && event.mark.span().end > read.value_or(0))
            labelled.unreviewed.push_back(event.mark.span()
                                              .widened(event.kind == StudyEvent::Kind::Detection ? detectionMargin : 0)
                                              .intersection({0, entry.recording->duration()}));
    return labelled;
}

void dropDetectedCandidates(std::vector<StudyEvent>& events)
{
    std::vector<Span> detected;
    for (const StudyEvent& event : events)
        if (event.kind == StudyEvent::Kind::Detection)
            detected.push_back(event.span);
    std::erase_if(events, [&](const StudyEvent& event) {
        return event.kind == StudyEvent::Kind::Candidate &&
               std::ranges::any_of(detected, [&](Span span) { return span.overlaps(event.span); });
    });
}

void foldReviewed(std::span<StudyEvent> events)
{
    std::vector<StudyEvent*> verdicts;
    for (StudyEvent& event : events)
        if (event.kind == StudyEvent::Kind::Mark && isVerdict(event.mark))
            verdicts.push_back(&event);
    for (StudyEvent& proposal : events) {
        if (!proposal.isProposal() || proposal.verdict == Verdict::Unreviewed)
            continue;
        for (StudyEvent* holder : verdicts) {
            if (holder->mark.isSeizure() != (proposal.verdict == Verdict::Accepted) ||
                !touches(holder->mark, proposal.mark.span()))
                continue;
            if (proposal.isShown())
                proposal.foldedInto = holder->mark.id;
            if (!holder->standsFor || (holder->standsFor == proposal.kind && proposal.confidence > holder->confidence))
                std::tie(holder->standsFor, holder->confidence, holder->rank) =
                    std::tuple(proposal.kind, proposal.confidence, proposal.rank);
        }
    }
}

std::vector<MarkChange> placeMark(const Study& study, Mark mark, Span span, const StudyEvent* replaced)
{
    mark.id = replaced ? replaced->mark.id : newMarkId();
    return placeParts(study, mark, span, {replaced, replaced ? 1U : 0U});
}

std::vector<MarkChange> placeParts(const Study& study, const Mark& mark, Span span,
                                   std::span<const StudyEvent> replaced)
{
    // Clips and copies lie at the timeline's end, where they follow on from nothing.
    const std::size_t home = replaced.empty() ? study.recordingAt(span.start) : replaced.front().recording;
    const bool isInCopy = study.readableCount() > 0 && study.recordings[home].original;
    std::vector<MarkChange> changes;
    std::vector<MarkChange> removals;
    for (std::size_t index = 0; index < study.readableCount(); ++index) {
        const StudyRecording& entry = study.recordings[index];
        const auto old = std::ranges::find(replaced, index, &StudyEvent::recording);
        const bool inPlace = old != replaced.end();
        const Span part = span.intersection(entry.span).shifted(-entry.span.start);
        if ((span.isEmpty() ? !entry.span.contains(span.start) : part.isEmpty()) ||
            (isInCopy ? index != home : entry.original.has_value())) {
            if (inPlace)
                removals.push_back({entry.path, old->mark, std::nullopt});
            continue;
        }
        // An edge that was not moved keeps its exact time.
        const Seconds onset = inPlace && span.start == old->span.start ? old->mark.onset : toMillisecond(part.start);
        const Seconds end = inPlace && span.end == old->span.end ? old->mark.span().end : toMillisecond(part.end);
        Mark placed = inPlace && old != replaced.begin() ? old->mark : mark;
        placed.onset = onset;
        placed.duration = std::max(0.0, std::round((end - onset) * 1e9) / 1e9);
        changes.push_back({entry.path, inPlace ? std::optional(old->mark) : std::nullopt, placed});
    }
    if (!changes.empty())
        std::ranges::move(removals, std::back_inserter(changes));
    return changes;
}

std::vector<MarkChange> giveVerdict(const Study& study, const StudyEvent& proposal, Verdict verdict,
                                    std::span<const Mark> marks)
{
    const QString& path = study.recordings[proposal.recording].path;
    std::vector<MarkChange> changes;
    if (verdict == verdictOn(proposal.mark.span(), marks))
        return changes;
    const Span span = proposal.mark.span();
    Mark given = proposal.mark;
    for (const Mark& mark : marks) {
        if (!isVerdict(mark) || !touches(mark, span))
            continue;
        const bool isThisProposal = mark.origin == Mark::Origin::Model && mark.span() == span;
        if (mark.isSeizure() && !isThisProposal)
            return {};
        // A neighbour's rejection stays, unless it would teach an accepted seizure as background.
        if (!mark.isSeizure() && verdict == Verdict::Rejected)
            continue;
        changes.push_back({path, mark, std::nullopt});
        if (isThisProposal)
            given = mark;
        // What a person has declared free of seizures stays so on either side.
        if (mark.origin == Mark::Origin::Model || verdict != Verdict::Accepted)
            continue;
        for (const Span rest : spans::without({mark.span()}, {span})) {
            Mark& kept = changes.emplace_back(path).after.emplace(mark);
            std::tie(kept.id, kept.onset, kept.duration) = std::tuple(newMarkId(), rest.start, rest.duration());
        }
    }
    if (verdict != Verdict::Unreviewed) {
        given.id = newMarkId();
        given.type = verdict == Verdict::Accepted ? marktype::seizure : marktype::rejected;
        changes.push_back({path, std::nullopt, given});
    }
    return changes;
}

} // namespace ictoscope
