#pragma once

#include "engine/analysis/topography.h"

#include <QWidget>

namespace ictoscope {

struct MapPicture {
    enum class Colours { Signed, Intensity, Ictal, EarlyIsStrong };

    Topography values;
    /// Where there are none, the values are drawn on a head.
    std::vector<Electrode> electrodes;
    QString title;
    /// Without one there is no colour scale.
    QString unit;
    Colours colours = Colours::Ictal;
    double lowest = 0;
    double highest = 1;
    /// What the ring around a point means.
    QString ringText;
};

/// Draws a value for each channel on the head, seen from above, or on the implanted electrodes.
class MapView : public QWidget {
    Q_OBJECT

public:
    MapView();

    const MapPicture& picture() const { return m_picture; }
    void setPicture(MapPicture picture);
    /// Where a point of the picture is drawn; none where it has no place.
    std::optional<QPointF> pixelOf(const QStringList& contacts) const;

signals:
    void channelClicked(const QString& name);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void layOut();
    const Topography::Point* pointAt(QPointF pixel) const;
    QColor colourOf(double value) const;
    void paintHead(QPainter& painter) const;
    void paintElectrodes(QPainter& painter) const;
    void paintPoints(QPainter& painter) const;
    void paintScale(QPainter& painter) const;

    MapPicture m_picture;
    ElectrodePlan m_plan;
    QPointF m_origin;
    double m_pixelsPerUnit = 1;
    QList<QRgb> m_colours;
};

} // namespace ictoscope
