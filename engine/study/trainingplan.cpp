#include "engine/study/trainingplan.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/detection/detector.h"
#include "engine/detection/methods.h"
#include "engine/study/coverage.h"
#include "engine/study/events.h"
#include "engine/study/validation.h"
#include <numeric>

namespace ictoscope {
namespace {

bool isGoneThrough(const Patient& patient, const Findings& findings, std::size_t recording)
{
    if (patient.isLabelled(recording) || searchedExtent(patient.study, recording))
        return true;
    const StudyModel* active = patient.study.activeModel();
    if (!findings.model || !active)
        return false;
    return profileOf(*findings.model).learntFrom != LearntFrom::ThesePatients
               ? findings.hasScanned(recording)
               : hasSeen(patient.study, *active, &*findings.model, recording);
}

/// A seizure that goes on in a recording outside the plan may be tested on there, so none of it is taught.
void leaveOutSharedSeizures(std::vector<LabelledRecording>& labelled, const TrainingPlan& plan, const Patient& patient)
{
    const auto originalOf = [&](const SeizureMark& one) { return patient.study.originalOf(one.recording); };
    const auto isPlanned = [&](const SeizureMark& one) {
        return std::ranges::count(plan.recordings, originalOf(one).recording) > 0;
    };
    for (const Seizure& seizure : patient.seizures()) {
        if (std::ranges::all_of(seizure.marks, isPlanned))
            continue;
        for (const SeizureMark& one : seizure.marks | std::views::filter(isPlanned)) {
            const Original original = originalOf(one);
            LabelledRecording& holder = *std::ranges::find(
                labelled, patient.study.recordings[original.recording].identity, &LabelledRecording::id);
            const Span span = one.mark.span().shifted(original.offset);
            std::erase_if(holder.marks, [&](const Mark& mark) {
                return mark.isSeizure() && mark.span().widened(-1e-6).overlaps(span);
            });
            holder.unreviewed.push_back(span);
        }
    }
}

TrainingPlan planFrom(TrainingPlan plan, const Patient& patient, const Findings& findings)
{
    TrainingPlan everything = plan;
    everything.recordings = trainableRecordings(patient.study);
    std::ranges::copy_if(everything.recordings, std::back_inserter(plan.recordings),
                         [&](std::size_t index) { return isGoneThrough(patient, findings, index); });
    // Where detections are all that stands in the way, the refusal must name them.
    TrainingPlan withDetections = everything;
    withDetections.keptOut = Unreviewed::CandidatesOnly;
    const bool onlyAllWillDo =
        !problemWith(plan, patient, findings).isEmpty() && problemWith(withDetections, patient, findings).isEmpty();
    return onlyAllWillDo || plan.recordings.empty() ? everything : plan;
}

} // namespace

std::vector<std::size_t> trainableRecordings(const Study& study)
{
    std::vector<std::size_t> indexes;
    for (std::size_t index = 0; index < study.originalCount(); ++index)
        if (!study.heldOut.contains(study.recordings[index].identity))
            indexes.push_back(index);
    return indexes;
}

TrainingPlan defaultPlan(const Patient& patient, const Findings& findings)
{
    TrainingPlan plan{.recipe = findings.model ? successorOf(*findings.model) : Recipe()};
    if (const StudyModel* active = patient.study.activeModel())
        if (const std::optional<Evaluation> scores = validationOf(*active); scores && scores->folds == Folds::Time)
            plan.validation = Folds::Time;
    return planFrom(plan, patient, findings);
}

TrainingPlan comparisonPlan(const Patient& patient)
{
    return planFrom({.keptOut = Unreviewed::CandidatesOnly}, patient, {});
}

TrainingPlan scoredPlan(const TrainingPlan& plan, const Patient& patient, const Findings& findings)
{
    TrainingPlan whole = plan;
    whole.keptOut = Unreviewed::CandidatesOnly;
    TrainingPlan read = whole;
    std::erase_if(read.recordings,
                  [&](std::size_t index) { return !isGoneThrough(patient, {}, index) && findings.hasScanned(index); });
    return read.recordings != whole.recordings && problemWith(read, patient, findings).isEmpty() ? read : whole;
}

std::vector<LabelledRecording> recordingsOf(const TrainingPlan& plan, const Patient& patient, const Findings& findings)
{
    const std::vector<std::vector<Mark>> marks = patient.marksByOriginal();
    std::vector<LabelledRecording> labelled;
    for (const std::size_t index : plan.recordings)
        if (index < marks.size())
            labelled.push_back(labelledRecording(
                patient.study, index, marks[index], index < patient.hasTable.size() && patient.hasTable[index],
                plan.keptOut == Unreviewed::CandidatesOnly ? std::span<const Detection>()
                                                           : findings.seizuresIn(index)));
    if (plan.recordings.size() < marks.size())
        leaveOutSharedSeizures(labelled, plan, patient);
    return labelled;
}

std::vector<LabelledRecording> labelledOriginals(const Patient& patient, const Findings& findings)
{
    TrainingPlan plan{.recordings = std::vector<std::size_t>(patient.study.originalCount())};
    std::iota(plan.recordings.begin(), plan.recordings.end(), 0);
    return recordingsOf(plan, patient, findings);
}

Baseline onsetBaselineOf(const Patient& patient)
{
    std::vector<LabelledRecording> recordings = labelledOriginals(patient);
    for (LabelledRecording& labelled : recordings)
        labelled.unreviewed.clear();
    return baselineOf(recordings);
}

QString problemWith(const TrainingPlan& plan, const Patient& patient, const Findings& findings)
{
    if (plan.recordings.empty())
        return Tr::tr("No recording is ticked. Tick those to learn from.");
    for (const std::size_t index : plan.recordings)
        if (index >= patient.marks.size() || !patient.marks[index])
            return Tr::tr(
                       "The marks of %1 could not be read, so its seizures would be taught as background. Untick it.")
                .arg(patient.study.recordings[index].recording->fileName());
    try {
        return trainingProblem(completed(plan.recipe), recordingsOf(plan, patient, findings));
    } catch (const Error& error) {
        return error.message();
    }
}

std::vector<std::size_t> unreadRecordings(const TrainingPlan& plan, const Patient& patient, const Findings& findings)
{
    std::vector<std::size_t> unread = plan.recordings;
    std::erase_if(unread, [&](std::size_t index) { return isGoneThrough(patient, findings, index); });
    return unread;
}

void keepTestSet(Study& study, const std::vector<std::size_t>& offered, const std::vector<std::size_t>& chosen)
{
    for (const std::size_t index : offered)
        study.heldOut << study.recordings[index].identity;
    for (const std::size_t index : chosen)
        study.heldOut.removeAll(study.recordings[index].identity);
    study.heldOut.removeDuplicates();
}

bool hasSeen(const Study& study, const StudyModel& entry, const Model* model, std::size_t recording)
{
    const std::size_t original = study.originalOf(recording).recording;
    const QStringList identities = model ? model->trainedOn.recordingIdentities : QStringList();
    // A clip and its original hold the same signal, whichever of them was taught.
    for (std::size_t index = 0; index < study.recordings.size(); ++index)
        if (const StudyRecording& one = study.recordings[index];
            study.originalOf(index).recording == original &&
            (entry.seen.contains(one.identity) || identities.contains(one.identity) ||
             (one.recording && identities.contains(one.recording->identity()))))
            return true;
    return false;
}

} // namespace ictoscope
