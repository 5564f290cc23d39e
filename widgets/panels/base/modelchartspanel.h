#pragma once

#include "widgets/panels/base/chartcontent.h"
#include "widgets/panels/base/customplotpanel.h"

namespace ictoscope {

/// A Panel of charts side by side, which follows the active model.
class ModelChartsPanel : public CustomPlotPanel {
    Q_OBJECT

public:
    const std::vector<Chart>& charts() const { return m_charts; }
    /// Where a point of a chart is drawn, within plotWidget().
    QPoint pixelOf(std::size_t chart, QPointF point) const;
    QWidget* plotWidget() const;
    std::vector<QStringList> table() const override { return tableOf(m_make ? m_make() : m_charts); }

signals:
    void clicked(std::size_t chart, QPointF point);

protected:
    explicit ModelChartsPanel(Workspace& workspace);

    QString subject() const override;

    /// `make` is kept, and called again for table().
    void showCharts(std::function<std::vector<Chart>()> make);
    /// How many bars can lie above one another with their names.
    qsizetype legibleBarCount() const;
    /// The active model; where there is none, null, and the panel shows `hint`.
    const Model* modelOr(const QString& hint);
    /// The same for one that has a learner to look into.
    const Model* learnerOr(const QString& hint);

private:
    /// The chart under a pixel, and the point in its units.
    std::optional<std::pair<std::size_t, QPointF>> placeAt(QPointF pixel) const;

    std::function<std::vector<Chart>()> m_make;
    std::vector<Chart> m_charts;
};

} // namespace ictoscope
