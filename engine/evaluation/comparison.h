#pragma once

#include "engine/evaluation/evaluation.h"

namespace ictoscope {

struct ComparisonColumn {
    QString title;
    QString description;
};

enum class Intervals { Shown, Hidden };

/// The table in which the window and the command line compare methods: a row for each evaluation.
std::vector<ComparisonColumn> comparisonColumns();
QStringList comparisonRow(const Evaluation& evaluation, Intervals intervals = Intervals::Shown);

/// The method with the settings that differ from its defaults: "channel-dwt reduce=pca".
QString recipeText(const Recipe& simplifiedRecipe);
/// The same with the method's title, as the window and the report name it.
QString recipeTitle(const Recipe& simplifiedRecipe);
/// That, or the title of a saved model.
QString titleOf(const Evaluation& evaluation);

/// Translated, to stand under any table of channel scores.
QString channelIntervalsCaveat();

} // namespace ictoscope
