#include "app/cli/commands.h"
#include "app/cli/recipeoptions.h"
#include "engine/core/error.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/detection/training/training.h"
#include "engine/study/runrecord.h"

namespace ictoscope::cli {
namespace {

void runTrain(const Call& call)
{
    const QString out = call.required("out");
    Recipe recipe = givenRecipe(call);
    recipe.base = givenBase(call);
    const QStringList inputs = call.has("inputs") ? call.values("inputs") : call.arguments(1);
    const std::vector<LabelledRecording> recordings =
        call.has("inputs") ? openRecordedInputs(call)
                           : openForTraining(inputs, Unreviewed::DetectionsAndCandidates, call);
    if (!recordings.empty() && recordings.back().patient > 0 && !call.has("patients") && !call.has("inputs"))
        warn({Tr::tr("One model is trained on %1 patients. For a patient's own model, give that patient's folder.")
                  .arg(recordings.back().patient + 1)});
    if (const QString problem = trainingProblem(recipe, recordings); !problem.isEmpty())
        throw Error(Tr::tr("No model can be trained on %1. %2").arg(inputs.join(", "), problem));
    warn(timeLeftOut(recordings));

    const Model model = train(recipe, recordings, call.progress());
    saveModel(out, model);
    if (call.has("record"))
        writeRunRecord(call.required("record"),
                       {QStringList("train") + recipeArguments(recipe) + givenArguments(call, {"base"}) +
                        QStringList{"--out", "repeated.model"}},
                       recordings, &model);
    tell(Tr::tr("Trained %1. Seizures: %2. Background: %3.")
             .arg(recipe.method, QString::number(model.trainedOn.seizureCount),
                  durationText(model.trainedOn.backgroundDuration)));
}

} // namespace

Command trainCommand()
{
    return {.name = "train",
            .arguments = "[--method M] [--set KEY=VALUE]... --out MODEL INPUT...",
            .summary = Tr::tr("Train a model on marked recordings; unmarked time is background."),
            .example = "--out patient.model recordings/",
            .options = {methodOption(),
                        recipeSetOption(),
                        baseOption(),
                        meaningOption(),
                        recordOption(),
                        inputsOption(),
                        QCommandLineOption(
                            "patients",
                            Tr::tr("Train on several patients without a warning. Each folder or study is one.")),
                        {"out", Tr::tr("Write the model to MODEL."), "MODEL"}},
            .run = runTrain};
}

} // namespace ictoscope::cli
