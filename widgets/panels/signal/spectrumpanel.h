#pragma once

#include "widgets/panels/base/customplotpanel.h"
#include "widgets/panels/signal/tracegroups.h"

class QComboBox;

namespace ictoscope {

/// The power spectrum of the selection, or of the page where there is none.
class SpectrumPanel : public CustomPlotPanel {
    Q_OBJECT

public:
    explicit SpectrumPanel(Workspace& workspace);

    std::vector<QStringList> table() const override;

private:
    void refresh() override;
    void draw(const QString& title);
    void describe(QPoint pixel);

    QComboBox* m_highest;
    QComboBox* m_scale;
    std::vector<TraceGroup> m_groups;
    Trend m_spectrum;
};

} // namespace ictoscope
