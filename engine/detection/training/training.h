#pragma once

#include "engine/detection/model.h"
#include "engine/detection/training/trainingset.h"

namespace ictoscope {

/// The first half of train(): which traces and which time teach what. The recipe is complete. Throws Error with
/// trainingProblem().
TrainingTask planTraining(const Recipe& recipe, const std::vector<LabelledRecording>& recordings,
                          const Progress& progress = {});

/// Says which time training leaves out although it is no marked seizure, and why; empty where it leaves out none.
QStringList timeLeftOut(const std::vector<LabelledRecording>& recordings);

} // namespace ictoscope
