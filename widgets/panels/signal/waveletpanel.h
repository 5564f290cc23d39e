#pragma once

#include "engine/signal/page/waveletview.h"
#include "widgets/panels/base/customplotpanel.h"

class QComboBox;

namespace ictoscope {

/// The wavelet decomposition of one trace over the selection, or over the page where there is none, band under band.
class WaveletPanel : public CustomPlotPanel {
    Q_OBJECT

public:
    explicit WaveletPanel(Workspace& workspace);

    std::vector<QStringList> table() const override;

private:
    void refresh() override;
    void draw(const QString& title);

    QComboBox* m_wavelet;
    QComboBox* m_scale;
    WaveletView m_bands;
    Seconds m_offset = 0; ///< Of the decomposed recording on the timeline.
    Side m_side = Side::None;
};

} // namespace ictoscope
