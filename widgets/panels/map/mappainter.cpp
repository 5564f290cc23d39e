#include "widgets/panels/map/mappainter.h"

#include "engine/core/tr.h"
#include "widgets/panels/signal/signalplots.h"

#include <QPainter>
#include <QPainterPath>

#include <qcustomplot.h>

namespace ictoscope {
namespace {

using Outcomes = JudgedChannel::Outcome;

constexpr int colourCount = 128;

QList<QRgb> coloursOf(MapPicture::Colours colours, const Theme& theme)
{
    QCPColorGradient gradient = colours == MapPicture::Colours::Signed      ? signedGradient()
                                : colours == MapPicture::Colours::Intensity ? intensityGradient()
                                                                            : onsetColours(theme);
    if (colours == MapPicture::Colours::EarlyIsStrong)
        gradient.setColorStops(
            {{0, theme.strongestTint.lighter(125)}, {0.4, theme.tint}, {1, theme.tint.lighter(175)}});
    QList<QRgb> list;
    for (int index = 0; index < colourCount; ++index)
        list << gradient.color(index, {0, colourCount - 1});
    return list;
}

class MapPainter {
public:
    MapPainter(QPainter& painter, const MapSheet& sheet, const MapLayout& layout, const Theme& theme)
        : m_painter(painter), m_sheet(sheet), m_layout(layout), m_theme(theme), m_font(painter.font()),
          m_unit(layout.pixelsPerUnit),
          m_colours(coloursOf(sheet.maps.empty() ? MapPicture::Colours::Ictal : sheet.maps[0].colours, theme))
    {
    }

    void paint()
    {
        m_painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        for (m_map = 0; m_map < m_layout.cells.size(); ++m_map) {
            const MapPicture& map = m_map < m_sheet.maps.size() ? m_sheet.maps[m_map] : m_blank;
            if (m_layout.isHead)
                paintHead(map);
            else
                paintGround();
            paintContacts(map);
            paintNumbers(map);
            write(m_layout.cells[m_map].title, map.title, m_theme.text);
        }
        write(m_layout.title, m_sheet.title, m_theme.text);
        write(m_layout.key, keyOf(m_sheet), m_theme.text);
        write(m_layout.caption, m_sheet.caption, m_theme.faintText);
        if (!m_layout.scale.isEmpty() && m_sheet.maps[0].colours == MapPicture::Colours::Outcomes)
            paintOutcomeKey();
        else if (!m_layout.scale.isEmpty())
            paintScale(m_sheet.maps[0]);
    }

private:
    void write(const QRectF& box, const QString& text, const QColor& colour)
    {
        if (box.isEmpty())
            return;
        m_painter.setFont(m_font);
        m_painter.setPen(colour);
        m_painter.drawText(box, Qt::AlignHCenter | Qt::AlignTop | Qt::TextWordWrap, text);
    }

    /// Whole pixels would be too coarse for the smallest texts, so the painter is scaled instead.
    void writeSized(QPointF at, double pixels, Qt::Alignment alignment, const QString& text)
    {
        constexpr int drawnAt = 20;
        QFont font = m_font;
        font.setPixelSize(drawnAt);
        font.setHintingPreference(QFont::PreferNoHinting);
        const QTransform before = m_painter.transform();
        m_painter.setFont(font);
        m_painter.translate(at);
        m_painter.scale(pixels / drawnAt, pixels / drawnAt);
        m_painter.drawText(QRectF(), static_cast<int>(alignment) | Qt::TextDontClip, text);
        m_painter.setTransform(before);
    }

    QColor fillOf(const MapPicture& map, double value) const
    {
        if (!std::isfinite(value))
            return m_theme.ground;
        if (map.colours == MapPicture::Colours::Outcomes)
            return colourOf(static_cast<Outcomes>(qRound(value)), m_theme);
        return m_colours[qRound(std::clamp((value - map.lowest) / (map.highest - map.lowest), 0.0, 1.0) *
                                (colourCount - 1))];
    }

