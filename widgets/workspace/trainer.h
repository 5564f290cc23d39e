#pragma once

#include "engine/study/trainingplan.h"
#include "widgets/workspace/workspace.h"

#include <deque>

namespace ictoscope {

/// Trains models for the open study and searches it for candidates, in the background.
class Trainer : public QObject {
    Q_OBJECT

public:
    explicit Trainer(Workspace& workspace);

    /// These four are those of trainingplan.h, for the workspace's patient and results.
    TrainingPlan defaultPlan() const;
    TrainingPlan comparisonPlan() const;
    std::vector<LabelledRecording> recordingsOf(const TrainingPlan& plan) const;

    QString problemWith(const TrainingPlan& plan) const;

    /// The new model joins the earlier ones and becomes the active one, which starts its scan.
    void train(const TrainingPlan& plan);
    /// With the default plan, and says so where that has had to take recordings which nobody has read.
    void retrain();
    void findCandidates();
    /// Copies a model file into the study and makes it the active one.
    void importModel(const QString& path);
    /// The same with another program's scores, from a file or a folder.
    void importScores(const QString& path);
    void removeModel(const QString& modelId);

    bool isBusy() const;

signals:
    void candidatesFound();

private:
    void adopt(const StudyModel& entry);
    /// Scores the models that wait for it, one after the other.
    void validateNext();
    void announceScores(const QString& modelId, const QString& earlierModelId);

    struct Validation {
        QString modelId;
        QString earlierModelId;
        Recipe recipe;
        Folds folds;
        std::vector<LabelledRecording> recordings;
    };

    Workspace& m_workspace;
    std::deque<Validation> m_waiting;
    Job m_training;
    Job m_validating;
    Job m_searching;
    Job m_importing;
    Job m_removing;
};

} // namespace ictoscope
