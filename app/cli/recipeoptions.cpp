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
namespace {

void addSetting(Settings& settings, const QString& setting)
{
    const qsizetype sign = setting.indexOf('=');
    if (sign < 1)
        throw UsageError(Tr::tr("--set takes KEY=VALUE, not \"%1\".").arg(setting));
    settings.set(setting.left(sign).trimmed(), setting.mid(sign + 1).trimmed());
}

void warnOfFixedSettings(const Recipe& given)
{
    for (const Parameter& parameter : recipeParameters(given))
        if (const QString value = given.settings.values().value(parameter.key, parameter.defaultValue);
            !parameter.fixedBecause.isEmpty() && value != parameter.defaultValue)
            warn({Tr::tr("%1 is %2 here, not %3. %4")
                      .arg(parameter.key, parameter.defaultValue, value, parameter.fixedBecause)});
}

struct MethodWords {
    Settings leading;            ///< Each --set before the first --method.
    std::vector<Recipe> recipes; ///< Each --method, with each --set that follows it.
};

MethodWords methodWords(const Call& call)
{
    QStringList methods = call.values("method");
    QStringList settings = call.values("set");
    MethodWords words;
    for (const QString& option : call.optionsInOrder()) {
        if (option == "method" && !methods.isEmpty())
            words.recipes.push_back({methods.takeFirst()});
        else if (option == "set" && !settings.isEmpty())
            addSetting(words.recipes.empty() ? words.leading : words.recipes.back().settings, settings.takeFirst());
    }
    return words;
}

} // namespace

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
    for (const QString& setting : call.values("set"))
        addSetting(settings, setting);
    return settings;
}

Recipe givenRecipe(const Call& call)
{
    const Recipe given{call.has("method") ? call.value("method") : Recipe().method, givenSettings(call)};
    Recipe whole = completed(given);
    warnOfFixedSettings(given);
    return whole;
}

std::vector<Recipe> givenRecipes(const Call& call)
{
    const MethodWords words = methodWords(call);
    QStringList methods = call.values("method");
    const bool isAnyRepeated = methods.removeDuplicates() > 0;
    const Settings shared = isAnyRepeated ? words.leading : givenSettings(call);
    const std::shared_ptr<const Model> base = givenBase(call);
    QStringList unused = shared.values().keys();
    std::vector<Recipe> recipes;
    for (const Recipe& own : words.recipes.empty() ? std::vector{Recipe()} : words.recipes) {
        Recipe given{own.method, shared, base};
        for (const auto& [key, value] : own.settings.values().asKeyValueRange())
            given.settings.set(key, value);
        for (const Parameter& parameter : recipeParameters(given))
            unused.removeAll(parameter.key);
        Recipe recipe = simplified(given);
        // What belongs to this method alone must be a parameter of it.
        if (isAnyRepeated)
            for (const auto& [key, value] : own.settings.values().asKeyValueRange())
                recipe.settings.set(key, value);
        recipes.push_back(completed(recipe));
        warnOfFixedSettings(given);
    }
    if (!unused.isEmpty())
        throw UsageError(
            Tr::tr("None of these methods has a parameter \"%1\". The command methods lists them.").arg(unused[0]));
    return recipes;
}

std::vector<Patient> givenPatients(const Call& call, bool readsMarks, StoredStudy stored)
{
    QStringList warnings;
    std::vector<Patient> patients =
        openPatients(call.arguments(1), {.readsMarks = readsMarks, .meanings = call.meanings(), .stored = stored},
                     warnings, call.progress().silent());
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
