#pragma once

#include "widgets/workspace/workspace.h"

class QComboBox;
class QDoubleSpinBox;
class QLineEdit;
class QPushButton;

namespace ictoscope {

/// The controls that show and change a study's OnsetSettings, and which of its seizures are compared.
class OnsetControls : public QObject {
    Q_OBJECT

public:
    /// `add` takes each control and its name.
    OnsetControls(Workspace& workspace, QObject* parent, const std::function<void(QWidget*, const QString&)>& add);

    void showThoseFor(bool isOnScalp, bool areAllSeizures);

private:
    void showSettings();
    void takeBand(QLineEdit* box, Band OnsetSettings::* band);
    void chooseBaseline();
    void listSeizures();

    Workspace& m_workspace;
    QPushButton* m_seizures;
    QComboBox* m_baseline;
    QLineEdit* m_slow;
    QLineEdit* m_fast;
    QDoubleSpinBox* m_bias;
    QDoubleSpinBox* m_threshold;
};

} // namespace ictoscope
