#pragma once

#include "widgets/panels/base/modelchartspanel.h"

/// What the active model found while it was fitted. None of it is a result on unseen data.
namespace ictoscope {

class AnovaPanel : public ModelChartsPanel {
    Q_OBJECT

public:
    explicit AnovaPanel(Workspace& workspace) : ModelChartsPanel(workspace) {}

protected:
    void refresh() override;
};

class TuningPanel : public ModelChartsPanel {
    Q_OBJECT

public:
    explicit TuningPanel(Workspace& workspace) : ModelChartsPanel(workspace) {}

protected:
    void refresh() override;
};

class NetworkPanel : public ModelChartsPanel {
    Q_OBJECT

public:
    explicit NetworkPanel(Workspace& workspace) : ModelChartsPanel(workspace) {}

protected:
    void refresh() override;
};

} // namespace ictoscope
