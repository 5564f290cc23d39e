#include "engine/core/limits.h"
#include "engine/detection/auto/guard.h"
#include "engine/detection/general/builtin.h"
#include "engine/detection/general/ordinary.h"
#include "engine/detection/methods.h"
#include "engine/detection/pipeline/rowstream.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/features/family.h"
#include "engine/learning/packednumbers.h"

namespace ictoscope {
namespace {

constexpr FileFormat modelFormat{"ictoscope-model", 2};
constexpr FileFormat firstModelFormat{modelFormat.name, 1};

/// The parameters that version 1 lacks, with the values under which a model works as it did then.
Settings addedSinceFirstVersion()
{
    return {{"screening", "no"}, {"guard", "no"}, {"guard-margin", "0.4"}, {"independent-components", "3"}};
}

/// Whether a program that knows only version 1 would give the same answers. Such a model is still stored for it.
bool fitsFirstVersion(const Settings& settings)
{
    const Settings added = addedSinceFirstVersion();
    const auto isAsThen = [&](const QString& key) {
        return !settings.has(key) || settings.text(key) == added.text(key);
    };
    const auto isNewPart = [&](const QString& key) {
        return settings.has(key) &&
               QStringList{"general", "committee", "cut-off",     "forest",          "boosted-trees",
                           "knn",     "lda",       "correlation", "band-statistics", "fitted"}
                   .contains(settings.text(key));
    };
    return std::ranges::all_of(added.values().keys(), isAsThen) &&
           std::ranges::none_of(QStringList{"features", "filter", "training", "classifier", "pooling"}, isNewPart);
}

FileFormat formatOf(const Model& model)
{
    const bool isNewMethod = model.recipe.method == generalMethodId || model.recipe.method == "correlation";
    return !isNewMethod && fitsFirstVersion(model.recipe.settings) ? firstModelFormat : modelFormat;
}

Recipe recipeFrom(const QJsonObject& json)
{
    Recipe recipe{textAt(json, "method")};
    const QJsonObject settings = objectAt(json, "settings");
    for (const QString& key : settings.keys())
        recipe.settings.set(key, textAt(settings, key));
    try {
        // A default filled in now need not be the one that the model was fitted with.
        const Settings added = json["version"].toInt() == 1 ? addedSinceFirstVersion() : Settings();
        for (const Parameter& parameter : recipeParameters(recipe)) {
            if (recipe.settings.has(parameter.key))
                continue;
            if (!added.has(parameter.key))
                throw DamagedField(parameter.key);
            recipe.settings.set(parameter.key, added.text(parameter.key));
        }
        return completed(recipe);
    } catch (const UsageError&) {
        throw DamagedField("settings");
    }
}

Model modelFrom(const QJsonObject& json);

std::shared_ptr<const Guard> guardFrom(const QJsonObject& json, const Settings& settings, std::size_t width)
{
    if (!settings.has("guard-margin") || width != autofeatures::columnCount)
        throw DamagedField("guard");
    std::optional<Model> general;
    if (json.contains("general")) {
        general = modelFrom(objectAt(json, "general"));
        if (!isGeneral(*general) || general->fitted->guard)
            throw DamagedField("general");
    }
    return Guard::fromJson(json, std::move(general));
}

Model modelFrom(const QJsonObject& json)
{
    const Recipe recipe = recipeFrom(json);
    FittedParts fitted{.channels = textsAt(json, "channels")};
    const std::size_t width = RowLayout::of(recipe.settings).width(fitted.channels.size());
    if (fitted.channels.size() > limits::signalCount || width == 0 || width > limits::rowWidth)
        throw DamagedField("channels");
    fitted.learner = Learner::fromJson(objectAt(json, "learner"), recipe.settings, width);
    const QJsonObject numbers = objectAt(json, "numbers");
    for (const QString& key : numbers.keys())
        fitted.numbers[key] = numberAt(numbers, key);
    if (json.contains("guard"))
        fitted.guard = guardFrom(objectAt(json, "guard"), recipe.settings, width);
    if (json.contains("ordinary"))
        fitted.ordinary = rowsAt(json, "ordinary", ordinaryWidth);

    const QJsonObject trainedOn = objectAt(json, "trainedOn");
    return {recipe,
            {textsAt(trainedOn, "recordings"),
             static_cast<int>(countAt(trainedOn, "seizures", std::numeric_limits<int>::max())),
             numberAt(trainedOn, "seizureSeconds"), numberAt(trainedOn, "backgroundSeconds")},
            std::make_shared<const FittedParts>(std::move(fitted))};
}

QJsonObject jsonOf(const Model& model)
{
    QJsonObject settings;
    for (const QString& key : model.recipe.settings.values().keys())
        if (formatOf(model).version > 1 || !addedSinceFirstVersion().has(key))
            settings[key] = model.recipe.settings.text(key);
    QJsonObject numbers;
    for (const QString& key : model.fitted->numbers.keys())
        numbers[key] = model.fitted->numbers[key];
    const TrainingSummary& summary = model.trainedOn;
    QJsonObject json{{"method", model.recipe.method},
                     {"settings", settings},
                     {"trainedOn", QJsonObject{{"recordings", QJsonArray::fromStringList(summary.recordingIdentities)},
                                               {"seizures", summary.seizureCount},
                                               {"seizureSeconds", summary.seizureDuration},
                                               {"backgroundSeconds", summary.backgroundDuration}}},
                     {"channels", QJsonArray::fromStringList(model.fitted->channels)},
                     {"numbers", numbers},
                     {"learner", model.fitted->learner.toJson()}};
    if (const auto& guard = model.fitted->guard) {
        QJsonObject stored = guard->toJson();
        if (guard->general())
            stored["general"] = jsonOf(*guard->general());
        json["guard"] = stored;
    }
    if (model.fitted->ordinary.count() > 0)
        json["ordinary"] = packed(model.fitted->ordinary);
    return json;
}

} // namespace

Recipe successorOf(const Model& model)
{
    if (isGeneral(model))
        return {};
    Recipe recipe{model.recipe.method};
    const bool predatesGuard = fitsFirstVersion(model.recipe.settings);
    for (const QString& key : model.recipe.settings.values().keys())
        if (!predatesGuard || !addedSinceFirstVersion().has(key))
            recipe.settings.set(key, model.recipe.settings.text(key));
    // Version 1 gave the published methods a low-pass that was not theirs.
    if (predatesGuard && recipe.settings.text("filter") == "low-pass" &&
        familyOf(recipe.settings).defaults.values().value("filter") == "cut-off")
        recipe.settings.set("filter", "cut-off");
    if (predatesGuard && recipe.method == "channel-dwt" && recipe.settings.values().value("pooling") == "top")
        recipe.settings.set("pooling", "fitted");
    // The number of channels may have changed.
    if (recipe.settings.has("partners") &&
        recipe.settings.integer("partners") == std::max<qsizetype>(1, model.fitted->channels.size() / 2))
        recipe.settings.set("partners", "0");
    return simplified(recipe);
}

Model loadModel(const QString& path)
{
    return readStoredFile(path, modelFormat, modelFrom);
}

void saveModel(const QString& path, const Model& model)
{
    writeStoredFile(path, jsonOf(model), formatOf(model));
}

QByteArray modelBytes(const Model& model)
{
    return storedFileBytes(jsonOf(model), formatOf(model));
}

} // namespace ictoscope
