#include "engine/detection/general/builtin.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/detection/general/ordinary.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/signal/electrodes/placement.h"

#include <QDir>

namespace ictoscope {
namespace {

constexpr auto resourcePath = ":/general.model";

bool isForScalpOnly(const Model& model)
{
    return model.fitted->numbers.value(intracranialShareKey, 1) == 0;
}

} // namespace

const Model& builtInModel()
{
    static const Model model = loadModel(resourcePath);
    return model;
}

QString builtInDigest()
{
    static const QString digest = digestOf(readFile(resourcePath, limits::jsonBytes) + ICTOSCOPE_VERSION);
    return digest;
}

bool isGeneral(const Model& model)
{
    return model.recipe.settings.text("training") == "general" && model.fitted->channels.isEmpty();
}

Model loadGeneralModel(const QString& path)
{
    Model model = loadModel(path);
    if (!isGeneral(model))
        throw Error(Tr::tr("%1 is not a model of the method general for all channels. Train one with --method general, "
                           "or leave the option out to use the built-in detector.")
                        .arg(QDir::toNativeSeparators(path)));
    return model;
}

bool isMeantFor(const Model& model, const Recording& recording)
{
    return !isForScalpOnly(model) || isTakenForScalp(recording);
}

QString placementProblem(const Model& model, const Recording& recording)
{
    if (!isForScalpOnly(model) || placementOf(recording) != Placement::Intracranial)
        return {};
    return Tr::tr("%1 looks like an intracranial recording, and this detector was made for scalp EEG only. Search it "
                  "with Find Seizures (the command candidates), or mark a seizure and train a model.")
        .arg(recording.fileName());
}

QString placementDoubt(const Model& model, const Recording& recording)
{
    if (!isForScalpOnly(model) || placementOf(recording) != Placement::Unknown || isTakenForScalp(recording))
        return {};
    return Tr::tr("The names of its channels do not say where the electrodes lie. This detector was made for scalp EEG "
                  "only, and takes ordinary intracranial EEG for seizures.");
}

} // namespace ictoscope
