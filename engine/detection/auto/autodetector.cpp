#include "engine/core/jsonfile.h"
#include "engine/detection/auto/autoparts.h"
#include "engine/detection/auto/autorows.h"
#include "engine/detection/general/generalscores.h"
#include "engine/detection/methods.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/pipeline/traces.h"

/// The pipeline as the training "auto" leaves it: with a guard that may lower its scores, and with the rises of
/// intracranial contacts.
namespace ictoscope {
namespace {

constexpr auto risesKey = "rises";
/// The first version of the model file with rises, or with their setting.
constexpr int versionWithRises = 3;

const AutoParts& partsOf(const Model& model)
{
    static const AutoParts none;
    const auto* parts = std::any_cast<AutoParts>(&model.fitted->own);
    return parts ? *parts : none;
}

Scan scanGuarded(const Model& model, const Recording& recording, const ScanOptions& options, const Progress& progress)
{
    const std::vector<Derivation> traces = tracesToScan(model, recording, options.badChannels);
    const std::size_t channelCount = guardChannelCount(*model.fitted);
    ScoringRules rules;
    std::optional<RiseGauge> gauge;
    std::vector<float> lifts; // Of the block that is being scored.
    if (const std::optional<ContactRises>& rises = partsOf(model).rises) {
        gauge.emplace(*rises, traces);
        rules.adjust = [&](const RowBlock& block, std::span<float> decisions) {
            lifts = gauge->liftsOf(block);
            std::ranges::transform(decisions, lifts, decisions.begin(), std::plus());
        };
        rules.grade = [&](const RowBlock& block, std::span<std::uint8_t> levels) {
            gauge->grade(block, channelCount, levels);
        };
    }
    const Guard* guard = partsOf(model).guard.get();
    if (!guard)
        return scanTraces(model, recording, traces, options, rules, progress);

    std::optional<GeneralScores> scores;
    FeatureCompanion companion;
    ScanOptions shared = options;
    if (const Model* general = guard->general(); general && ratesSuit(general->recipe.settings, recording, traces)) {
        scores.emplace(general->fitted->learner, general->recipe.settings, recording, traces, options.span);
        companion = scores->asCompanion(progress);
        shared.companion = &companion;
    }
    const auto margin = static_cast<float>(model.recipe.settings.number("guard-margin"));
    rules.review = [&](const RowBlock& block, std::span<const float> decisions) {
        return guard->review(block, decisions, lifts, scores ? &*scores : nullptr, channelCount, margin, progress);
    };
    return scanTraces(model, recording, traces, shared, rules, progress);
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
    AutoParts parts;
    if (file.contains("guard"))
        parts.guard = Guard::fromJson(objectAt(file, "guard"));
    if (file.contains(risesKey))
        parts.rises = ContactRises::fromJson(objectAt(file, risesKey));
    Recipe recipe = stated;
    // Without rises the setting has no effect on a scan, and its default gives them to the model's successor.
    if (!parts.rises && !recipe.settings.has(leastRiseKey))
        recipe.settings.set(leastRiseKey, QString::number(defaultLeastRise));
    Model model = loadPipeline(recipe, file, parts);
    // The loaded recipe has a guard exactly where training fits one, whatever an earlier release wrote in the settings.
    if ((parts.guard != nullptr) != model.recipe.settings.isOn("guard"))
        throw DamagedField("guard");
    if (parts.rises && model.recipe.settings.number(leastRiseKey) == 0)
        throw DamagedField(risesKey);
    return model;
}

void storeGuarded(const Model& model, QJsonObject& file)
{
    const AutoParts& parts = partsOf(model);
    if (parts.rises || simplified(model.recipe).settings.has(leastRiseKey)) {
        file["version"] = versionWithRises;
    } else {
        QJsonObject settings = file["settings"].toObject();
        settings.remove(leastRiseKey);
        file["settings"] = settings;
    }
    storePipeline(model, file);
    if (parts.guard)
        file["guard"] = parts.guard->toJson();
    if (parts.rises)
        file[risesKey] = parts.rises->toJson();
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
    detector.ownEntries = QStringList{"guard", risesKey};
    return detector;
}

} // namespace ictoscope
