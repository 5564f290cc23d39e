#pragma once

#include "engine/detection/pipeline/inspection.h"
#include "widgets/panels/base/modelchartspanel.h"
#include "widgets/workspace/trainer.h"

class QComboBox;
class QPushButton;
class QSpinBox;

namespace ictoscope {

/// The principal components of the active model's training rows, or of the selection: scree, scatter and loadings. A
/// click on the scree chooses how many to train with.
class ScreePanel : public ModelChartsPanel {
    Q_OBJECT

public:
    ScreePanel(Workspace& workspace, Trainer& trainer);

protected:
    void refresh() override;

private:
    bool showsModel() const;
    /// That of the active model, or the one whose features were made for this plot.
    Recipe recipe() const;
    void adopt(NamedComponents components);
    void draw();
    void train();

    Trainer& m_trainer;
    NamedComponents m_components;
    QComboBox* m_source;
    QComboBox* m_across;
    QComboBox* m_up;
    QSpinBox* m_count;
    QPushButton* m_train;
};

} // namespace ictoscope
