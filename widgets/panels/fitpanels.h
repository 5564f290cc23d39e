#pragma once

#include "widgets/panels/base/chartpanel.h"

/// What the active model found while it was fitted. None of it is a result on unseen data.
namespace ictoscope {

class AnovaPanel : public ChartPanel {
    Q_OBJECT

public:
    explicit AnovaPanel(Workspace& workspace) : ChartPanel(workspace) {}

protected:
    void refresh() override;
};

class TuningPanel : public ChartPanel {
    Q_OBJECT

public:
    explicit TuningPanel(Workspace& workspace) : ChartPanel(workspace) {}

protected:
    void refresh() override;
};

class NetworkPanel : public ChartPanel {
    Q_OBJECT

public:
    explicit NetworkPanel(Workspace& workspace) : ChartPanel(workspace) {}

protected:
    void refresh() override;
};

} // namespace ictoscope
