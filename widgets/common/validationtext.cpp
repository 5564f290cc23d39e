#include "widgets/common/validationtext.h"

#include "engine/core/tr.h"
#include "engine/detection/outside/outsidescores.h"
#include "engine/study/trainingplan.h"
#include "engine/study/validation.h"
#include "widgets/common/plaintext.h"
#include "widgets/workspace/workspace.h"

namespace ictoscope {
namespace {

/// The names of the originals that it has learnt from, and of the others. None where that is not known.
std::optional<std::pair<QStringList, QStringList>> seenAndUnseen(const Workspace& workspace, const StudyModel& model)
{
    const Study& study = workspace.study();
    const Model* content = model.id == study.activeModelId ? workspace.results().model() : nullptr;
    if (model.id == builtInModelId || model.method == outsideMethod || (!content && model.seen.isEmpty()))
        return std::nullopt;
    std::pair<QStringList, QStringList> names;
    for (std::size_t index = 0; index < study.originalCount(); ++index)
        (hasSeen(study, model, content, index) ? names.first : names.second) << workspace.nameOf(index);
    return names;
}

} // namespace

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
    if (model.method == outsideMethod)
        return Tr::tr("Another program's scores. The Evaluation panel tests them against the marks.");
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
        return model.method == outsideMethod ? validationText(model) : Tr::tr("No scores on held-back data.");
    return Tr::tr("On held-back data: %1").arg(evaluation->countsText(evaluation->operatingPointAt(sensitivity)));
}

QString seenSummary(const Workspace& workspace, const StudyModel& model)
{
    const auto names = seenAndUnseen(workspace, model);
    return names ? Tr::tr("learnt from %1 of %2 recordings")
                       .arg(names->first.size())
                       .arg(workspace.study().originalCount())
                 : QString();
}

QString seenText(const Workspace& workspace, const StudyModel& model)
{
    const auto names = seenAndUnseen(workspace, model);
    if (!names)
        return {};
    const auto listed = [](const QStringList& list) {
        return list.isEmpty() ? Tr::tr("none") : shortened(list.join(", "), 400);
    };
    return Tr::tr("It has learnt from: %1.\nIt has not seen: %2.").arg(listed(names->first), listed(names->second));
}

} // namespace ictoscope
