#include "engine/study/patientevents.h"

#include "engine/study/onsets.h"

namespace ictoscope {

const StudyEvent* PatientEvents::listedFor(const StudyEvent* event) const
{
    if (!event->isRepeat || !event->seizure)
        return event;
    return &*std::ranges::find_if(
        events, [&](const StudyEvent& other) { return other.leadsSeizure() && other.seizure == event->seizure; });
}

PatientEvents eventsOf(const Patient& patient, const Findings& findings)
{
    const Study& study = patient.study;
    PatientEvents all{.seizures = patient.seizures()};
    const bool areWarnings = findings.finds == Finding::ComingSeizures;
    std::vector<std::vector<StudyEvent>> byRecording;
    for (std::size_t index = 0; index < study.readableCount(); ++index) {
        const bool hasDetections = index < findings.detections.size() && findings.finds != Finding::Spikes;
        std::vector<StudyEvent>& own = byRecording.emplace_back(
            eventsOf(study, index, patient.marksOf(index),
                     hasDetections ? findings.detections[index] : std::span<const Detection>(), areWarnings));
        if (index < findings.observations.size())
            for (const Observation& observation : findings.observations[index])
                own.push_back(eventOf(study, index, observation));
        if (!study.recordings[index].original)
            continue;
        own.resize(patient.marksOf(index).size());
        for (StudyEvent& event : own)
            event.isRepeat = patient.isEcho(index, event.mark);
    }

    for (std::size_t number = 0; number < all.seizures.size(); ++number) {
        const Seizure& seizure = all.seizures[number];
        for (const SeizureMark& one : seizure.marks) {
            StudyEvent& event = byRecording[one.recording][one.index];
            std::tie(event.seizure, event.isRepeat) = std::pair(number, &one != &seizure.marks.front());
            if (!study.recordings[one.recording].original)
                continue;
            // What is marked in a clip also settles the proposals in its original.
            const Original original = *study.recordings[one.recording].original;
            for (StudyEvent& proposal : byRecording[original.recording])
                if (proposal.isProposal() && proposal.verdict != Verdict::Accepted &&
                    proposal.mark.span().overlaps(one.mark.span().shifted(original.offset)))
                    std::tie(proposal.verdict, proposal.foldedInto) = std::pair(Verdict::Accepted, one.mark.id);
        }
    }

    // A tick is drawn on its trace, and is no row of its own unless its seizure is gone.
    for (std::vector<StudyEvent>& own : byRecording)
        for (StudyEvent& event : own)
            if (const auto seizure =
                    event.mark.isTick() ? seizureOfTick(all.seizures, event.recording, event.mark.onset) : std::nullopt)
                event.foldedInto = all.seizures[*seizure].marks.front().mark.id;

    const auto startOf = [](const StudyEvent& event) { return event.span.start; };
    for (std::vector<StudyEvent>& own : byRecording) {
        for (StudyEvent& event : own)
            if (event.isRepeat && event.mark.isSeizure() && !event.seizure)
                std::tie(event.isRepeat, event.isUncounted) = std::pair(false, true);
        dropDetectedCandidates(own);
        foldReviewed(own);
        if (all.events.empty())
            all.events = std::move(own);
        else
            std::ranges::move(own, std::back_inserter(all.events));
    }
    if (!std::ranges::is_sorted(all.events, {}, startOf))
        std::ranges::stable_sort(all.events, {}, startOf);
    return all;
}

StudyEvent eventOf(const Study& study, const Seizure& seizure)
{
    return {StudyEvent::Kind::Mark, seizure.recording,
            seizure.span.shifted(study.recordings[seizure.recording].span.start), seizure.summary()};
}

StudyEvent PatientEvents::wholeOf(const Study& study, const StudyEvent& event) const
{
    StudyEvent whole = event.seizure ? eventOf(study, seizures[*event.seizure]) : event;
    whole.seizure = event.seizure;
    return whole;
}

Span spanToAnalyse(const Study& study, const StudyEvent& event)
{
    const Span span = event.mark.span();
    return {span.start,
            std::max(span.start, std::min(span.end, study.recordings[event.recording].recording->duration()))};
}

} // namespace ictoscope
