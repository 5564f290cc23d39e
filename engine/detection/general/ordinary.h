#pragma once

#include "engine/detection/training/trainingset.h"
#include "engine/features/autofamily.h"
#include "engine/learning/learner.h"

/// What a general model keeps of its background, for a patient's model to be taught with.
namespace ictoscope {

/// A row of ordinary EEG has the columns of the family "auto", and then the general model's log odds.
inline constexpr std::size_t ordinaryWidth = autofeatures::columnCount + 1;

/// The kinds of ordinary EEG that a general model keeps as FittedParts::own.
const Rows& ordinaryRowsOf(const Model& model);

/// The key in FittedParts::numbers of the share of a general model's recordings that were intracranial.
inline constexpr auto intracranialShareKey = "intracranialShare";

/// The means of clusters of the task's background, each of at least ten rows. `learner` has been fitted to the task,
/// and `weights` are by patient.
Rows summariseBackground(const TrainingTask& task, const std::map<int, double>& weights, const Learner& learner,
                         const Progress& progress);

} // namespace ictoscope
