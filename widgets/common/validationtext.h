#pragma once

#include "engine/study/study.h"

/// A model's cross-validated scores in words. Scores on its training data are never shown.
namespace ictoscope {

class Workspace;

/// What is known of how well the built-in detector works, in place of a validation.
QString builtInModelText();

/// For the list of models.
QString validationSummary(const StudyModel& model);
/// With the folds, the hours and the delay.
QString validationText(const StudyModel& model);
/// What this sensitivity would have given on the held-back data.
QString validationAt(const StudyModel& model, double sensitivity);

/// Which of the study's recordings a model has learnt from, in a few words and by name. Both are empty where that is
/// not known, as for the built-in detector.
QString seenSummary(const Workspace& workspace, const StudyModel& model);
QString seenText(const Workspace& workspace, const StudyModel& model);

} // namespace ictoscope
