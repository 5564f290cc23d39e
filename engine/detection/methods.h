#pragma once

#include "engine/detection/model.h"

namespace ictoscope {

/// A preset of the one pipeline.
struct Method {
    QString id;
    QString title;       ///< Translated.
    QString description; ///< Translated; one sentence.
    /// The values that differ from the parts' own defaults. They may depend on what the user has set.
    std::function<Settings(const Settings& given)> preset;
    /// Parameters that only choose among the method's own variants.
    std::vector<Parameter> parameters;
};

/// The default comes first.
std::vector<Method> methods();

/// Throws UsageError.
Method methodOf(const QString& id);

struct ParameterGroup {
    QString title; ///< Translated.
    std::vector<Parameter> parameters;
};

/// Every parameter of the parts that the recipe chooses, in the pipeline's order, with its method's defaults. Changing
/// a Choice can change the list. Settings of other parts are ignored. Throws UsageError for a wrong choice.
std::vector<ParameterGroup> parameterGroups(const Recipe& recipe);
std::vector<Parameter> recipeParameters(const Recipe& recipe);

/// The same, after a first group with the few that most people change, which the others then lack.
std::vector<ParameterGroup> parameterGroupsByUse(const Recipe& recipe);

/// With every parameter spelled out. Throws UsageError for a wrong value, or a key that none of its parts has.
Recipe completed(const Recipe& recipe);

/// Without the settings that equal their defaults, are fixed by others, or belong to parts that are not chosen.
Recipe simplified(const Recipe& recipe);

/// Whether a recipe's models warn of seizures rather than detect them.
bool predicts(const Recipe& recipe);

/// Whether a recipe's models judge each channel by itself.
bool hasChannelVerdicts(const Recipe& recipe);

Method autoMethod();
Method generalMethod();
std::vector<Method> publishedMethods();

} // namespace ictoscope
