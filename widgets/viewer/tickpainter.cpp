#include "widgets/viewer/pagepainter.h"

#include <QPainter>

namespace ictoscope {

void paintTick(QPainter& painter, const Theme& theme, const SceneTick& tick, QPointF centre, double height)
{
    const QColor colour = tick.isByPerson ? theme.seizure : theme.strongestTint;
    const QLineF pole(centre - QPointF(0, height / 2), centre + QPointF(0, height / 2));
    const double flag = std::clamp(0.6 * height, 6.0, 9.0);
    const QPolygonF cloth({pole.p1(), pole.p1() + QPointF(flag, flag / 2), pole.p1() + QPointF(0, flag)});
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.ground, tick.isByPerson ? 5 : 3.5));
    painter.drawLine(pole);
    painter.drawPolygon(cloth);
    painter.setPen(QPen(colour, tick.isByPerson ? 3 : 1.5));
    painter.drawLine(pole);
    painter.setPen(QPen(colour, 1));
    painter.setBrush(tick.isOnset ? colour : theme.ground);
    painter.drawPolygon(cloth);
    painter.restore();
}

void pagepass::ticks(QPainter& painter, const PageScene& scene, const PageLayout& layout)
{
    painter.setClipRect(layout.plot);
    for (const SceneTick& tick : scene.ticks)
        paintTick(painter, scene.theme, tick, {layout.xOf(tick.time), layout.rowCentres[tick.row]},
                  std::clamp(0.9 * layout.rowHeight, 7.0, 44.0));
}

} // namespace ictoscope
