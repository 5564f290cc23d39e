#pragma once

#include "engine/analysis/explanation.h"
#include "widgets/panels/base/modelchartspanel.h"

namespace ictoscope {

/// The channels and features that drove the active model's score for the picked event or the selection.
class WhyPanel : public ModelChartsPanel {
    Q_OBJECT

public:
    explicit WhyPanel(Workspace& workspace);

private:
    void refresh() override;
    void draw(const Explanation& explanation);

    QLabel* m_text;
};

} // namespace ictoscope
