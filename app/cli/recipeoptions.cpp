#include "app/cli/recipeoptions.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/detection/methods.h"
#include "engine/study/study.h"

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
    return {"model", Tr::tr("A model file that train wrote."), "MODEL"};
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

std::vector<LabelledRecording> openForTraining(const QStringList& inputs, const Call& call)
{
    QStringList warnings;
    std::vector<LabelledRecording> recordings = openLabelled(inputs, warnings, call.progress().silent());
    for (const QString& warning : warnings)
        tell(Tr::tr("Warning: %1").arg(warning));
    return recordings;
}

void checkNotARecording(const QString& path)
{
    if (path.endsWith(".edf", Qt::CaseInsensitive) || path.endsWith(".bdf", Qt::CaseInsensitive))
        throw UsageError(Tr::tr("--out names a recording, %1. Give the result a name of its own.").arg(path));
}

} // namespace ictoscope::cli
