#pragma once

#include "engine/detection/pipeline/inspection.h"
#include "widgets/panels/base/modelchartspanel.h"

namespace ictoscope {

/// Which channels the active model calls ictal over the selection, or the page. They are lit on the traces.
class VerdictPanel : public ModelChartsPanel {
    Q_OBJECT

public:
    explicit VerdictPanel(Workspace& workspace);

protected:
    void refresh() override;
    void hideEvent(QHideEvent* event) override;

private:
    void draw(const std::vector<ElectrodeVerdicts>& electrodes, Span span, double share);
    void putOutLights();

    QStringList m_lit;
};

} // namespace ictoscope
