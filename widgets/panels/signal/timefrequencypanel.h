#pragma once

#include "engine/analysis/baseline.h"
#include "widgets/panels/base/timeaxispanel.h"

namespace ictoscope {

/// The selection's power over time and frequency, in dB against a baseline.
class TimeFrequencyPanel : public TimeAxisPanel {
    Q_OBJECT

public:
    explicit TimeFrequencyPanel(Workspace& workspace);

private:
    Order order(Span span) const override;
    void draw() override;
    QStringList featureHeaders() const override;
    QString describePoint(std::size_t column, int row, double y) const override;

    void chooseBaseline();
    /// On the timeline.
    std::vector<Span> baselineFor(Span span) const;
    Hertz highest() const;

    QComboBox* m_baseline;
    QComboBox* m_highest;
    Span m_chosenBaseline;
};

} // namespace ictoscope
