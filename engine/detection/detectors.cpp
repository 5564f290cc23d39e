#include "engine/core/error.h"
#include "engine/detection/detector.h"
#include "engine/detection/outside/outsidescores.h"
#include "engine/detection/pipeline/pipeline.h"

namespace ictoscope {

Detector autoDetector();
Detector generalDetector();

const std::vector<Detector>& detectors()
{
    // The pipeline comes last, since it runs every recipe that no other does.
    static const std::vector table{autoDetector(), generalDetector(), outsideDetector(), pipelineDetector()};
    return table;
}

const Detector& detectorOf(const Recipe& recipe)
{
    return *std::ranges::find_if(detectors(), [&](const Detector& detector) { return detector.runs(recipe); });
}

DetectorProfile profileOf(const Model& model)
{
    return detectorOf(model.recipe).profile(model);
}

Suitability suitabilityOf(const Model& model, const Recording& recording)
{
    const auto suitability = detectorOf(model.recipe).suitability;
    return suitability ? suitability(model, recording) : Suitability();
}

QString fitProblem(const Model& model, const Recording& recording, const QStringList& badChannels)
{
    const QString problem = suitabilityOf(model, recording).problem;
    const auto signalProblem = detectorOf(model.recipe).signalProblem;
    return problem.isEmpty() && signalProblem ? signalProblem(model, recording, badChannels) : problem;
}

Scan scan(const Model& model, const Recording& recording, const ScanOptions& options, const Progress& progress)
{
    if (const QString problem = fitProblem(model, recording, options.badChannels); !problem.isEmpty())
        throw Error(problem);
    return detectorOf(model.recipe).scan(model, recording, options, progress);
}

std::vector<Detection> decide(const Model& model, const Scan& scan, double sensitivity)
{
    return detectorOf(model.recipe).decide(model, scan, sensitivity);
}

Recipe successorOf(const Model& model)
{
    const auto successor = detectorOf(model.recipe).successor;
    return successor ? successor(model) : Recipe();
}

} // namespace ictoscope
