#pragma once

#include "widgets/panels/base/timeaxispanel.h"

namespace ictoscope {

/// Power over frequency and time: left over right on one scale, or their difference, where the traces have sides.
class SpectrogramPanel : public TimeAxisPanel {
    Q_OBJECT

public:
    explicit SpectrogramPanel(Workspace& workspace);

private:
    Order order(Span span) const override;
    void draw() override;
    QStringList featureHeaders() const override;
    QString describePoint(std::size_t column, int row, double y) const override;

    QCPAxisRect& addFrequencyAxes(QCPLayoutGrid& grid, const QString& label);
    void drawPower();
    void drawAsymmetry();

    QComboBox* m_highest;
    QComboBox* m_view;
};

} // namespace ictoscope