    void paintHead(const MapPicture& map)
    {
        const QPointF origin = m_layout.cells[m_map].origin;
        const double radius = Topography::fieldRadius * m_unit;
        const QRectF disc(origin - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
        m_painter.setBrush(Qt::NoBrush);
        if (const std::vector<float>& field = map.values.field; !field.empty()) {
            QImage image(Topography::fieldSize, Topography::fieldSize, QImage::Format_RGB32);
            for (int cell = 0; cell < std::ssize(field); ++cell)
                image.setPixel(cell % Topography::fieldSize, cell / Topography::fieldSize,
                               fillOf(map, field[cell]).rgb());
            QPainterPath outline;
            outline.addEllipse(disc);
            m_painter.save();
            m_painter.setClipPath(outline, Qt::IntersectClip);
            m_painter.drawImage(disc, image);
            m_painter.restore();
        }
        m_painter.setPen(QPen(m_theme.faintText, 1.5));
        m_painter.drawEllipse(disc);
        m_painter.drawPolyline(QPolygonF({origin + QPointF(-0.12, -0.993) * radius, origin + QPointF(0, -1.14) * radius,
                                          origin + QPointF(0.12, -0.993) * radius}));
        m_painter.setFont(m_font);
        m_painter.setPen(m_theme.text);
        m_painter.drawText(disc.adjusted(-8, 0, 8, 0), Qt::AlignLeft | Qt::AlignTop, Tr::tr("Left"));
        m_painter.drawText(disc.adjusted(-8, 0, 8, 0), Qt::AlignRight | Qt::AlignTop, Tr::tr("Right"));
    }

    /// The picture, the sides, and the electrodes' names.
    void paintGround()
    {
        const QRectF extent(m_layout.cells[m_map].origin, m_layout.plan.size * m_unit);
        const bool hasPicture = m_sheet.site.view == ContactView::Picture;
        if (hasPicture)
            m_painter.drawImage(extent, m_sheet.site.picture);
        // Or a strip at the edge of one map could be taken for its neighbour's.
        if (m_layout.cells.size() > 1 || m_sheet.site.view > ContactView::Picture) {
            m_painter.setPen(QPen(m_theme.grid, 1));
            m_painter.setBrush(Qt::NoBrush);
            m_painter.drawRect(extent.adjusted(-3, 0, 3, 3));
        }
        m_painter.setFont(m_font);
        m_painter.setPen(m_theme.text);
        const QRectF below(extent.bottomLeft(), QSizeF(extent.width(), QFontMetricsF(m_font).height()));
        m_painter.drawText(below, Qt::AlignLeft, m_layout.plan.edges.first);
        m_painter.drawText(below, Qt::AlignRight, m_layout.plan.edges.second);
        const double pixels = std::clamp(0.75 * m_unit, 6.0, static_cast<double>(QFontInfo(m_font).pixelSize()));
        for (const auto& [name, place] : m_layout.plan.names) {
            const auto electrode = std::ranges::find(m_sheet.site.electrodes, name, &Electrode::name);
            const bool mayBeGrid = m_sheet.site.view == ContactView::Flat && mayBeUnknownGrid(*electrode);
            const QPointF at = extent.topLeft() + (place + QPointF(0.1, 0.1)) * m_unit;
            if (hasPicture)
                m_painter.fillRect(QRectF(at - QPointF(2, 0.6 * pixels),
                                          QSizeF((0.75 * static_cast<double>(name.size())) * pixels + 4, 1.2 * pixels)),
                                   withAlpha(m_theme.ground, 200));
            writeSized(at, pixels, Qt::AlignLeft | Qt::AlignVCenter,
                       mayBeGrid ? Tr::tr("%1, shape not known").arg(name) : name);
        }
    }

    double radiusOf(const MapPicture& map, const Topography::Point& point) const
    {
        if (m_layout.isHead)
            return map.values.field.empty() ? 0.12 * m_unit : 1.8;
        return (point.contacts.size() > 1 ? 0.27 : 0.44) * m_unit;
    }

    /// The strongest last, so that they lie on top where contacts hide each other.
    static std::vector<Topography::Point> inOrderOfPainting(const MapPicture& map)
    {
        std::vector<Topography::Point> points = map.values.points;
        std::ranges::stable_sort(points, {}, [&](const Topography::Point& point) {
            const float strength = map.colours == MapPicture::Colours::Signed          ? std::abs(point.value)
                                   : map.colours >= MapPicture::Colours::EarlyIsStrong ? -point.value
                                                                                       : point.value;
            return std::pair(point.isPickedOut, std::isnan(strength) ? -INFINITY : strength);
        });
        return points;
    }

    void paintContacts(const MapPicture& map)
    {
        // Contacts without a value are left hollow and faint.
        const bool hasPairs = std::ranges::any_of(
            map.values.points, [](const Topography::Point& point) { return point.contacts.size() > 1; });
        const bool isOverPicture = m_sheet.site.view == ContactView::Picture;
        QStringList bare = m_layout.plan.contacts.keys();
        for (const Topography::Point& point : map.values.points)
            if (point.contacts.size() == 1)
                bare.removeOne(point.contacts[0]);
        m_painter.setPen(hasPairs
                             ? QPen(Qt::NoPen)
                             : QPen(m_theme.faintText, 1, map.values.points.empty() ? Qt::SolidLine : Qt::DotLine));
        m_painter.setBrush(isOverPicture ? QBrush(withAlpha(m_theme.ground, 200)) : QBrush());
        for (const QString& contact : std::as_const(bare))
            m_painter.drawEllipse(placeOf({contact}), (hasPairs ? 0.27 : 0.44) * m_unit,
                                  (hasPairs ? 0.27 : 0.44) * m_unit);
        for (const Topography::Point& point : inOrderOfPainting(map)) {
            const std::optional<QPointF> place = m_layout.pixelOf(point.contacts, m_map);
            if (!place)
                continue;
            const double radius = radiusOf(map, point);
            if (m_sheet.chosen.contains(point.name))
                m_painter.fillRect(QRectF(*place, *place).adjusted(-radius - 2, -radius - 2, radius + 2, radius + 2),
                                   withAlpha(m_theme.selection, 150));
            m_painter.setPen(point.isPickedOut
                                 ? QPen(m_theme.text, std::clamp(m_unit / 11, 0.8, m_layout.isHead ? 2.0 : 3.0))
                                 : QPen(std::isfinite(point.value) ? m_theme.faintText : m_theme.grid, 1));
            m_painter.setBrush(map.values.field.empty() ? fillOf(map, point.value) : QColor(Qt::black));
            m_painter.drawEllipse(*place, radius, radius);
        }
    }

    QPointF placeOf(const QStringList& contacts) const
    {
        return m_layout.pixelOf(contacts, m_map).value_or(QPointF(-99, -99));
    }

    void paintNumbers(const MapPicture& map)
    {
        QHash<QString, QColor> fills;
        bool hasPairs = false;
        QStringList topFirst;
        for (const Topography::Point& point : inOrderOfPainting(map)) {
            hasPairs = hasPairs || point.contacts.size() > 1;
            if (point.contacts.size() == 1) {
                fills[point.contacts[0]] = fillOf(map, point.value);
                topFirst.prepend(point.contacts[0]);
            }
        }
        // Seen along a shaft, only the top one of its contacts has a number.
        QStringList hidden;
        std::vector<QPointF> taken;
        (topFirst << m_layout.plan.contacts.keys()).removeDuplicates();
        for (const QString& contact : m_sheet.site.view > ContactView::Picture ? topFirst : QStringList()) {
            const QPointF centre = placeOf({contact});
            if (std::ranges::any_of(taken,
                                    [&](QPointF other) { return QLineF(centre, other).length() < 0.55 * m_unit; }))
                hidden << contact;
            else
                taken.push_back(centre);
        }
        for (const Electrode& electrode : m_sheet.site.electrodes) {
            for (const int number : electrode.contacts) {
                const QString contact = electrode.name + QString::number(number);
                if (!m_layout.plan.contacts.contains(contact) || hidden.contains(contact))
                    continue;
                const QPointF centre = placeOf({contact});
                m_painter.setPen(qGray(fills.value(contact, m_theme.ground).rgb()) < 135 ? Qt::white : Qt::black);
                writeSized(centre, m_unit * (hasPairs ? 0.32 : 0.5) * (number > 99 ? 0.75 : 1), Qt::AlignCenter,
                           QString::number(number));
                if (!m_sheet.site.onsetZone.contains(contact))
                    continue;
                m_painter.setPen(Qt::NoPen);
                m_painter.setBrush(m_theme.seizure);
                m_painter.drawPolygon(
                    QPolygonF({centre + QPointF(-0.52, -0.52) * m_unit, centre + QPointF(-0.1, -0.52) * m_unit,
                               centre + QPointF(-0.52, -0.1) * m_unit}));
            }
        }
    }

    void paintScale(const MapPicture& map)
    {
        const QRectF row = m_layout.scale;
        const QString low = shortNumber(map.lowest);
        const QString high = shortNumber(map.highest) + ' ' + map.unit;
        const double before = QFontMetricsF(m_font).horizontalAdvance(low) + 5;
        const double texts = before + QFontMetricsF(m_font).horizontalAdvance(high) + 5;
        const double width = std::clamp(row.width() - texts, 20.0, 200.0);
        const QRectF bar(row.left() + std::max(0.0, (row.width() - texts - width) / 2) + before, row.top() + 5, width,
                         row.height() - 9);
        QImage image(colourCount, 1, QImage::Format_RGB32);
        for (int index = 0; index < colourCount; ++index)
            image.setPixel(index, 0, m_colours[index]);
        m_painter.drawImage(bar, image);
        m_painter.setFont(m_font);
        m_painter.setPen(m_theme.text);
        m_painter.drawText(row.adjusted(0, 0, bar.left() - row.right() - 4, 0), Qt::AlignRight | Qt::AlignVCenter, low);
        m_painter.drawText(row.adjusted(bar.right() - row.left() + 4, 0, 0, 0), Qt::AlignVCenter, high);
    }

    void paintOutcomeKey()
    {
        const QFontMetricsF metrics(m_font);
        const std::array shown{Outcomes::Hit, Outcomes::Miss, Outcomes::False};
        double width = 0;
        for (const Outcomes outcome : shown)
            width += metrics.horizontalAdvance(outcomeTitle(outcome)) + 1.8 * metrics.height();
        QRectF rest = m_layout.scale.adjusted(std::max(0.0, (m_layout.scale.width() - width) / 2), 0, 0, 0);
        m_painter.setFont(m_font);
        for (const Outcomes outcome : shown) {
            m_painter.setPen(outcome == Outcomes::False ? QPen(m_theme.faintText, 1) : QPen(m_theme.text, 1.5));
            m_painter.setBrush(colourOf(outcome, m_theme));
            m_painter.drawEllipse(QPointF(rest.left() + metrics.height() / 2, rest.center().y()),
                                  0.35 * metrics.height(), 0.35 * metrics.height());
            m_painter.setPen(m_theme.text);
            m_painter.drawText(rest.adjusted(1.1 * metrics.height(), 0, 0, 0), Qt::AlignVCenter, outcomeTitle(outcome));
            rest.adjust(metrics.horizontalAdvance(outcomeTitle(outcome)) + 1.8 * metrics.height(), 0, 0, 0);
        }
    }

    QPainter& m_painter;
    const MapSheet& m_sheet;
    const MapLayout& m_layout;
    const Theme& m_theme;
    QFont m_font;
    double m_unit;
    QList<QRgb> m_colours;
    MapPicture m_blank;
    std::size_t m_map = 0;
};

} // namespace

QCPColorGradient onsetColours(const Theme& theme)
{
    QCPColorGradient gradient;
    gradient.setColorStops({{0, theme.ground}, {0.5, theme.tint}, {1, theme.strongestTint}});
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    return gradient;
}

QColor colourOf(JudgedChannel::Outcome outcome, const Theme& theme)
{
    return outcome == Outcomes::Hit     ? theme.seizure
           : outcome == Outcomes::Miss  ? QColor(150, 195, 240)
           : outcome == Outcomes::False ? theme.tint
                                        : theme.ground;
}

QString outcomeTitle(JudgedChannel::Outcome outcome)
{
    return QStringList{{}, Tr::tr("Hit"), Tr::tr("Missed"), Tr::tr("False"), Tr::tr("Neither")}.at(
        static_cast<int>(outcome));
}

void paintMaps(QPainter& painter, const MapSheet& sheet, const MapLayout& layout, const Theme& theme)
{
    painter.save();
    MapPainter(painter, sheet, layout, theme).paint();
    painter.restore();
}

void paintMaps(QPainter& painter, const MapSheet& sheet, QRectF area, const Theme& theme)
{
    paintMaps(painter, sheet, MapLayout(sheet, area, painter.font()), theme);
}

} // namespace ictoscope
