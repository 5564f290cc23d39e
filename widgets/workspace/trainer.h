#pragma once

#include "engine/evaluation/folds.h"
#include "widgets/workspace/workspace.h"

#include <deque>

namespace ictoscope {

struct TrainingPlan {
    Recipe recipe;
    std::vector<std::size_t> recordings; ///< Indices into the study's.
    /// How the new model's method is cross-validated afterwards; not at all where empty.
    std::optional<Folds> validation = Folds::Recording;
    Unreviewed keptOut = Unreviewed::DetectionsAndCandidates;
};

/// Trains models for the open study and searches it for candidates, in the background.
class Trainer : public QObject {
    Q_OBJECT

public:
    explicit Trainer(Workspace& workspace);

    /// The active model's recipe, on the recordings that somebody has gone through. The others may hold seizures, so
    /// they are added only where the active model used them, where the candidate search has set their likely seizures
    /// aside, or where there would be no background without them.
    TrainingPlan defaultPlan() const;
    /// The same as if there were no model.
    TrainingPlan comparisonPlan() const { return planAfter(nullptr, Unreviewed::CandidatesOnly); }
    std::vector<LabelledRecording> recordingsOf(const TrainingPlan& plan) const;
    /// What stands in the way of training; empty where nothing does.
    QString problemWith(const TrainingPlan& plan) const;

    /// The new model joins the earlier ones and becomes the active one, which starts its scan.
    void train(const TrainingPlan& plan);
    void retrain() { train(defaultPlan()); }
    void findCandidates();
    /// Copies a model file into the study and makes it the active one.
    void importModel(const QString& path);
    void removeModel(const QString& modelId);

    bool isBusy() const { return m_training.isRunning() || m_validating.isRunning() || m_searching.isRunning(); }

signals:
    void candidatesFound();

private:
    TrainingPlan planAfter(const Model* model, Unreviewed keptOut) const;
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
};

} // namespace ictoscope
