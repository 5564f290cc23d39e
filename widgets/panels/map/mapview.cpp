#include "widgets/panels/map/mapview.h"

#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/theme.h"
#include "widgets/panels/onset/onsetschematic.h"
#include "widgets/panels/signal/signalplots.h"
#include "widgets/viewer/pagepainter.h"

#include <QPaintEngine>
#include <qcustomplot.h>

namespace ictoscope {
namespace {

constexpr int colourCount = 128;
constexpr double textScale = 0.88;

QCPColorGradient gradientOf(MapPicture::Colours colours)
{
    QCPColorGradient gradient = onsetColours(Theme::current());
    if (colours == MapPicture::Colours::Signed)
        return signedGradient();
    if (colours == MapPicture::Colours::EarlyIsStrong)
        gradient.setColorStops({{0, Theme::current().strongestTint}, {1, Theme::current().tint.lighter(130)}});
    return colours == MapPicture::Colours::Intensity ? intensityGradient() : gradient;
}

/// Its centre lies `reach` pixels from each edge.
QPixmap ringOf(const QPen& pen, double radius, int reach, double pixelRatio)
{
    QPixmap ring(QSize(2 * reach, 2 * reach) * pixelRatio);
    ring.setDevicePixelRatio(pixelRatio);
    ring.fill(Qt::transparent);
    QPainter painter(&ring);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(pen);
    painter.drawEllipse(QPointF(reach, reach), radius, radius);
    return ring;
}

} // namespace

MapView::MapView()
{
    setAccessibleName(Tr::tr("Map"));
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void MapView::setPicture(MapPicture picture)
{
    const bool keepsLayout = !m_colours.isEmpty() && picture.electrodes == m_picture.electrodes &&
                             picture.ringText.isEmpty() == m_picture.ringText.isEmpty();
    m_picture = std::move(picture);
    QCPColorGradient gradient = gradientOf(m_picture.colours);
    m_colours.clear();
    for (int index = 0; index < colourCount; ++index)
        m_colours << gradient.color(index, {0, colourCount - 1});
    setAccessibleDescription(m_picture.title);
    if (!keepsLayout)
        layOut();
    update();
}

void MapView::layOut()
{
    const int line = fontMetrics().height();
    const QRectF area = QRectF(rect()).adjusted(4, line + 2, -4, -line * (m_picture.ringText.isEmpty() ? 1.4 : 2.3));
    if (m_picture.electrodes.empty()) {
        m_pixelsPerUnit = std::max(1.0, std::min(area.width(), area.height()) / 2.6);
        m_origin = area.center() + QPointF(0, 0.06 * m_pixelsPerUnit);
        return;
    }
    m_plan = planOf(m_picture.electrodes, area.width() / std::max(1.0, area.height()));
    m_pixelsPerUnit =
        std::clamp(std::min(area.width() / m_plan.size.width(), area.height() / m_plan.size.height()), 1.0, 44.0);
    m_origin = area.center() - QPointF(m_plan.size.width(), m_plan.size.height()) * m_pixelsPerUnit / 2;
}

std::optional<QPointF> MapView::pixelOf(const QStringList& contacts) const
{
    std::optional<QPointF> place = m_plan.placeOf(contacts);
    if (m_picture.electrodes.empty()) {
        const std::optional<ScalpPosition> onHead = placeOnHead(contacts);
        place = onHead ? std::optional(QPointF(onHead->x, -onHead->y)) : std::nullopt;
    }
    return place ? std::optional(m_origin + *place * m_pixelsPerUnit) : std::nullopt;
}

QColor MapView::colourOf(double value) const
{
    const double share = (value - m_picture.lowest) / (m_picture.highest - m_picture.lowest);
    return std::isfinite(share) ? QColor(m_colours[qRound(std::clamp(share, 0.0, 1.0) * (colourCount - 1))])
                                : QColor(Qt::transparent);
}

void MapView::paintHead(QPainter& painter) const
{
    const Theme theme = Theme::current();
    const double radius = Topography::fieldRadius * m_pixelsPerUnit;
    const QRectF disc(m_origin - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    painter.setBrush(Qt::NoBrush);
    if (const std::vector<float>& field = m_picture.values.field; !field.empty()) {
        QImage image(Topography::fieldSize, Topography::fieldSize, QImage::Format_ARGB32);
        for (int cell = 0; cell < std::ssize(field); ++cell)
            image.setPixel(cell % Topography::fieldSize, cell / Topography::fieldSize, colourOf(field[cell]).rgba());
        QPainterPath outline;
        outline.addEllipse(disc);
        painter.setClipPath(outline);
        painter.drawImage(disc, image);
        painter.setClipping(false);
    }
    painter.setPen(QPen(theme.faintText, 1.5));
    painter.drawEllipse(disc);
    painter.drawPolyline(QPolygonF({m_origin + QPointF(-0.12, -0.993) * radius, m_origin + QPointF(0, -1.14) * radius,
                                    m_origin + QPointF(0.12, -0.993) * radius}));
    painter.setPen(theme.text);
    painter.drawText(disc.adjusted(-8, 0, 8, 0), Qt::AlignLeft | Qt::AlignTop, Tr::tr("Left"));
    painter.drawText(disc.adjusted(-8, 0, 8, 0), Qt::AlignRight | Qt::AlignTop, Tr::tr("Right"));
}

void MapView::paintElectrodes(QPainter& painter) const
{
    const Theme theme = Theme::current();
    painter.save();
    painter.setPen(theme.text);
    painter.setFont(scaled(font(), std::clamp(m_pixelsPerUnit / fontMetrics().height(), 0.6, textScale)));
    for (std::size_t index = 0; index < m_plan.names.size(); ++index) {
        const auto& [name, place] = m_plan.names[index];
        const Electrode& electrode = m_picture.electrodes[index];
        const bool mayBeGrid = !m_picture.values.points.empty() &&
                               electrode.shape.kind == ElectrodeShape::Kind::Unknown && electrode.contacts.size() > 16;
        painter.drawText(m_origin + (place + QPointF(0.1, 0.35)) * m_pixelsPerUnit,
                         mayBeGrid ? Tr::tr("%1: set its shape in the Montage menu").arg(name) : name);
    }
    painter.setFont(scaled(font(), 0.7));
    QSet<QString> covered;
    for (const Topography::Point& point : m_picture.values.points)
        if (point.contacts.size() == 1 && std::isfinite(point.value))
            covered << point.contacts.front();
    for (const Electrode& electrode : m_picture.electrodes) {
        for (const int number : electrode.contacts) {
            const QString contact = electrode.name + QString::number(number);
            if (covered.contains(contact))
                continue;
            const QPointF centre = pixelOf({contact}).value_or(QPointF(-99, -99));
            const bool isNumbered = m_picture.values.points.empty() && m_pixelsPerUnit >= 17;
            const double radius = (m_picture.values.points.empty() ? 0.44 : 0.1) * m_pixelsPerUnit;
            painter.setPen(theme.faintText);
            painter.drawEllipse(centre, radius, radius);
            painter.setPen(theme.text);
            if (isNumbered)
                painter.drawText(QRectF(centre - QPointF(20, 20), QSizeF(40, 40)), Qt::AlignCenter,
                                 QString::number(number));
        }
    }
    painter.restore();
}

void MapView::paintPoints(QPainter& painter) const
{
    const Theme theme = Theme::current();
    const double radius =
        !m_picture.values.field.empty() ? 1.8 : (m_picture.electrodes.empty() ? 0.12 : 0.42) * m_pixelsPerUnit;
    // Smooth circles are slow to draw, so on the screen each kind of ring is drawn once and stamped over plain discs.
    const bool stamps = painter.device() == this && painter.paintEngine()->type() == QPaintEngine::Raster &&
                        painter.deviceTransform().m11() == devicePixelRatio() && radius > 4;
    const std::array pens{QPen(theme.text, 2), QPen(theme.faintText, 1), QPen(theme.grid, 1)};
    std::array<QPixmap, 3> rings;
    const int reach = qCeil(radius) + 2;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, !stamps);
    for (const Topography::Point& point : m_picture.values.points) {
        const std::optional<QPointF> place = pixelOf(point.contacts);
        if (!place)
            continue;
        const QPointF centre = stamps ? QPointF(place->toPoint()) : *place;
        const std::size_t kind = point.isPickedOut ? 0 : std::isfinite(point.value) ? 1 : 2;
        painter.setPen(stamps ? QPen(Qt::NoPen) : pens[kind]);
        painter.setBrush(m_picture.values.field.empty() ? colourOf(point.value) : QColor(Qt::black));
        painter.drawEllipse(centre, radius, radius);
        if (!stamps)
            continue;
        if (rings[kind].isNull())
            rings[kind] = ringOf(pens[kind], radius, reach, devicePixelRatio());
        painter.drawPixmap(centre - QPointF(reach, reach), rings[kind]);
    }
    painter.restore();
}

void MapView::paintScale(QPainter& painter) const
{
    const int line = fontMetrics().height();
    const QRectF row(4, height() - line - 2, width() - 8, line);
    const QRectF bar(row.center().x() - row.width() / 5, row.top() + 4, row.width() * 2 / 5, line - 8);
    QImage image(colourCount, 1, QImage::Format_RGB32);
    for (int index = 0; index < colourCount; ++index)
        image.setPixel(index, 0, m_colours[index]);
    painter.drawImage(bar, image);
    painter.setPen(Theme::current().text);
    painter.drawText(row.adjusted(0, 0, bar.left() - row.right() - 4, 0), Qt::AlignRight | Qt::AlignVCenter,
                     shortNumber(m_picture.lowest));
    painter.drawText(row.adjusted(bar.right(), 0, 0, 0), Qt::AlignVCenter,
                     shortNumber(m_picture.highest) + ' ' + m_picture.unit);
    painter.drawText(row.translated(0, -line), Qt::AlignCenter, m_picture.ringText);
}

void MapView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), Theme::current().ground);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.setFont(scaled(font(), textScale));
    painter.setPen(Theme::current().text);
    painter.drawText(rect().adjusted(4, 1, -4, 0), Qt::AlignHCenter | Qt::AlignTop,
                     painter.fontMetrics().elidedText(m_picture.title, Qt::ElideRight, width() - 8));
    if (m_picture.electrodes.empty())
        paintHead(painter);
    else
        paintElectrodes(painter);
    paintPoints(painter);
    if (!m_picture.unit.isEmpty())
        paintScale(painter);
}

void MapView::resizeEvent(QResizeEvent* /*event*/)
{
    layOut();
}

const Topography::Point* MapView::pointAt(QPointF pixel) const
{
    const Topography::Point* nearest = nullptr;
    double distance = 20;
    for (const Topography::Point& point : m_picture.values.points) {
        if (const auto centre = pixelOf(point.contacts); centre && QLineF(*centre, pixel).length() < distance) {
            distance = QLineF(*centre, pixel).length();
            nearest = &point;
        }
    }
    return nearest;
}

bool MapView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const Topography::Point* point = pointAt(help->pos());
    QToolTip::showText(help->globalPos(),
                       plainToolTip(!point
                                        ? m_picture.title
                                        : point->name + (std::isfinite(point->value)
                                                             ? ": " + shortNumber(point->value) + ' ' + m_picture.unit
                                                             : QString())),
                       this);
    return true;
}

void MapView::mousePressEvent(QMouseEvent* event)
{
    if (const Topography::Point* point = pointAt(event->position()))
        emit channelClicked(point->name);
}

} // namespace ictoscope
