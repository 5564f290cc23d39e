#include "engine/core/jsonfile.h"
#include "engine/detection/auto/autorows.h"
#include "engine/detection/auto/guard.h"
#include "engine/detection/general/generalscores.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/pipeline/traces.h"

/// The pipeline as the training "auto" leaves it: with a guard that may lower its scores.
namespace ictoscope {
namespace {

const Guard* guardOf(const Model& model)
{
    const auto* guard = std::any_cast<GuardPtr>(&model.fitted->own);
    return guard ? guard->get() : nullptr;
}

Scan scanGuarded(const Model& model, const Recording& recording, const ScanOptions& options, const Progress& progress)
{
    const std::vector<Derivation> traces = tracesToScan(model, recording, options.badChannels);
    const Guard* guard = guardOf(model);
    if (!guard)
        return scanTraces(model, recording, traces, options, {}, progress);

    std::optional<GeneralScores> scores;
    FeatureCompanion companion;
    ScanOptions shared = options;
    if (const Model* general = guard->general(); general && ratesSuit(general->recipe.settings, recording, traces)) {
        scores.emplace(general->fitted->learner, general->recipe.settings, recording, traces, options.span);
        companion = scores->asCompanion(progress);
        shared.companion = &companion;
    }
    const std::size_t channelCount = guardChannelCount(*model.fitted);
    const auto margin = static_cast<float>(model.recipe.settings.number("guard-margin"));
    const auto review = [&](const RowBlock& block, std::span<const float> decisions) {
        return guard->review(block, decisions, scores ? &*scores : nullptr, channelCount, margin, progress);
    };
    return scanTraces(model, recording, traces, shared, {.review = review}, progress);
}

/// The part of an event that the guard let through. The seconds before and after it would water down the event's score
/// and channels.
Span guardedCoreOf(const Scan& scan, std::span<const float> scores, Span event)
{
    auto [first, end] = scan.windowsIn(event);
    while (first < end && scores[first] <= 0)
        ++first;
    while (first < end && scores[end - 1] <= 0)
        --end;
    return first == end ? event : Span{scan.centres[first], scan.centres[end - 1] + scan.step / 2};
}

std::vector<Detection> decideGuarded(const Model& model, const Scan& scan, double sensitivity)
{
    const std::vector<float> scores = ruleScoresOf(model, scan.probability, sensitivity);
    std::vector<Detection> events = raiseEvents(model, scan, scores, ruleScoresOf(model, scan.unguarded, sensitivity));
    for (Detection& event : events)
        describeEvent(model, scan, scan.unguarded.empty() ? event.span : guardedCoreOf(scan, scores, event.span),
                      event);
    return events;
}

Model loadGuarded(const Recipe& stated, const QJsonObject& file)
{
    Model model =
        loadPipeline(stated, file, file.contains("guard") ? Guard::fromJson(objectAt(file, "guard")) : nullptr);
    // The loaded recipe has a guard exactly where training fits one, whatever an earlier release wrote in the settings.
    if ((guardOf(model) != nullptr) != model.recipe.settings.isOn("guard"))
        throw DamagedField("guard");
    return model;
}

void storeGuarded(const Model& model, QJsonObject& file)
{
    storePipeline(model, file);
    if (const Guard* guard = guardOf(model))
        file["guard"] = guard->toJson();
}

} // namespace

Detector autoDetector()
{
    Detector detector = pipelineDetector();
    detector.runs = [](const Recipe& recipe) { return recipe.settings.values().value("training") == "auto"; };
    detector.scan = scanGuarded;
    detector.decide = decideGuarded;
    detector.load = loadGuarded;
    detector.store = storeGuarded;
    detector.ownEntries = QStringList("guard");
    return detector;
}

} // namespace ictoscope
