#pragma once

#include "engine/analysis/baseline.h"
#include "engine/evaluation/folds.h"
#include "engine/study/patient.h"

namespace ictoscope {

/// What a patient's next model learns from, and how it is scored.
struct TrainingPlan {
    Recipe recipe;
    std::vector<std::size_t> recordings; ///< Indices into the study's, of originals.
    /// How the new model's method is cross-validated afterwards; not at all where empty.
    std::optional<Folds> validation = Folds::Recording;
    Unreviewed keptOut = Unreviewed::DetectionsAndCandidates;
};

/// Every original that is not kept as a test set.
std::vector<std::size_t> trainableRecordings(const Study& study);

/// The active model's recipe, on those of them that somebody has gone through. The others may hold seizures, so they
/// are added only where the active model has learnt from them, where the search or the built-in detector has set their
/// likely seizures aside, or where there would be no background without them.
TrainingPlan defaultPlan(const Patient& patient, const Findings& findings);
/// The same as if there were no model.
TrainingPlan comparisonPlan(const Patient& patient);
/// What a model of this plan is scored on, which depends on no model. A recording that only a model has read may hold
/// seizures, which would count as false alarms, and is left out where the others are enough.
TrainingPlan scoredPlan(const TrainingPlan& plan, const Patient& patient, const Findings& findings);

/// The plan's recordings with their marks, bad channels and unreviewed time.
std::vector<LabelledRecording> recordingsOf(const TrainingPlan& plan, const Patient& patient, const Findings& findings);
/// Every original in that form, by its index.
std::vector<LabelledRecording> labelledOriginals(const Patient& patient, const Findings& findings = {});
/// The background that a patient's onsets are compared with. It leaves out the marked seizures alone, and so depends on
/// no model and no search.
Baseline onsetBaselineOf(const Patient& patient);
/// What stands in the way of training; empty where nothing does.
QString problemWith(const TrainingPlan& plan, const Patient& patient, const Findings& findings);
/// The plan's recordings that nobody and nothing has gone through, and whose seizures would be taught as background.
std::vector<std::size_t> unreadRecordings(const TrainingPlan& plan, const Patient& patient, const Findings& findings);

/// Keeps as a test set what the user has taken out of `offered`, and no longer what they have `chosen`.
void keepTestSet(Study& study, const std::vector<std::size_t>& offered, const std::vector<std::size_t>& chosen);

/// Whether one of the study's models has learnt from a recording's signal. `model` is its content, or null where that
/// is not at hand.
bool hasSeen(const Study& study, const StudyModel& entry, const Model* model, std::size_t recording);

} // namespace ictoscope
