#include "engine/study/bench.h"

#include "engine/core/error.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/detection/judgedchannels.h"
#include "engine/detection/methods.h"
#include "engine/detection/outside/outsidescores.h"
#include "engine/detection/training/trainingspans.h"
#include "engine/evaluation/judge.h"
#include "engine/study/studyscans.h"
#include "engine/study/trainingplan.h"

namespace ictoscope {
namespace {

void chooseTestRecordings(Bench& bench, const Patient& patient, const std::vector<BenchModel>& models)
{
    const Study& study = patient.study;
    int seen = 0;
    int unread = 0;
    int unfit = 0;
    QString misfit;
    for (std::size_t index = 0; index < study.originalCount(); ++index) {
        const StudyRecording& entry = study.recordings[index];
        const auto problemOf = [&](const BenchModel& one) {
            return fitProblem(one.model, *entry.recording, study.badChannels);
        };
        if (std::ranges::any_of(models,
                                [&](const BenchModel& one) { return hasSeen(study, one.entry, &one.model, index); })) {
            ++seen;
        } else if (!patient.isLabelled(index) && !study.heldOut.contains(entry.identity)) {
            ++unread;
        } else if (const auto one =
                       std::ranges::find_if(models, [&](const BenchModel& any) { return !problemOf(any).isEmpty(); });
                   one != models.end()) {
            ++unfit;
            misfit = one->entry.title + ": " + problemOf(*one);
        } else {
            bench.recordings.push_back(index);
        }
    }
    if (seen > 0)
        bench.notes << Tr::tr("Recordings that one of them has learnt from, and that are left out: %1.").arg(seen);
    if (unread > 0)
        bench.notes << Tr::tr("Recordings that nobody has gone through, and that are left out: %1.").arg(unread);
    if (unfit > 0)
        bench.notes << Tr::tr("Recordings that one of them does not fit, and that are left out: %1.").arg(unfit) + ' ' +
                           misfit;
    if (bench.recordings.empty())
        throw Error(
            Tr::tr("No recording is left to test these models on.") + ' ' + bench.notes.join(' ') + ' ' +
            Tr::tr(
                "Compare fewer models, or untick some marked recordings when you train, to keep them as a test set."));
}

} // namespace

QStringList markedChannelsOver(std::span<const Seizure> seizures, std::size_t recording, Span span)
{
    for (const Seizure& seizure : seizures)
        if (seizure.recording == recording && 2 * seizure.span.intersection(span).duration() > span.duration())
            return seizure.markedChannels();
    return {};
}

std::vector<BenchModel> loadBenchModels(const Study& study, const QStringList& ids)
{
    std::vector<BenchModel> models;
    for (const StudyModel& entry : study.models)
        if (ids.contains(entry.id))
            models.push_back({entry, loadStudyModel(study, entry.id)});
    return models;
}

Bench testSavedModels(const Patient& patient, const std::vector<BenchModel>& given, const Progress& progress)
{
    progress.describe(Tr::tr("Testing the models"));
    Bench bench;
    std::vector<BenchModel> models;
    for (const BenchModel& one : given) {
        if (profileOf(one.model).finds == Finding::Seizures)
            models.push_back(one);
        else
            bench.notes << Tr::tr("%1 does not detect seizures, and is left out.").arg(one.entry.title);
    }
    if (models.empty())
        throw Error(Tr::tr("There is no model to test. Train one, or use another program's scores."));
    chooseTestRecordings(bench, patient, models);
    const std::vector<LabelledRecording> recordings =
        recordingsOf({.recordings = bench.recordings, .keptOut = Unreviewed::CandidatesOnly}, patient, {});
    for (const auto& [entry, model] : models) {
        // All are held against the same seizures and the same background.
        Judge judge(completed({}), recordings, entry.sensitivity);
        Seconds unscored = 0;
        QStringList unjudged;
        const Progress own = progress.step(bench.evaluations.size(), models.size());
        for (std::size_t index = 0; index < recordings.size(); ++index) {
            const Recording& recording = *recordings[index].recording;
            const Progress part = own.step(index, recordings.size());
            const Scan scores = scan(model, recording, {.badChannels = recordings[index].badChannels}, part);
            judge.add(model, {index, {0, recording.duration()}}, scores, part.silent(),
                      Judge::SeizureWindows::FromTheOnset);
            // The ends of a recording hold no whole window.
            if (const Seconds lacking =
                    recording.signalDuration() - static_cast<double>(scores.centres.size()) * scores.step;
                lacking > 4)
                unscored += lacking;
            if (!scores.channels.isEmpty())
                unjudged << channelsLeftOut(eegTraceNames(eegChannels(recording, recordings[index].badChannels)),
                                            scores.channels, recording);
        }
        unjudged.removeDuplicates();
        if (unscored > 0 && model.recipe.method == outsideMethod)
            bench.notes
                << Tr::tr("%1 has no scores for %2 of this time, in which it can neither find a seizure nor be wrong.")
                       .arg(entry.title, durationText(std::round(unscored)));
        if (!unjudged.isEmpty())
            bench.notes << Tr::tr("%1 has no scores for %2 of the channels. Those that are marked count as missed.")
                               .arg(entry.title)
                               .arg(unjudged.size());
        Evaluation& evaluation = bench.evaluations.emplace_back(judge.result());
        evaluation.modelTitle = entry.title;
        evaluation.recipe = {model.recipe.method};
        if (profileOf(model).learntFrom == LearntFrom::Nobody)
            bench.notes
                << Tr::tr("What %1 has learnt from is unknown; it may have seen these recordings.").arg(entry.title);
    }
    const std::vector<Seizure> seizures = seizuresOf(recordings);
    bench.notes.prepend(Tr::tr("Tested on %1 of the %2 recordings. Seizures: %3, of which %4 name their channels. Time "
                               "without seizures: %5.")
                            .arg(recordings.size())
                            .arg(patient.study.originalCount())
                            .arg(seizures.size())
                            .arg(std::ranges::count_if(
                                seizures, [](const Seizure& seizure) { return !seizure.markedChannels().isEmpty(); }))
                            .arg(durationText(std::round(bench.evaluations.front().seizureFreeTime()))));
    return bench;
}

} // namespace ictoscope
