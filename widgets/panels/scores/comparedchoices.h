#pragma once

#include "engine/evaluation/folds.h"
#include "widgets/workspace/workspace.h"

class QComboBox;
class QMenu;
class QPushButton;

namespace ictoscope {

/// The controls that say what is compared: methods on folds, or the study's saved models.
class ComparedChoices : public QObject {
    Q_OBJECT

public:
    /// `add` takes each control and its name.
    ComparedChoices(Workspace& workspace, QWidget* parent, const std::function<void(QWidget*, const QString&)>& add);

    /// None for saved models.
    std::optional<Folds> folds() const;
    std::vector<Recipe> recipes() const;
    QStringList modelIds() const;
    /// Folders or study files, where the folds leave out a patient.
    QStringList otherPatients() const;
    void addPatient(const QString& path);

private:
    void listModels();
    void listPatients();
    void showThoseThatApply();

    Workspace& m_workspace;
    QWidget* m_parent;
    QComboBox* m_folds;
    QPushButton* m_methods;
    QPushButton* m_models;
    QPushButton* m_patients;
    QStringList m_otherPatients;
    QStringList m_untickedModels{builtInModelId};
    bool m_isChosenByUser = false;
};

} // namespace ictoscope
