#pragma once

#include "widgets/panels/base/timeaxispanel.h"

namespace ictoscope {

/// Amplitude-integrated EEG on its usual scale, linear to 10 uV and logarithmic above: left over right where the traces
/// have sides.
class AeegPanel : public TimeAxisPanel {
    Q_OBJECT

public:
    explicit AeegPanel(Workspace& workspace);

private:
    Order order(Span span) const override;
    void draw() override;
    QStringList featureHeaders() const override;
    QString describePoint(std::size_t column, int row, double y) const override;
};

} // namespace ictoscope
