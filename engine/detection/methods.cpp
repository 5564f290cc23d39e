#include "engine/detection/methods.h"

#include "engine/core/parts.h"
#include "engine/detection/pipeline/rowstream.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/pipeline/traces.h"
#include "engine/detection/training/trainingspans.h"
#include "engine/features/featurestream.h"

namespace ictoscope {
namespace {

std::vector<Parameter> operator+(std::vector<Parameter> first, const std::vector<Parameter>& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace

std::vector<Method> methods()
{
    std::vector<Method> all = publishedMethods();
    all.insert(all.begin(), autoMethod());
    all.push_back(generalMethod());
    return all;
}

Method methodOf(const QString& id)
{
    return part::chosen(methods(), {{"method", id}}, "method");
}

std::vector<ParameterGroup> parameterGroups(const Recipe& recipe)
{
    const Method method = methodOf(recipe.method);
    const Settings preset = method.preset(recipe.settings.completed(method.parameters));
    Settings settings = preset;
    for (const QString& key : recipe.settings.values().keys())
        settings.set(key, recipe.settings.text(key));
    settings = settings.completed(rowParameters() + featureParameters(settings) + targetParameters(settings));

    std::vector<ParameterGroup> groups{
        {Tr::tr("Method"), method.parameters},
        {Tr::tr("Channels"), traceParameters(settings)},
        {Tr::tr("Features"), featureParameters(settings)},
        {Tr::tr("Rows"), rowParameters()},
        {Tr::tr("Training"), targetParameters(settings) + trainingParameters(settings)},
        {Tr::tr("Learning"), learnerParameters(settings)},
        {Tr::tr("Decision"), poolingParameters(settings) + decisionParameters(settings)}};
    std::erase_if(groups, [](const ParameterGroup& group) { return group.parameters.empty(); });
    for (ParameterGroup& group : groups)
        for (Parameter& parameter : group.parameters)
            if (preset.has(parameter.key))
                parameter.defaultValue = preset.text(parameter.key);
    return groups;
}

std::vector<Parameter> recipeParameters(const Recipe& recipe)
{
    std::vector<Parameter> all;
    for (const ParameterGroup& group : parameterGroups(recipe))
        all = std::move(all) + group.parameters;
    return all;
}

Recipe completed(const Recipe& recipe)
{
    const std::vector<Parameter> parameters = recipeParameters(recipe);
    for (const QString& key : recipe.settings.values().keys())
        if (std::ranges::find(parameters, key, &Parameter::key) == parameters.end())
            throw UsageError(Tr::tr("With these settings, the method %1 has no parameter \"%2\". The command methods "
                                    "lists those it has.")
                                 .arg(recipe.method, key));
    Recipe whole{recipe.method, recipe.settings.completed(parameters), recipe.base};
    RowLayout::of(whole.settings); // Throws where values that are each allowed do not go together.
    if (const auto check = trainingOf(whole.settings).check)
        check(whole.settings);
    return whole;
}

Recipe simplified(const Recipe& recipe)
{
    Recipe result{.method = recipe.method, .base = recipe.base};
    for (const Parameter& parameter : recipeParameters(recipe))
        if (recipe.settings.has(parameter.key) && recipe.settings.text(parameter.key) != parameter.defaultValue &&
            parameter.fixedBecause.isEmpty())
            result.settings.set(parameter.key, recipe.settings.text(parameter.key));
    return result;
}

bool predicts(const Recipe& recipe)
{
    return recipe.settings.completed(recipeParameters(recipe)).text("target") != "seizure";
}

bool hasChannelVerdicts(const Recipe& recipe)
{
    return recipe.settings.completed(recipeParameters(recipe)).text("arrangement") == "per-channel";
}

bool Model::predicts() const
{
    return recipe.settings.has("target") && recipe.settings.text("target") != "seizure";
}

std::vector<ParameterGroup> parameterGroupsByUse(const Recipe& recipe)
{
    QStringList keys{"channels", "montage", "bands", "log", "reduce", "classifier"};
    for (const Parameter& parameter : methodOf(recipe.method).parameters)
        keys << parameter.key;
    std::vector<ParameterGroup> groups = parameterGroups(recipe);
    ParameterGroup leading{Tr::tr("Main choices")};
    for (ParameterGroup& group : groups) {
        std::vector<Parameter> rest;
        // How many components are kept belongs to the choice of a reduction.
        for (bool followsReduction = false; Parameter & parameter : group.parameters) {
            followsReduction = parameter.key == "reduce" || (followsReduction && parameter.key != "classifier");
            (followsReduction || keys.contains(parameter.key) ? leading.parameters : rest)
                .push_back(std::move(parameter));
        }
        group.parameters = std::move(rest);
    }
    groups.insert(groups.begin(), std::move(leading));
    std::erase_if(groups, [](const ParameterGroup& group) { return group.parameters.empty(); });
    return groups;
}

} // namespace ictoscope
