#include "widgets/common/validationtext.h"

#include "engine/core/tr.h"
#include "engine/study/validation.h"

namespace ictoscope {

QString builtInModelText()
{
    return Tr::tr(
        "The built-in detector has learnt from other people's scalp EEG. It misses some seizures, above all short "
        "and subtle ones, and has not been tested on this patient. The manual gives its scores on other people.");
}

QString validationSummary(const StudyModel& model)
{
    if (model.id == builtInModelId)
        return Tr::tr("for scalp EEG, needs no training");
    const auto evaluation = validationOf(model);
    if (!evaluation)
        return Tr::tr("not validated");
    return evaluation->countsText(evaluation->ownOperatingPoint());
}

QString validationText(const StudyModel& model)
{
    if (model.id == builtInModelId)
        return builtInModelText();
    const auto evaluation = validationOf(model);
    if (!evaluation)
        return Tr::tr("Not validated. That takes at least two marked seizures, so that one can be held back.");
    return (QStringList{evaluation->foldsText() + ": " + evaluation->summary() + '.'} + evaluation->notes).join(' ');
}

QString validationAt(const StudyModel& model, double sensitivity)
{
    if (model.id == builtInModelId)
        return Tr::tr("It has not been tested on this patient.");
    const auto evaluation = validationOf(model);
    if (!evaluation || evaluation->operatingPoints.empty())
        return Tr::tr("No scores on held-back data.");
    return Tr::tr("On held-back data: %1").arg(evaluation->countsText(evaluation->operatingPointAt(sensitivity)));
}

} // namespace ictoscope
