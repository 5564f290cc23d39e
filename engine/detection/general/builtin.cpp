#include "engine/detection/general/builtin.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/detection/detector.h"

#include <QDir>

namespace ictoscope {
namespace {

constexpr auto resourcePath = ":/general.model";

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
    return profileOf(model).learntFrom == LearntFrom::ManyPeople;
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
    return suitabilityOf(model, recording).isMeantFor;
}

QString placementProblem(const Model& model, const Recording& recording)
{
    return suitabilityOf(model, recording).problem;
}

QString placementDoubt(const Model& model, const Recording& recording)
{
    return suitabilityOf(model, recording).doubt;
}

} // namespace ictoscope
