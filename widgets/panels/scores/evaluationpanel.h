#pragma once

#include "engine/evaluation/comparison.h"
#include "widgets/panels/base/modelchartspanel.h"
#include "widgets/panels/scores/comparedchoices.h"

class QComboBox;
class QLabel;

class QPushButton;
class QTreeWidget;

namespace ictoscope {

class Trainer;

/// Compares methods on the same folds of the open study, or saved models on the same recordings, and leads to each miss
/// and false alarm.
class EvaluationPanel : public ModelChartsPanel {
    Q_OBJECT

public:
    EvaluationPanel(Workspace& workspace, Trainer& trainer);

    /// A folder or study file, which takes part where the folds leave out a patient.
    void addPatient(const QString& path) { m_choices->addPatient(path); }
    std::vector<QStringList> table() const override;

protected:
    void refresh() override;
    QString subject() const override;
    QSize figureSize() const override;
    void paintContent(QPainter& painter, QSize size) override;

private:
    /// One row of the table.
    struct Result {
        Recipe recipe;
        std::optional<Evaluation> evaluation;
        QString problem; ///< Why there is no evaluation.

        QStringList cells(Intervals intervals) const;
    };
    static Result resultOf(const Recipe& recipe, const std::vector<LabelledRecording>& recordings, Folds folds,
                           const Progress& progress);

    void makeControls();
    void makeTables();
    void compare();
    void compareMethods(Folds folds);
    void compareModels();
    void addResult(Result result);
    /// That of the current row, where it has one.
    const Evaluation* chosenEvaluation() const;
    void listOutcomes();
    void showRemarks();
    void showChosenOutcome();
    void turnTo(const Outcome& outcome);
    std::vector<Evaluation> evaluations() const;
    void showView();
    void trainChosen();
    void saveRecord();
    void clear();

    std::vector<Result> m_results;
    /// The study's index of each of its recordings that the results are of. Other patients' come after them.
    std::vector<std::size_t> m_ownRecordings;

    Trainer& m_trainer;
    /// What the results were measured on, for their record.
    std::vector<LabelledRecording> m_compared;
    Job m_recording;
    QComboBox* m_view = nullptr;
    QWidget* m_tables = nullptr;
    QPushButton* m_use = nullptr;
    QPushButton* m_record = nullptr;
    ComparedChoices* m_choices = nullptr;
    /// What the results are of, or that they are out of date.
    QString m_scope;

    QLabel* m_status = nullptr;
    QTreeWidget* m_table = nullptr;
    QTreeWidget* m_outcomes = nullptr;
};

} // namespace ictoscope
