#include "engine/core/limits.h"
#include "engine/detection/methods.h"
#include "engine/detection/rowstream.h"
#include "engine/detection/stages.h"
#include "engine/learning/packednumbers.h"

namespace ictoscope {
namespace {

constexpr FileFormat modelFormat{"ictoscope-model", 1};

Recipe recipeFrom(const QJsonObject& json)
{
    Recipe recipe{textAt(json, "method")};
    const QJsonObject settings = objectAt(json, "settings");
    for (const QString& key : settings.keys())
        recipe.settings.set(key, textAt(settings, key));
    try {
        // A default filled in now need not be the one that the model was fitted with.
        for (const Parameter& parameter : recipeParameters(recipe))
            if (!recipe.settings.has(parameter.key))
                throw DamagedField(parameter.key);
        return completed(recipe);
    } catch (const UsageError&) {
        throw DamagedField("settings");
    }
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
        settings[key] = model.recipe.settings.text(key);
    QJsonObject numbers;
    for (const QString& key : model.fitted->numbers.keys())
        numbers[key] = model.fitted->numbers[key];
    const TrainingSummary& summary = model.trainedOn;
    return {{"method", model.recipe.method},
            {"settings", settings},
            {"trainedOn", QJsonObject{{"recordings", QJsonArray::fromStringList(summary.recordingIdentities)},
                                      {"seizures", summary.seizureCount},
                                      {"seizureSeconds", summary.seizureDuration},
                                      {"backgroundSeconds", summary.backgroundDuration}}},
            {"channels", QJsonArray::fromStringList(model.fitted->channels)},
            {"numbers", numbers},
            {"learner", model.fitted->learner.toJson()}};
}

} // namespace

Model loadModel(const QString& path)
{
    return readStoredFile(path, modelFormat, modelFrom);
}

void saveModel(const QString& path, const Model& model)
{
    writeStoredFile(path, jsonOf(model), modelFormat);
}

QByteArray modelBytes(const Model& model)
{
    return storedFileBytes(jsonOf(model), modelFormat);
}

} // namespace ictoscope
