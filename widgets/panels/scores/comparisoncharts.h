#pragma once

#include "engine/evaluation/evaluation.h"
#include "widgets/panels/base/chartcontent.h"

namespace ictoscope {

/// The seizures that any of the evaluations tested, each once and by time.
std::vector<Outcome> testedSeizures(const std::vector<Evaluation>& evaluations);

/// Found against false, the ROC curves, and a cell for each of testedSeizures() and each method.
std::vector<Chart> comparisonCharts(const std::vector<Evaluation>& evaluations);

/// Channel sensitivity and both specificities.
std::vector<Chart> channelCharts(const std::vector<Evaluation>& evaluations);

} // namespace ictoscope
