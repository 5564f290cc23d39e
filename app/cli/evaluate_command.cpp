#include "app/cli/commands.h"
#include "app/cli/recipeoptions.h"
#include "app/cli/texttable.h"
#include "engine/core/error.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/detection/methods.h"
#include "engine/evaluation/comparison.h"
#include "engine/study/runrecord.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace ictoscope::cli {
namespace {

/// The method and the settings that differ from its defaults, with a number where an earlier row has the same.
QStringList rowNamesOf(const std::vector<Recipe>& recipes)
{
    QStringList texts;
    QStringList names;
    for (const Recipe& recipe : recipes) {
        texts << recipeText(simplified(recipe));
        const qsizetype count = texts.count(texts.back());
        names << texts.back() + (count > 1 ? QString(" #%1").arg(count) : QString());
    }
    return names;
}

EvaluationOptions givenOptions(const Call& call)
{
    EvaluationOptions options{.sensitivity = givenSensitivity(call)};
    const qsizetype folds = call.has("folds") ? foldKeys().indexOf(call.value("folds")) : 0;
    if (folds < 0)
        throw UsageError(Tr::tr("--folds takes one of: %1.").arg(foldKeys().join(", ")));
    options.folds = static_cast<Folds>(folds);
    options.mostFolds = call.integer("most-folds", static_cast<int>(options.mostFolds), 2);
    return options;
}

QString detailsOf(const QString& name, const Evaluation& evaluation, const std::vector<LabelledRecording>& recordings)
{
    const Scores events = scoresOf(evaluation.tallies, &Tally::events);
    QStringList lines{name + ": " + evaluation.summary(),
                      Tr::tr("Events: sensitivity %1, precision %2, F1 %3.")
                          .arg(events.sensitivity.text(), events.precision.text(), events.f1.text())};
    if (const std::optional<BalancedScores> even = balanced(scoresOf(evaluation.tallies, &Tally::windows)))
        lines << Tr::tr("Windows, with balanced classes: precision %1, recall %2, F %3, accuracy %4, ROC area %5.")
                     .arg(even->precision, 0, 'f', 2)
                     .arg(even->recall, 0, 'f', 2)
                     .arg(even->f, 0, 'f', 2)
                     .arg(even->accuracy, 0, 'f', 2)
                     .arg(evaluation.rocArea.value_or(0), 0, 'f', 3);
    if (const Scores channels = scoresOf(evaluation.tallies, &Tally::channels); channels.sensitivity.value)
        lines << Tr::tr("Channels: sensitivity %1, specificity %2.")
                     .arg(channels.sensitivity.text(), channels.specificity.text());
    if (const std::optional<ChanceComparison> comparison = evaluation.againstChance())
        lines << Tr::tr("Chance would warn of %1% of seizures. %2% of the interictal time was under warning.")
                     .arg(100 * comparison->chance, 0, 'f', 0)
                     .arg(100 * evaluation.timeUnderWarning / totalOf(evaluation.tallies).duration, 0, 'f', 0);
    if (!evaluation.isPrediction())
        lines << Tr::tr("Detections that overlap no seizure, without tolerance: %1.").arg(evaluation.strayDetections);
    for (const Outcome& outcome : evaluation.outcomes)
        if (outcome.kind != Outcome::Kind::Found)
            lines << (outcome.kind == Outcome::Kind::Missed ? Tr::tr("Missed: %1 at %2") : Tr::tr("False: %1 at %2"))
                         .arg(recordings[outcome.recording].recording->fileName(), elapsedText(outcome.span.start));
    return '\n' + lines.join("\n  ") + '\n';
}

void runEvaluate(const Call& call)
{
    const std::vector<Recipe> recipes = givenRecipes(call);
    const QStringList names = rowNamesOf(recipes);
    const EvaluationOptions options = givenOptions(call);
    const QStringList inputs = call.has("inputs") ? call.values("inputs") : call.arguments(1);
    const std::vector<LabelledRecording> recordings =
        call.has("inputs") ? openRecordedInputs(call) : openForTraining(inputs, Unreviewed::CandidatesOnly, call);
    for (const Recipe& recipe : recipes)
        if (const QString problem = evaluationProblem(recipe, recordings, options); !problem.isEmpty())
            throw Error(Tr::tr("%1 cannot be evaluated on %2. %3")
                            .arg(recipeText(simplified(recipe)), inputs.join(", "), problem));

    QList<QStringList> rows(1);
    for (const ComparisonColumn& column : comparisonColumns())
        rows[0] << column.title;
    QString details;
    QJsonArray results;
    for (const Recipe& recipe : recipes) {
        const Evaluation evaluation =
            evaluate(recipe, recordings, options, call.progress().step(results.size(), recipes.size()));
        const QString& name = names[results.size()];
        warn(name, evaluation.notes);
        rows << comparisonRow(evaluation);
        rows.back().front().replace(recipeText(evaluation.recipe), name);
        details += detailsOf(name, evaluation, recordings);
        QJsonObject result = evaluation.toJson();
        result["name"] = name;
        results << result;
    }
    QJsonArray files;
    for (const LabelledRecording& labelled : recordings)
        files << QDir::toNativeSeparators(labelled.recording->path());
    call.writeResult(call.has("json") ? QJsonDocument(QJsonObject{{"recordings", files}, {"methods", results}}).toJson()
                                      : (alignedTable(rows) + details).toUtf8());
    RunCommands commands;
    for (const Recipe& recipe : recipes)
        commands.push_back(QStringList("evaluate") + recipeArguments(recipe) +
                           givenArguments(call, {"base", "folds", "most-folds", "sensitivity"}));
    if (call.has("record"))
        writeRunRecord(call.required("record"), commands, recordings, nullptr);
}

} // namespace

Command evaluateCommand()
{
    return {.name = "evaluate",
            .arguments = "[--method M]... [--folds record|time|patient] INPUT... [--json]",
            .summary =
                Tr::tr("Cross-validate methods on the same folds. Each folder, study or BIDS subject is one patient."),
            .example = "--method auto --method filterbank recordings/",
            .options = {methodOption(),
                        recipeSetOption(),
                        baseOption(),
                        {"folds", Tr::tr("record (the default), time, patient, or shuffled-flattering."), "KIND"},
                        {"most-folds", Tr::tr("At most N folds for a patient, 20 by default."), "N"},
                        sensitivityOption(),
                        meaningOption(),
                        recordOption(),
                        inputsOption(),
                        jsonOption(),
                        outOption()},
            .run = runEvaluate};
}

} // namespace ictoscope::cli
