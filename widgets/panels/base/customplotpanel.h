#pragma once

#include "widgets/panels/base/panel.h"

class QCustomPlot;

namespace ictoscope {

/// A Panel whose content is one QCustomPlot.
class CustomPlotPanel : public Panel {
    Q_OBJECT

public:
    QCustomPlot& plot() const { return *m_plot; }

protected:
    explicit CustomPlotPanel(Workspace& workspace);

    /// Gives axes, legend, titles and colour scales the theme's colours, and redraws.
    void replot();
    void paintContent(QPainter& painter, QSize size) override;

private:
    QCustomPlot* m_plot;
};

} // namespace ictoscope
