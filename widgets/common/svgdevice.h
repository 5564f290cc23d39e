#pragma once

#include <QPaintDevice>
#include <QSize>

#include <memory>

namespace ictoscope {

/// Turns what is painted on it into SVG, with its texts as text. Qt's own generator drops all clipping before Qt 6.7,
/// so that traces and plots would run over their margins.
class SvgDevice : public QPaintDevice {
public:
    /// In units of 1/96 inch.
    explicit SvgDevice(QSize size);
    ~SvgDevice() override;

    QPaintEngine* paintEngine() const override;
    /// Once the painter has ended.
    QByteArray bytes() const;

protected:
    int metric(PaintDeviceMetric metric) const override;

private:
    class Engine;

    QSize m_size;
    std::unique_ptr<Engine> m_engine;
};

} // namespace ictoscope
