#include "widgets/workspace/trainer.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/detection/general/builtin.h"
#include "engine/detection/methods.h"
#include "engine/detection/search/candidates.h"
#include "engine/evaluation/evaluation.h"
#include "engine/study/runrecord.h"
#include "engine/study/studyscans.h"
#include "widgets/common/validationtext.h"

namespace ictoscope {

Trainer::Trainer(Workspace& workspace) : m_workspace(workspace)
{
    m_training.onFailed = m_searching.onFailed = [this](const QString& message) { m_workspace.notify(message); };
    m_validating.onFailed = [this](const QString& message) {
        m_workspace.notify(Tr::tr("The model could not be validated.") + ' ' + message);
        validateNext();
    };
    connect(&workspace, &Workspace::studyChanged, this, [this] {
        m_waiting.clear();
        for (Job* job : {&m_training, &m_validating, &m_searching})
            job->cancel();
    });
}

TrainingPlan Trainer::defaultPlan() const
{
    return planAfter(m_workspace.results().model(), Unreviewed::DetectionsAndCandidates);
}

TrainingPlan Trainer::planAfter(const Model* model, Unreviewed keptOut) const
{
    const Study& study = m_workspace.study();
    TrainingPlan plan{.recipe = model ? successorOf(*model) : Recipe(), .keptOut = keptOut};
    TrainingPlan everything = plan;
    for (std::size_t index = 0; index < study.readableCount(); ++index) {
        everything.recordings.push_back(index);
        // Where the search or the built-in detector has looked, what it did not propose serves as background.
        const std::shared_ptr<const Scan> scan =
            model && isGeneral(*model) ? m_workspace.results().scan(index) : nullptr;
        if (m_workspace.marks().isLabelled(index) || !study.candidates.empty() || (scan && scan->complete) ||
            (model && !isGeneral(*model) &&
             model->trainedOn.recordingIdentities.contains(study.recordings[index].identity)))
            plan.recordings.push_back(index);
    }
    // Where detections are all that stands in the way, the refusal must name them.
    TrainingPlan withDetections = everything;
    withDetections.keptOut = Unreviewed::CandidatesOnly;
    const bool onlyAllWillDo = !problemWith(plan).isEmpty() && problemWith(withDetections).isEmpty();
    return onlyAllWillDo || plan.recordings.empty() ? everything : plan;
}

std::vector<LabelledRecording> Trainer::recordingsOf(const TrainingPlan& plan) const
{
    std::vector<LabelledRecording> all = m_workspace.labelledRecordings(plan.keptOut);
    std::vector<LabelledRecording> chosen;
    chosen.reserve(plan.recordings.size());
    for (const std::size_t index : plan.recordings)
        chosen.push_back(std::move(all[index]));
    return chosen;
}

QString Trainer::problemWith(const TrainingPlan& plan) const
{
    if (m_workspace.marks().isLoading())
        return Tr::tr("The marks are still being read.");
    if (plan.recordings.empty())
        return Tr::tr("No recording is ticked. Tick those to learn from.");
    for (const std::size_t index : plan.recordings)
        if (!m_workspace.marks().isLoaded(index))
            return Tr::tr(
                       "The marks of %1 could not be read, so its seizures would be taught as background. Untick it.")
                .arg(m_workspace.study().recordings[index].recording->fileName());
    try {
        return trainingProblem(completed(plan.recipe), recordingsOf(plan));
    } catch (const Error& error) {
        return error.message();
    }
}

void Trainer::train(const TrainingPlan& plan)
{
    if (const QString problem = problemWith(plan); !problem.isEmpty()) {
        m_workspace.notify(problem);
        return;
    }
    const std::vector<LabelledRecording> recordings = recordingsOf(plan);
    TrainingPlan scored = plan;
    scored.keptOut = Unreviewed::CandidatesOnly;
    // A recording that only a model has read may hold seizures, which a score would count as false alarms.
    TrainingPlan read = scored;
    std::erase_if(read.recordings, [this](std::size_t index) {
        return !m_workspace.marks().isLabelled(index) && m_workspace.study().candidates.empty() &&
               m_workspace.results().scan(index);
    });
    if (read.recordings != scored.recordings && problemWith(read).isEmpty())
        scored = read;
    m_training.start(
        [study = m_workspace.study(), recipe = plan.recipe, recordings](const Progress& progress) {
            const Model model = ictoscope::train(recipe, recordings, progress);
            progress.check();
            const StudyModel entry = storeStudyModel(study, model);
            storeTrainingInputs(study, entry.id, recordings);
            return entry;
        },
        [this, plan, recordings = recordingsOf(scored)](const StudyModel& entry) {
            const QString earlier = m_workspace.study().activeModelId;
            adopt(entry);
            if (plan.validation)
                m_waiting.push_back({entry.id, earlier, plan.recipe, *plan.validation, recordings});
            validateNext();
        });
    m_workspace.activities().watch(m_training, this, Tr::tr("Training"));
}

void Trainer::adopt(const StudyModel& entry)
{
    m_workspace.editStudy([&](Study& study) {
        study.models.push_back(entry);
        study.activeModelId = entry.id;
    });
}

void Trainer::validateNext()
{
    if (m_waiting.empty() || m_validating.isRunning())
        return;
    const Validation next = std::move(m_waiting.front());
    m_waiting.pop_front();
    m_validating.start(
        [next](const Progress& progress) {
            const EvaluationOptions options{.folds = next.folds};
            const bool possible = evaluationProblem(next.recipe, next.recordings, options).isEmpty();
            return possible ? evaluate(next.recipe, next.recordings, options, progress).toJson() : QJsonObject();
        },
        [this, id = next.modelId, earlier = next.earlierModelId](const QJsonObject& scores) {
            m_workspace.editStudy([&](Study& study) {
                for (StudyModel& model : study.models)
                    if (model.id == id)
                        model.validation = scores;
            });
            announceScores(id, earlier);
            validateNext();
        });
    m_workspace.activities().watch(m_validating, this, Tr::tr("Validating"), [this] { m_waiting.clear(); });
}

void Trainer::announceScores(const QString& modelId, const QString& earlierModelId)
{
    const std::vector<StudyModel>& models = m_workspace.study().models;
    const auto model = std::ranges::find(models, modelId, &StudyModel::id);
    const auto earlier = std::ranges::find(models, earlierModelId, &StudyModel::id);
    if (model != models.end() && earlier != models.end() && earlierModelId != builtInModelId)
        m_workspace.hint(
            Tr::tr("Before, %1: %2. Now, %3: %4. Each was scored on held-back data, with the marks as they were then.")
                .arg(earlier->title, validationSummary(*earlier), model->title, validationSummary(*model)));
    else if (model != models.end())
        m_workspace.hint(model->title + ": " + validationText(*model));
}

void Trainer::importModel(const QString& path)
{
    m_training.start(
        [study = m_workspace.study(), path](const Progress&) { return storeStudyModel(study, loadModel(path)); },
        [this](const StudyModel& entry) { adopt(entry); });
}

void Trainer::removeModel(const QString& modelId)
{
    removeStudyModel(m_workspace.study(), modelId);
    m_workspace.editStudy([&](Study& study) {
        std::erase_if(study.models, [&](const StudyModel& model) { return model.id == modelId; });
        if (study.activeModelId == modelId)
            study.activeModelId =
                study.models.empty() || study.models.back().id == builtInModelId ? QString() : study.models.back().id;
        offerBuiltInModel(study);
    });
}

void Trainer::findCandidates()
{
    const Study& study = m_workspace.study();
    std::vector<RecordingPtr> recordings;
    Seconds signal = 0;
    for (std::size_t index = 0; index < study.readableCount(); ++index) {
        recordings.push_back(study.recordings[index].recording);
        signal += recordings.back()->signalDuration();
    }
    // A list that can be gone through in minutes: fifteen, and one more for every two hours.
    const auto count = static_cast<std::size_t>(15 + signal / 7200);
    m_searching.start(
        [recordings, bad = study.badChannels, count](const Progress& progress) {
            std::vector<StudyCandidate> found;
            for (const Candidate& candidate : ictoscope::findCandidates(recordings, bad, count, progress))
                found.push_back(
                    {recordings[candidate.recording]->identity(), candidate.span, candidate.score, candidate.channels});
            return std::pair(found, searchCaveat(builtInModel(), recordings));
        },
        [this](const std::pair<std::vector<StudyCandidate>, QString>& result) {
            const std::vector<StudyCandidate>& found = result.first;
            if (!result.second.isEmpty())
                m_workspace.notify(result.second);
            m_workspace.setCurrentEvent(nullptr);
            m_workspace.editStudy([&](Study& edited) { edited.candidates = found; });
            if (found.empty())
                m_workspace.notify(
                    Tr::tr("The search found nothing that looks like a seizure. That does not rule one out."));
            emit candidatesFound();
        });
    m_workspace.activities().watch(m_searching, this, Tr::tr("Finding seizures"));
}

} // namespace ictoscope
