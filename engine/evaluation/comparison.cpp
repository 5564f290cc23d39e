#include "engine/evaluation/comparison.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/detection/methods.h"

namespace ictoscope {

std::vector<ComparisonColumn> comparisonColumns()
{
    return {
        {Tr::tr("Method"), Tr::tr("The method, and the parameters that differ from its defaults.")},
        {Tr::tr("Found"), Tr::tr("Seizures found, or warned of, out of those tested.")},
        {Tr::tr("False"),
         Tr::tr("False alarms in the tested time without seizures. After a plus: detections that count neither way, "
                "because they lie just before or after a seizure or in unreviewed time.")},
        {Tr::tr("False an hour"),
         Tr::tr("Of the time without seizures, with its 95% interval; unknown from less than an hour.")},
        {Tr::tr("Delay"), Tr::tr("The median time from a seizure's onset to its alarm.")},
        {Tr::tr("F1 by second"), Tr::tr("Second by second, with its 95% interval.")},
        {Tr::tr("Window sensitivity"), Tr::tr("The share of seizure windows called positive, with its 95% interval.")},
        {Tr::tr("Window specificity"), Tr::tr("The share of other windows called negative, with its 95% interval.")},
        {Tr::tr("Training time"), Tr::tr("The time that one fold took to train.")},
        {Tr::tr("Channel sensitivity"),
         Tr::tr("The share of the seizures' marked channels that are called ictal, with its 95% interval.")},
        {Tr::tr("Specificity in seizures"),
         Tr::tr("The share of those seizures' other channels that are not called ictal, with its 95% interval.")},
        {Tr::tr("Specificity without seizures"), Tr::tr("The share of channels that are not called ictal in each 20 s "
                                                        "without a seizure, with its 95% interval.")}};
}

QStringList comparisonRow(const Evaluation& evaluation, Intervals intervals)
{
    const auto cell = [intervals](const Rate& rate, int decimals = 2) {
        return intervals == Intervals::Hidden && rate.isKnown ? QString::number(*rate.value, 'f', decimals)
                                                              : rate.text(decimals);
    };
    const Tally total = totalOf(evaluation.tallies);
    const Scores windows = scoresOf(evaluation.tallies, &Tally::windows);
    QString delay = Tr::tr("unknown");
    if (const std::optional<Seconds> median = evaluation.medianDelay())
        delay = evaluation.isPrediction() ? Tr::tr("%1 min early").arg(-*median / 60, 0, 'f', 1)
                                          : Tr::tr("%1 s").arg(*median, 0, 'f', 1);
    const std::int64_t uncounted = evaluation.excusedDetections + evaluation.unjudgedDetections;
    const bool isSaved = !evaluation.modelTitle.isEmpty();
    const QString method = isSaved ? evaluation.modelTitle : recipeText(evaluation.recipe);
    const Scores channels = scoresOf(evaluation.tallies, &Tally::channels);
    return {
        evaluation.folds == Folds::Shuffled ? Tr::tr("%1 (shuffled windows, too optimistic)").arg(method) : method,
        QString("%1/%2").arg(total.events.found).arg(total.events.found + total.events.missed),
        Tr::tr("%1 in %2").arg(total.events.falselyFound).arg(durationText(std::round(evaluation.seizureFreeTime()))) +
            (uncounted > 0 ? QString(" (+%1)").arg(uncounted) : QString()),
        cell(evaluation.falsePerSeizureFreeHour(), 1),
        delay,
        cell(scoresOf(evaluation.tallies, &Tally::seconds).f1),
        cell(windows.sensitivity),
        cell(windows.specificity),
        isSaved ? Tr::tr("unknown") : Tr::tr("%1 s").arg(evaluation.trainingTime, 0, 'f', 1),
        cell(channels.sensitivity),
        cell(channels.specificity),
        cell(scoresOf(evaluation.tallies, &Tally::quietChannels).specificity)};
}

QString titleOf(const Evaluation& evaluation)
{
    return evaluation.modelTitle.isEmpty() ? recipeTitle(evaluation.recipe) : evaluation.modelTitle;
}

QString channelIntervalsCaveat()
{
    return Tr::tr(
        "The intervals of channels take each as independent. Neighbours are not, so the true ones are wider.");
}

QString recipeTitle(const Recipe& simplifiedRecipe)
{
    const QString changes = recipeText(simplifiedRecipe).section(' ', 1);
    return methodOf(simplifiedRecipe.method).title + (changes.isEmpty() ? QString() : " (" + changes + ')');
}

QString recipeText(const Recipe& simplifiedRecipe)
{
    QString text = simplifiedRecipe.method;
    for (const QString& key : simplifiedRecipe.settings.values().keys())
        text += ' ' + key + '=' + simplifiedRecipe.settings.text(key);
    return text;
}

} // namespace ictoscope
