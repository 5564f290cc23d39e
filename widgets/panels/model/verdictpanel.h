#pragma once

#include "widgets/panels/base/modelchartspanel.h"
#include "widgets/panels/model/judgedstretch.h"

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
    void draw(const JudgedStretch& stretch, const std::vector<JudgedChannel>& channels);
    void putOutLights();

    QStringList m_lit;
};

} // namespace ictoscope
