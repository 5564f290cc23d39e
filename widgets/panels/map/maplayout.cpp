#include "widgets/panels/map/maplayout.h"

#include "engine/core/tr.h"

#include <QFontMetricsF>

namespace ictoscope {

MapLayout::MapLayout(const MapSheet& sheet, QRectF area, const QFont& font)
    : whole(area), isHead(sheet.site.electrodes.empty())
{
    constexpr double largestUnit = 60;
    const QFontMetricsF metrics(font);
    area.adjust(4, 1, -4, -2);
    const auto heightOf = [&](const QString& text, double width) {
        return text.isEmpty() ? 0 : metrics.boundingRect({0, 0, width, 1e4}, Qt::TextWordWrap, text).height() + 1;
    };
    const auto takeBottom = [&](double height) {
        area.setHeight(area.height() - height);
        return QRectF(area.left(), area.bottom(), area.width(), height);
    };
    caption = takeBottom(heightOf(sheet.caption, area.width()));
    scale = takeBottom(sheet.maps.empty() || sheet.maps[0].unit.isEmpty() ? 0 : metrics.height() + 2);
    key = takeBottom(heightOf(keyOf(sheet), area.width()));
    title = {area.topLeft(), QSizeF(area.width(), heightOf(sheet.title, area.width()))};
    area.setTop(title.bottom());

    const int count = std::max(1, static_cast<int>(sheet.maps.size()));
    const double gap = count > 1 ? 1.5 * metrics.height() : 0;
    const bool hasEdges = !isHead && sheet.site.view > ContactView::Picture;
    pixelsPerUnit = 0;
    for (int columns = 1; columns <= count; ++columns) {
        const int rows = (count + columns - 1) / columns;
        const QSizeF cell(area.width() / columns, area.height() / rows);
        double titleHeight = 0;
        for (const MapPicture& map : sheet.maps)
            titleHeight =
                std::max(titleHeight, std::min(heightOf(map.title, cell.width() - gap), 3 * metrics.height() + 1));
        const QSizeF room =
            (cell - QSizeF(gap, titleHeight + gap / 3 + (hasEdges ? metrics.height() : 0))).expandedTo({1, 1});
        ElectrodePlan own =
            isHead ? ElectrodePlan{.size = {2.6, 2.6}}
                   : planOf(sheet.site.electrodes, room.width() / room.height(), sheet.site.view, sheet.site.backdrop);
        const double unit = std::min({room.width() / own.size.width(), room.height() / own.size.height(),
                                      isHead || sheet.site.view == ContactView::Picture ? 1e9 : largestUnit});
        if (unit <= pixelsPerUnit)
            continue;
        std::tie(pixelsPerUnit, plan) = std::pair(unit, std::move(own));
        cells.clear();
        for (int index = 0; index < count; ++index) {
            const std::div_t place = std::div(index, columns);
            const QPointF corner =
                area.topLeft() + QPointF(place.rem * cell.width() + gap / 2, place.quot * cell.height());
            const QSizeF spare = (room - plan.size * unit) / 2;
            const QPointF topLeft = corner + QPointF(spare.width(), titleHeight + spare.height());
            cells.push_back({{corner + QPointF(0, count > 1 ? spare.height() : 0), QSizeF(room.width(), titleHeight)},
                             isHead ? topLeft + QPointF(1.3, 1.36) * unit : topLeft});
        }
    }
}

std::optional<QPointF> MapLayout::pixelOf(const QStringList& contacts, std::size_t map) const
{
    std::optional<QPointF> place = plan.placeOf(contacts);
    if (isHead) {
        const std::optional<ScalpPosition> onHead = placeOnHead(contacts);
        place = onHead ? std::optional(QPointF(onHead->x, -onHead->y)) : std::nullopt;
    }
    return place && map < cells.size() ? std::optional(cells[map].origin + *place * pixelsPerUnit) : std::nullopt;
}

QString keyOf(const MapSheet& sheet)
{
    QStringList parts;
    if (!sheet.maps.empty())
        parts << sheet.maps[0].ringText;
    if (!sheet.site.onsetZone.isEmpty())
        parts << Tr::tr("A triangle marks the clinicians' onset zone.");
    if (!sheet.site.electrodes.empty() && sheet.site.view > ContactView::Picture)
        parts.prepend(viewpointText(sheet.site.electrodes, sheet.site.view));
    return parts.join(' ').trimmed();
}

} // namespace ictoscope
