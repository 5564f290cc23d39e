#pragma once

#include "widgets/panels/base/timeaxispanel.h"

class QCheckBox;

namespace ictoscope {

/// The energy of each band over time, as lines for the chosen channels or as a map of one band over all channels.
class BandEnergyPanel : public TimeAxisPanel {
    Q_OBJECT

public:
    explicit BandEnergyPanel(Workspace& workspace);

    std::vector<QStringList> table() const override;

private:
    Order order(Span span) const override;
    void draw() override;
    QStringList featureHeaders() const override;
    QString describePoint(std::size_t column, int row, double y) const override;
    void pointClicked(int row, double y) override;

    QString transform() const;
    std::vector<Band> bands() const;
    QStringList bandTitles() const;
    /// The band of the map; negative for lines.
    int mappedBand() const;
    std::size_t groupAt(double y) const;
    void updateControls();
    void drawLines();
    void drawEachBand();
    void drawSummaries(QCPLayoutGrid& grid);
    void drawMap();

    QComboBox* m_transform;
    QComboBox* m_view;
    QCheckBox* m_summaries;
    QCheckBox* m_relative;
    QComboBox* m_lines;
};

} // namespace ictoscope
