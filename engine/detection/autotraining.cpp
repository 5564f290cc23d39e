#include "engine/detection/stages.h"
#include "engine/detection/trainingset.h"

namespace ictoscope {
namespace {

FittedParts fit(const TrainingTask& task, const Progress& progress)
{
    const TrainingSet set = gatherRows(task, RowBudget::of(task.settings), progress.part(0, 0.8));
    return {.learner = Learner::fit(examplesOf(task, set), task.settings, progress.part(0.8, 1))};
}

} // namespace

TrainingKind autoTraining()
{
    return {"auto", [] { return RowBudget::parameters(1500, 1500); }, fit};
}

} // namespace ictoscope
