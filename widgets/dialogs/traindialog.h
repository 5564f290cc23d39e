#pragma once

#include "widgets/workspace/trainer.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;
class QTreeWidget;

namespace ictoscope {

class RecipeEditor;

/// Shows what a model would learn from, and says what is missing. The method's parameters unfold on request.
class TrainDialog : public QDialog {
    Q_OBJECT

public:
    TrainDialog(Workspace& workspace, const Trainer& trainer, QWidget* parent);

    /// Fills in the method and its parameters, and unfolds them.
    void showRecipe(const Recipe& recipe);
    TrainingPlan plan() const;
    /// Keeps with the study which recordings have been unticked as a test set.
    void accept() override;

private:
    void listRecordings(const TrainingPlan& plan);
    QWidget* makeOptions();
    void check();

    Workspace& m_workspace;
    const Trainer& m_trainer;
    /// The recordings that were ticked at first.
    std::vector<std::size_t> m_offered;
    QTreeWidget* m_recordings;
    QComboBox* m_method;
    QLabel* m_description;
    RecipeEditor* m_parameters;
    QComboBox* m_validation;
    QLabel* m_status;
    QLabel* m_leftOut;
    QCheckBox* m_teachesDetections;
    QPushButton* m_train = nullptr;
};

} // namespace ictoscope
