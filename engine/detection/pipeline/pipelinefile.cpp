#include "engine/core/jsonfile.h"
#include "engine/core/limits.h"
#include "engine/detection/methods.h"
#include "engine/detection/modelfile.h"
#include "engine/detection/pipeline/pipeline.h"
#include "engine/detection/pipeline/rowstream.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/pipeline/traces.h"
#include "engine/features/correlation.h"
#include "engine/features/family.h"
#include "engine/learning/packednumbers.h"

namespace ictoscope {
namespace {

/// The parameters that version 1 lacks, with the values under which a model works as it did then.
Settings addedSinceFirstVersion()
{
    return {{"screening", "no"}, {"guard", "no"}, {"guard-margin", "0.4"}, {"independent-components", "3"}};
}

/// Whether a program that knows only version 1 would give the same answers. Such a model is still stored for it.
bool fitsFirstVersion(const Recipe& recipe)
{
    const Settings& settings = recipe.settings;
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
    return recipe.method != "general" && recipe.method != "correlation" &&
           std::ranges::all_of(added.values().keys(), isAsThen) &&
           std::ranges::none_of(QStringList{"features", "filter", "training", "classifier", "pooling"}, isNewPart);
}

/// A file of version 1 has this entry where it would otherwise pass for one that predates choices that were made.
constexpr auto recipeVersionKey = "recipeVersion";

/// The settings that a program of version 1 lacked, or had another default for and left at that.
QStringList keysOutdatedSinceFirstVersion(const Recipe& recipe)
{
    const Settings& settings = recipe.settings;
    QStringList keys = addedSinceFirstVersion().values().keys();
    // It gave the published methods a low-pass that was not theirs.
    if (settings.text("filter") == "low-pass" && familyOf(settings).defaults.values().value("filter") == "cut-off")
        keys << "filter";
    if (recipe.method == "channel-dwt" && settings.values().value("pooling") == "top")
        keys << "pooling";
    return keys;
}

/// Before version 3, a model paired all consecutive contacts.
bool predatesGridRows(const Recipe& stated, const QJsonObject& file)
{
    return stated.settings.values().value("montage") == "neighbours" && !stated.settings.has("grid-rows") &&
           file["version"].toInt() < 3;
}

QStringList predatedKeysOf(const Recipe& stated, const QJsonObject& file)
{
    if (file["version"].toInt() > 1 || file.contains(recipeVersionKey))
        return {};
    const auto isStated = [&](const QString& key) { return stated.settings.has(key); };
    QStringList added = addedSinceFirstVersion().values().keys();
    // A program that wrote any of these knew today's defaults for the rest.
    return added.removeIf(isStated) > 0 ? added : keysOutdatedSinceFirstVersion(stated);
}

bool hasChoiceSinceFirstVersion(const Model& model)
{
    const Settings chosen = simplified(model.recipe).settings;
    return std::ranges::any_of(keysOutdatedSinceFirstVersion(model.recipe), [&](const QString& key) {
        return chosen.has(key) && !model.predatedKeys.contains(key);
    });
}

Recipe wholeRecipeOf(Recipe stated, const QJsonObject& file)
{
    // A default filled in now need not be the one that the model was fitted with.
    Settings added = file["version"].toInt() == 1 ? addedSinceFirstVersion() : Settings();
    // The first release took as many independent components as principal ones.
    if (const int count = file["learner"]["independentCount"].toInt();
        added.has("independent-components") && count > added.integer("independent-components"))
        added.set("independent-components", QString::number(count));
    if (predatesGridRows(stated, file))
        stated.settings.set("grid-rows", "none");
    for (const Parameter& parameter : recipeParameters(stated)) {
        if (stated.settings.has(parameter.key))
            continue;
        if (!added.has(parameter.key))
            throw DamagedField(parameter.key);
        stated.settings.set(parameter.key, added.text(parameter.key));
    }
    return completed(stated);
}

/// Whether train() could have tied a model of these settings to these traces.
bool couldBeTiedTo(const Settings& settings, const QStringList& channels)
{
    const QStringList picked = pickedChannels(settings);
    if (const int most = settings.integer("most-variable"); most > 0)
        return !channels.isEmpty() && channels.size() <= most;
    if (RowLayout::of(settings).arrangement == RowLayout::Arrangement::OneVector)
        return !channels.isEmpty() && (picked.isEmpty() || channels.size() == picked.size());
    return channels == picked;
}

FittedParts learnerAndChannelsOf(const Settings& settings, const QJsonObject& file)
{
    FittedParts fitted{.channels = textsAt(file, "channels")};
    const std::size_t width = RowLayout::of(settings).width(fitted.channels.size());
    if (fitted.channels.size() > limits::signalCount || width == 0 || width > limits::rowWidth ||
        !couldBeTiedTo(settings, fitted.channels))
        throw DamagedField("channels");
    if (withAllPairs(settings, fitted.channels.size()) != settings)
        throw DamagedField("partners");
    fitted.learner = Learner::fromJson(objectAt(file, "learner"), settings, width);
    return fitted;
}

} // namespace

Model loadBareLearner(const QJsonObject& stored)
{
    const Recipe recipe = wholeRecipeOf(statedRecipe(stored), stored);
    return {recipe, {}, std::make_shared<const FittedParts>(learnerAndChannelsOf(recipe.settings, stored))};
}

Model loadPipeline(const Recipe& stated, const QJsonObject& file, std::any own)
{
    const Recipe recipe = wholeRecipeOf(stated, file);
    FittedParts fitted = learnerAndChannelsOf(recipe.settings, file);
    fitted.own = std::move(own);
    const QJsonObject numbers = objectAt(file, "numbers");
    for (const QString& key : trainingOf(recipe.settings).numberKeys + poolingKindOf(recipe.settings).numberKeys)
        fitted.numbers[key] = numberAt(numbers, key);
    if (fitted.numbers.size() != numbers.size())
        throw DamagedField("numbers");

    const QJsonObject trainedOn = objectAt(file, "trainedOn");
    return {recipe,
            {textsAt(trainedOn, "recordings"),
             static_cast<int>(countAt(trainedOn, "seizures", std::numeric_limits<int>::max())),
             numberAt(trainedOn, "seizureSeconds"), numberAt(trainedOn, "backgroundSeconds")},
            std::make_shared<const FittedParts>(std::move(fitted)),
            predatedKeysOf(stated, file) + QStringList(predatesGridRows(stated, file) ? 1 : 0, "grid-rows")};
}

void storePipeline(const Model& model, QJsonObject& file)
{
    const QString gridRows = model.recipe.settings.values().value("grid-rows");
    if (!gridRows.isEmpty() && !model.predatedKeys.contains("grid-rows")) {
        file["version"] = 3;
    } else if (!gridRows.isEmpty()) {
        QJsonObject settings = file["settings"].toObject();
        settings.remove("grid-rows");
        file["settings"] = settings;
    }
    if (file["version"].toInt() < 3 && fitsFirstVersion(model.recipe)) {
        QJsonObject settings = file["settings"].toObject();
        for (const QString& key : addedSinceFirstVersion().values().keys())
            settings.remove(key);
        file["settings"] = settings;
        file["version"] = 1;
        if (hasChoiceSinceFirstVersion(model))
            file[recipeVersionKey] = 2;
    }
    QJsonObject numbers;
    for (const auto& [key, value] : model.fitted->numbers.asKeyValueRange())
        numbers[key] = value;
    const TrainingSummary& summary = model.trainedOn;
    file["trainedOn"] = QJsonObject{{"recordings", QJsonArray::fromStringList(summary.recordingIdentities)},
                                    {"seizures", summary.seizureCount},
                                    {"seizureSeconds", summary.seizureDuration},
                                    {"backgroundSeconds", summary.backgroundDuration}};
    file["channels"] = QJsonArray::fromStringList(model.fitted->channels);
    file["numbers"] = numbers;
    file["learner"] = model.fitted->learner.toJson();
}

Recipe pipelineSuccessor(const Model& model)
{
    Recipe recipe{model.recipe.method};
    for (const auto& [key, value] : model.recipe.settings.values().asKeyValueRange())
        if (!model.predatedKeys.contains(key))
            recipe.settings.set(key, value);
    // A model of all pairs stays one, though the number of channels may have changed.
    if (const QStringList& channels = model.fitted->channels;
        recipe.settings.has("partners") && !channels.isEmpty() &&
        recipe.settings.integer("partners") == withAllPairs({{"partners", "0"}}, channels.size()).integer("partners"))
        recipe.settings.set("partners", "0");
    return simplified(recipe);
}

} // namespace ictoscope
