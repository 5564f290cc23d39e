#include "widgets/workspace/trainer.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/detection/general/builtin.h"
#include "engine/evaluation/evaluation.h"
#include "engine/study/candidatesearch.h"
#include "engine/study/runrecord.h"
#include "engine/study/studyscans.h"
#include "engine/study/validation.h"
#include "widgets/common/validationtext.h"

#include <QDir>

namespace ictoscope {

Trainer::Trainer(Workspace& workspace) : m_workspace(workspace)
{
    m_training.onFailed = m_searching.onFailed =
        m_importing.onFailed = [this](const QString& message) { m_workspace.notify(message); };
    m_validating.onFailed = [this](const QString& message) {
        m_workspace.notify(Tr::tr("The model could not be validated.") + ' ' + message);
        validateNext();
    };
    workspace.onChange(StudyPart::Patient, this, [this] {
        m_waiting.clear();
        for (Job* job : {&m_training, &m_validating, &m_searching, &m_importing})
            job->cancel();
    });
}

bool Trainer::isBusy() const
{
    return std::ranges::any_of(std::array{&m_training, &m_validating, &m_searching, &m_importing, &m_removing},
                               &Job::isRunning);
}

TrainingPlan Trainer::defaultPlan() const
{
    return ictoscope::defaultPlan(m_workspace.patient(), m_workspace.results().findings());
}

TrainingPlan Trainer::comparisonPlan() const
{
    return ictoscope::comparisonPlan(m_workspace.patient());
}

std::vector<LabelledRecording> Trainer::recordingsOf(const TrainingPlan& plan) const
{
    return ictoscope::recordingsOf(plan, m_workspace.patient(), m_workspace.results().findings());
}

QString Trainer::problemWith(const TrainingPlan& plan) const
{
    if (m_workspace.marks().isLoading())
        return Tr::tr("The marks are still being read.");
    return ictoscope::problemWith(plan, m_workspace.patient(), m_workspace.results().findings());
}

void Trainer::retrain()
{
    const TrainingPlan plan = defaultPlan();
    QStringList unread;
    for (const std::size_t index : unreadRecordings(plan, m_workspace.patient(), m_workspace.results().findings()))
        unread << m_workspace.nameOf(index);
    if (!unread.isEmpty() && problemWith(plan).isEmpty())
        m_workspace.notify(
            Tr::tr("There is no other background, so these unread recordings are taught as such: %1. Look "
                   "through them for seizures.")
                .arg(unread.join(", ")));
    train(plan);
}

void Trainer::train(const TrainingPlan& plan)
{
    if (const QString problem = problemWith(plan); !problem.isEmpty()) {
        m_workspace.notify(problem);
        return;
    }
    const std::vector<LabelledRecording> recordings = recordingsOf(plan);
    const TrainingPlan scored = scoredPlan(plan, m_workspace.patient(), m_workspace.results().findings());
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
    if (model != models.end() && earlier != models.end() && validationOf(*model) && validationOf(*earlier))
        m_workspace.hint(
            Tr::tr("Before, %1: %2. Now, %3: %4. Each was scored on held-back data, with the marks as they were then.")
                .arg(earlier->title, validationSummary(*earlier), model->title, validationSummary(*model)));
    else if (model != models.end())
        m_workspace.hint(model->title + ": " + validationText(*model));
}

void Trainer::importScores(const QString& path)
{
    const Study& open = m_workspace.study();
    const std::size_t shown = m_workspace.view().recordingIndex();
    m_importing.start(
        [study = open, path, inView = shown](const Progress& progress) {
            QStringList notices;
            StudyModel entry =
                storeStudyModel(study, outsideModelOf(path, scoredRecordingsOf(study), inView, notices, progress));
            const QFileInfo source(QDir::cleanPath(path));
            const QString name = source.isDir() ? source.fileName() : source.completeBaseName();
            entry.title = std::ranges::count(study.models, name, &StudyModel::title) == 0
                              ? name
                              : name + ' ' + entry.title.section(' ', -1);
            return std::pair(entry, notices);
        },
        [this](const std::pair<StudyModel, QStringList>& result) {
            adopt(result.first);
            for (const QString& notice : result.second)
                m_workspace.notify(notice, Gravity::Remark);
        });
    m_workspace.activities().watch(m_importing, this, Tr::tr("Reading the scores"));
}

void Trainer::importModel(const QString& path)
{
    if (isScoreTable(path) || path.endsWith(".npy", Qt::CaseInsensitive))
        return importScores(path);
    m_importing.start(
        [study = m_workspace.study(), path](const Progress&) { return storeStudyModel(study, loadModel(path)); },
        [this](const StudyModel& entry) { adopt(entry); });
}

void Trainer::removeModel(const QString& modelId)
{
    m_removing.start(
        [study = m_workspace.study(), modelId](const Progress&) {
            removeStudyModel(study, modelId);
            return true;
        },
        [](bool) {});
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
    m_searching.start(
        [study = m_workspace.study()](const Progress& progress) {
            return searchStudy(study, builtInModel(), usualCandidateCount(study), progress);
        },
        [this](const CandidateSearch& search) {
            if (!search.caveat.isEmpty())
                m_workspace.notify(search.caveat);
            m_workspace.setCurrentEvent(nullptr);
            m_workspace.editStudy([&](Study& study) {
                study.candidates = search.candidates;
                study.searchedUpTo = search.searchedUpTo;
            });
            if (search.candidates.empty())
                m_workspace.notify(
                    Tr::tr("The search found nothing that looks like a seizure. That does not rule one out."));
            emit candidatesFound();
        });
    m_workspace.activities().watch(m_searching, this, Tr::tr("Finding seizures"));
}

} // namespace ictoscope
