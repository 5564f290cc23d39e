#include "engine/detection/fittedparts.h"
#include "engine/detection/methods.h"
#include "engine/detection/pipeline/pipeline.h"
#include "engine/detection/pipeline/traces.h"

namespace ictoscope {
namespace {

DetectorProfile pipelineProfile(const Model& model)
{
    const Settings& settings = model.recipe.settings;
    return {.title = methodOf(model.recipe.method).title,
            .finds = model.predicts() ? Finding::ComingSeizures : Finding::Seizures,
            .learntFrom = LearntFrom::ThesePatients,
            .ictalShare = settings.has("ictal-share") ? std::optional(settings.number("ictal-share")) : std::nullopt};
}

QString pipelineSignalProblem(const Model& model, const Recording& recording, const QStringList& badChannels)
{
    return chooseTraces(recording, model.recipe.settings, model.fitted->channels, badChannels).problem;
}

Scan scanPlainly(const Model& model, const Recording& recording, const ScanOptions& options, const Progress& progress)
{
    return scanTraces(model, recording, tracesToScan(model, recording, options.badChannels), options, {}, progress);
}

std::vector<Detection> decidePlainly(const Model& model, const Scan& scan, double sensitivity)
{
    std::vector<Detection> events = raiseEvents(model, scan, ruleScoresOf(model, scan.probability, sensitivity));
    for (Detection& event : events)
        describeEvent(model, scan, event.span, event);
    return events;
}

} // namespace

std::vector<Derivation> tracesToScan(const Model& model, const Recording& recording, const QStringList& badChannels)
{
    return chooseTraces(recording, model.recipe.settings, model.fitted->channels, badChannels).traces;
}

Detector pipelineDetector()
{
    return {.runs = [](const Recipe&) { return true; },
            .profile = pipelineProfile,
            .signalProblem = pipelineSignalProblem,
            .scan = scanPlainly,
            .decide = decidePlainly,
            .successor = pipelineSuccessor,
            .load = [](const Recipe& stated, const QJsonObject& file) { return loadPipeline(stated, file, {}); },
            .store = storePipeline};
}

} // namespace ictoscope
