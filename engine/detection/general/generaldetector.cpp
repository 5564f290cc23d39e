#include "engine/core/tr.h"
#include "engine/detection/general/involvement.h"
#include "engine/detection/general/ordinary.h"
#include "engine/detection/pipeline/pipeline.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/learning/packednumbers.h"
#include "engine/signal/electrodes/placement.h"

/// The pipeline as the training "general" leaves it, the built-in detector among its models.
namespace ictoscope {
namespace {

/// One that is tied to some channels is used as a patient's own.
bool servesAnybody(const Model& model)
{
    return model.fitted->channels.isEmpty();
}

DetectorProfile generalProfile(const Model& model)
{
    DetectorProfile profile = pipelineDetector().profile(model);
    if (servesAnybody(model))
        profile.learntFrom = LearntFrom::ManyPeople;
    return profile;
}

/// A model that has seen no intracranial recording is for the scalp only.
Suitability generalSuitability(const Model& model, const Recording& recording)
{
    if (model.fitted->numbers.value(intracranialShareKey, 1) != 0)
        return {};
    Suitability suitability{.isMeantFor = isTakenForScalp(recording)};
    const Placement placement = placementOf(recording);
    if (placement == Placement::Intracranial)
        suitability.problem =
            Tr::tr("%1 looks like an intracranial recording, and this detector was made for scalp EEG only. Search it "
                   "with Find Seizures (the command candidates), or mark a seizure and train a model.")
                .arg(recording.fileName());
    else if (placement == Placement::Unknown && !suitability.isMeantFor)
        suitability.doubt = Tr::tr(
            "The names of its channels do not say where the electrodes lie. This detector was made for scalp EEG "
            "only, and takes ordinary intracranial EEG for seizures.");
    return suitability;
}

Scan scanForLeadingChannels(const Model& model, const Recording& recording, const ScanOptions& options,
                            const Progress& progress)
{
    ScoringRules rules;
    if (servesAnybody(model))
        rules.leastIctal = [perUnit =
                                static_cast<float>(model.fitted->learner.logOddsPerUnit)](std::span<float> decisions) {
            return std::max(0.0F, involvedFrom(perUnit * meanOfHighest(decisions, 3)) / perUnit);
        };
    return scanTraces(model, recording, tracesToScan(model, recording, options.badChannels), options, rules, progress);
}

Model loadWithOrdinary(const Recipe& stated, const QJsonObject& file)
{
    return loadPipeline(stated, file, file.contains("ordinary") ? rowsAt(file, "ordinary", ordinaryWidth) : Rows());
}

void storeWithOrdinary(const Model& model, QJsonObject& file)
{
    storePipeline(model, file);
    if (const Rows& ordinary = ordinaryRowsOf(model); ordinary.count() > 0)
        file["ordinary"] = packed(ordinary);
}

} // namespace

Detector generalDetector()
{
    Detector detector = pipelineDetector();
    detector.runs = [](const Recipe& recipe) { return recipe.settings.values().value("training") == "general"; };
    detector.profile = generalProfile;
    detector.suitability = generalSuitability;
    detector.scan = scanForLeadingChannels;
    detector.successor = [](const Model& model) { return servesAnybody(model) ? Recipe() : pipelineSuccessor(model); };
    detector.load = loadWithOrdinary;
    detector.store = storeWithOrdinary;
    detector.ownEntries = QStringList("ordinary");
    return detector;
}

} // namespace ictoscope
