#pragma once

#include "engine/learning/classifier.h"

namespace ictoscope {

/// Tries a grid of costs and gammas around `cost` and `gamma` on held-out groups of a sample of the examples, as the
/// settings "tune", "tuning-folds" and "tuning-rows" say. Empty where the groups are too few to hold any out.
TuningReport tuneSvm(const Examples& examples, double cost, double gamma, const Settings& settings,
                     const Progress& progress);

} // namespace ictoscope
