#pragma once

#include "widgets/panels/map/maplayout.h"

#include <QWidget>

namespace ictoscope {

/// Shows maps on the head, seen from above, or on the implanted electrodes.
class MapView : public QWidget {
    Q_OBJECT

public:
    MapView();

    const MapSheet& sheet() const { return m_sheet; }
    /// The first map; an empty one where there is none.
    const MapPicture& picture() const;
    void setSheet(MapSheet sheet);
    void setChosen(const QStringList& names);
    const MapLayout& mapLayout() const { return m_layout; }
    /// Where a point of the first map is drawn; none where it has no place.
    std::optional<QPointF> pixelOf(const QStringList& contacts) const { return m_layout.pixelOf(contacts); }

signals:
    void channelClicked(const QString& name);
    /// A drag adds all that its rectangle holds or, from a chosen channel, takes them away. So does a click with Ctrl,
    /// and any click where `choosesByClick`.
    void channelsChosen(const QStringList& names);

public:
    bool choosesByClick = false;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    QFont mapFont() const;
    void layOut();
    const Topography::Point* pointAt(QPointF pixel) const;
    void chooseUpTo(QPointF pixel);

    MapSheet m_sheet;
    MapLayout m_layout;
    std::optional<QPointF> m_pressedAt;
    QStringList m_chosenBefore;
    bool m_isDragging = false;
};

} // namespace ictoscope
