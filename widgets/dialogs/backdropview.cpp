#include "widgets/dialogs/backdropview.h"

#include "widgets/common/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace ictoscope {

BackdropView::BackdropView(Backdrop backdrop)
    : m_backdrop(std::move(backdrop)), m_picture(m_backdrop.path.isEmpty() ? QImage() : readBackdrop(m_backdrop.path))
{
    setObjectName("electrodePlan");
}

void BackdropView::setElectrodes(std::vector<Electrode> electrodes)
{
    m_electrodes = std::move(electrodes);
    present();
}

bool BackdropView::setPicture(const QString& path)
{
    const QImage picture = path.isEmpty() ? QImage() : readBackdrop(path);
    if (picture.isNull() && !path.isEmpty())
        return false;
    m_picture = picture;
    // The places stay, since it may be the same picture in another folder.
    m_backdrop = path.isEmpty()
                     ? Backdrop()
                     : Backdrop{path, static_cast<double>(picture.width()) / picture.height(), m_backdrop.corners};
    present();
    return true;
}

void BackdropView::transform(const QString& electrode, const QTransform& by)
{
    // One that has not been placed yet follows the flat view.
    if (m_backdrop.corners.value(electrode).empty())
        return;
    std::vector<QPointF>& corners = m_backdrop.corners[electrode];
    const QPointF centre = std::reduce(corners.begin(), corners.end()) / static_cast<double>(corners.size());
    const QTransform toSquare = QTransform::fromScale(m_backdrop.aspect, 1);
    for (QPointF& corner : corners) {
        const QPointF moved = centre + (toSquare * by * toSquare.inverted()).map(corner - centre);
        corner = {std::clamp(moved.x(), 0.0, 1.0), std::clamp(moved.y(), 0.0, 1.0)};
    }
}

void BackdropView::present()
{
    setSheet(
        {.site = {m_electrodes, m_picture.isNull() ? ContactView::Flat : ContactView::Picture, m_backdrop, m_picture}});
}

QRectF BackdropView::pictureArea() const
{
    return {mapLayout().cells.front().origin, mapLayout().plan.size * mapLayout().pixelsPerUnit};
}

QPointF BackdropView::pixelOfShare(QPointF share) const
{
    const QRectF area = pictureArea();
    return area.topLeft() + QPointF(share.x() * area.width(), share.y() * area.height());
}

void BackdropView::paintEvent(QPaintEvent* event)
{
    MapView::paintEvent(event);
    if (m_picture.isNull())
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(Theme::current().selection, 3));
    const Backdrop whole = withAllCorners(m_backdrop, m_electrodes);
    for (const Electrode& electrode : m_electrodes)
        for (const QPointF corner : whole.corners.value(electrode.name))
            painter.drawEllipse(pixelOfShare(corner), mapLayout().pixelsPerUnit / 2, mapLayout().pixelsPerUnit / 2);
}

void BackdropView::mousePressEvent(QMouseEvent* event)
{
    if (m_picture.isNull())
        return;
    m_backdrop = withAllCorners(m_backdrop, m_electrodes);
    m_lastPixel = event->position();
    double nearest = std::max(12.0, mapLayout().pixelsPerUnit);
    const auto consider = [&](QPointF pixel, const QString& electrode, std::optional<std::size_t> corner) {
        if (const double distance = QLineF(pixel, m_lastPixel).length() - (corner ? 1 : 0); distance < nearest)
            std::tie(nearest, m_dragged, m_corner) = std::tuple(distance, electrode, corner);
    };
    for (const Electrode& electrode : m_electrodes) {
        for (const int number : electrode.contacts)
            consider(pixelOf({electrode.name + QString::number(number)}).value_or(QPointF(-99, -99)), electrode.name,
                     std::nullopt);
        for (std::size_t index = 0; const QPointF corner : m_backdrop.corners.value(electrode.name))
            consider(pixelOfShare(corner), electrode.name, index++);
    }
}

void BackdropView::mouseMoveEvent(QMouseEvent* event)
{
    if (m_dragged.isEmpty())
        return;
    const QPointF moved = event->position() - std::exchange(m_lastPixel, event->position());
    QPointF shift(moved.x() / pictureArea().width(), moved.y() / pictureArea().height());
    std::span<QPointF> corners = m_backdrop.corners[m_dragged];
    corners = m_corner ? corners.subspan(*m_corner, 1) : corners;
    // No corner leaves the picture, where it could not be fetched back from.
    for (const QPointF corner : corners)
        shift = {std::clamp(shift.x(), -corner.x(), 1 - corner.x()),
                 std::clamp(shift.y(), -corner.y(), 1 - corner.y())};
    for (QPointF& corner : corners)
        corner += shift;
    present();
}

void BackdropView::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    m_dragged.clear();
}

} // namespace ictoscope
