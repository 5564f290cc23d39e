#pragma once

#include "widgets/panels/map/mapview.h"

namespace ictoscope {

/// The electrodes laid flat or over a picture, on which they and their corners can be dragged.
class BackdropView : public MapView {
    Q_OBJECT

public:
    explicit BackdropView(Backdrop backdrop);

    const Backdrop& backdrop() const { return m_backdrop; }
    void setElectrodes(std::vector<Electrode> electrodes);
    /// Turns or mirrors an electrode about its middle on the picture.
    void transform(const QString& electrode, const QTransform& by);
    /// An empty path removes it. Returns false, and changes nothing, where the file is no picture.
    bool setPicture(const QString& path);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void present();
    /// Where the picture is drawn.
    QRectF pictureArea() const;
    QPointF pixelOfShare(QPointF share) const;

    Backdrop m_backdrop;
    QImage m_picture;
    std::vector<Electrode> m_electrodes;
    /// The electrode that is being dragged, by one corner or as a whole.
    QString m_dragged;
    std::optional<std::size_t> m_corner;
    QPointF m_lastPixel;
};

} // namespace ictoscope
