#include "app/cli/recipeoptions.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/detection/general/builtin.h"
#include "engine/detection/methods.h"
#include "engine/study/runrecord.h"
#include "engine/study/study.h"
#include <QDir>

#include <QFileInfo>

namespace ictoscope::cli {

QCommandLineOption methodOption()
{
    return {"method", Tr::tr("The method, auto by default; the command methods lists them."), "M"};
}

QCommandLineOption recipeSetOption()
{
    return {"set", Tr::tr("Change a parameter of the method; may be repeated."), "KEY=VALUE"};
}

QCommandLineOption modelOption()
{
    return {"model", Tr::tr("A model file that train wrote; without it, the built-in scalp detector."), "MODEL"};
}

QCommandLineOption baseOption()
{
    return {"base", Tr::tr("Start from this model of the method general, not from the built-in one."), "MODEL"};
}

Model givenModel(const Call& call)
{
    return call.has("model") ? loadModel(call.required("model")) : builtInModel();
}

std::shared_ptr<const Model> givenBase(const Call& call)
{
    return call.has("base") ? std::make_shared<Model>(loadGeneralModel(call.required("base"))) : nullptr;
}

QCommandLineOption sensitivityOption()
{
    return {"sensitivity", Tr::tr("From 0 to 1, 0.5 by default; higher detects more."), "S"};
}

QCommandLineOption recordOption()
{
    return {"record", Tr::tr("Also write what it takes to repeat this: the command, the version, digests and marks."),
            "JSON"};
}

QCommandLineOption inputsOption()
{
    return {"inputs", Tr::tr("Take the recordings and marks of such a record, in place of INPUT."), "JSON"};
}

std::vector<LabelledRecording> openRecordedInputs(const Call& call)
{
    call.arguments(0, 0);
    QStringList warnings;
    std::vector<LabelledRecording> recordings =
        openRunRecord(call.required("inputs"), warnings, call.progress().silent());
    warn(warnings);
    return recordings;
}

QStringList givenArguments(const Call& call, const QStringList& options)
{
    QStringList arguments;
    for (const QString& option : options)
        if (call.has(option))
            arguments << "--" + option
                      << (option == "base" ? QFileInfo(call.value(option)).absoluteFilePath() : call.value(option));
    return arguments;
}

void warnOfPlacement(const Model& model, const Recording& recording)
{
    if (const QString doubt = placementDoubt(model, recording); !doubt.isEmpty())
        warn(recording.fileName(), {doubt});
}

double givenSensitivity(const Call& call)
{
    const double sensitivity = call.number("sensitivity", defaultSensitivity);
    if (sensitivity < 0 || sensitivity > 1)
        throw UsageError(Tr::tr("--sensitivity takes a number from 0 to 1."));
    return sensitivity;
}

Settings givenSettings(const Call& call)
{
    Settings settings;
    for (const QString& setting : call.values("set")) {
        const qsizetype sign = setting.indexOf('=');
        if (sign < 1)
            throw UsageError(Tr::tr("--set takes KEY=VALUE, not \"%1\".").arg(setting));
        settings.set(setting.left(sign).trimmed(), setting.mid(sign + 1).trimmed());
    }
    return settings;
}

Recipe givenRecipe(const Call& call)
{
    return completed({call.has("method") ? call.value("method") : Recipe().method, givenSettings(call)});
}

std::vector<Patient> givenPatients(const Call& call, bool readsMarks)
{
    QStringList warnings;
    std::vector<Patient> patients = openPatients(
        call.arguments(1), {.readsMarks = readsMarks, .meanings = call.meanings()}, warnings, call.progress().silent());
    warn(warnings);
    return patients;
}

std::vector<LabelledRecording> openForTraining(const QStringList& inputs, Unreviewed keptOut, const Call& call)
{
    QStringList warnings;
    std::vector<LabelledRecording> recordings =
        openLabelled(inputs, keptOut, call.meanings(), warnings, call.progress().silent());
    warn(warnings);
    return recordings;
}

QStringList patientCell(const std::vector<Patient>& patients, const Patient& patient)
{
    // Two patients' folders may well have the same name.
    const Study& study = patient.study;
    const QString place =
        QFile::exists(study.path) && study.folder.isEmpty() ? study.path : QFileInfo(study.path).path();
    return patients.size() > 1 ? QStringList(QDir::toNativeSeparators(place)) : QStringList();
}

QStringList patientHeading(const std::vector<Patient>& patients)
{
    return patients.size() > 1 ? QStringList("patient") : QStringList();
}

RecordingPtr openForScan(const Model& model, const QString& path)
{
    RecordingPtr recording = Recording::open(path);
    warn(recording->fileName(), recording->warnings());
    warnOfPlacement(model, *recording);
    return recording;
}

} // namespace ictoscope::cli
