#pragma once

#include "engine/study/events.h"
#include "engine/study/patient.h"

namespace ictoscope {

/// All that a patient's lists, pages and report show.
struct PatientEvents {
    /// Marks, detections and candidates by their start, also those that are not shown.
    std::vector<StudyEvent> events;
    std::vector<Seizure> seizures;

    /// The event that stands for a mark in lists, which for most is that mark.
    const StudyEvent* listedFor(const StudyEvent* event) const;
    /// For a mark of a seizure, eventOf() that seizure; any other event as it is.
    StudyEvent wholeOf(const Study& study, const StudyEvent& event) const;
};

/// Nothing is proposed in a clip or a copy, since its original has the same signal.
PatientEvents eventsOf(const Patient& patient, const Findings& findings);

/// A whole seizure as one event, whose mark is Seizure::summary(). For showing and analysing, not for editing.
StudyEvent eventOf(const Study& study, const Seizure& seizure);

/// The part of an event's time that its own recording holds, which is all that an analysis of it can read.
Span spanToAnalyse(const Study& study, const StudyEvent& event);

} // namespace ictoscope
