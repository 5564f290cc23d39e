#include "engine/detection/modelfile.h"

#include "engine/core/files.h"
#include "engine/core/jsonfile.h"
#include "engine/detection/detector.h"

namespace ictoscope {
namespace {

constexpr auto modelFormatName = "ictoscope-model";

Model modelFrom(const QJsonObject& file)
{
    const Recipe stated = statedRecipe(file);
    const Detector& own = detectorOf(stated);
    for (const Detector& other : detectors())
        for (const QString& key : other.ownEntries)
            if (file.contains(key) && !own.ownEntries.contains(key))
                throw DamagedField(key);
    try {
        return own.load(stated, file);
    } catch (const UsageError&) {
        throw DamagedField("settings");
    }
}

} // namespace

Recipe statedRecipe(const QJsonObject& file)
{
    Recipe recipe{textAt(file, "method")};
    const QJsonObject settings = objectAt(file, "settings");
    for (const QString& key : settings.keys())
        recipe.settings.set(key, textAt(settings, key));
    return recipe;
}

QJsonObject modelJson(const Model& model)
{
    const Detector& detector = detectorOf(model.recipe);
    QJsonObject settings;
    for (const auto& [key, value] : model.recipe.settings.values().asKeyValueRange())
        settings[key] = value;
    QJsonObject file{{"version", detector.fileVersion}, {"method", model.recipe.method}, {"settings", settings}};
    if (detector.store)
        detector.store(model, file);
    return file;
}

Model loadModel(const QString& path)
{
    for (const Detector& detector : detectors())
        if (std::optional<Model> imported = detector.import ? detector.import(path) : std::nullopt)
            return std::move(*imported);
    // The pipeline raises its own version for a model that knows the rows of grids.
    const int newest = std::max(3, std::ranges::max_element(detectors(), {}, &Detector::fileVersion)->fileVersion);
    return readStoredFile(path, {modelFormatName, newest}, modelFrom);
}

void saveModel(const QString& path, const Model& model)
{
    writeFileAtomically(path, modelBytes(model));
}

QByteArray modelBytes(const Model& model)
{
    const QJsonObject file = modelJson(model);
    return storedFileBytes(file, {modelFormatName, file["version"].toInt()});
}

} // namespace ictoscope
