#pragma once

#include "widgets/panels/map/mappicture.h"

#include <QFont>

namespace ictoscope {

/// Where the parts of a sheet lie, in the painter's units.
struct MapLayout {
    MapLayout() = default;
    MapLayout(const MapSheet& sheet, QRectF area, const QFont& font);

    /// Where a point is drawn on one of the maps; none where it has no place.
    std::optional<QPointF> pixelOf(const QStringList& contacts, std::size_t map = 0) const;

    struct Cell {
        QRectF title;
        QPointF origin; ///< The plan's top left corner, or the vertex.
    };

    QRectF whole;
    QRectF title;
    std::vector<Cell> cells;
    QRectF key; ///< What rings and signs mean.
    QRectF scale;
    QRectF caption;
    ElectrodePlan plan;
    bool isHead = true;
    double pixelsPerUnit = 1;
};

/// What the ring and the signs of a sheet mean, and from where it is seen.
QString keyOf(const MapSheet& sheet);

} // namespace ictoscope
