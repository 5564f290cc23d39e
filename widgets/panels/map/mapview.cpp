#include "widgets/panels/map/mapview.h"

#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/panels/map/mappainter.h"
#include "widgets/panels/signal/signalplots.h"
#include "widgets/viewer/pagepainter.h"

#include <QApplication>
#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace ictoscope {

MapView::MapView()
{
    setAccessibleName(Tr::tr("Map"));
    setAttribute(Qt::WA_OpaquePaintEvent);
}

const MapPicture& MapView::picture() const
{
    static const MapPicture none;
    return m_sheet.maps.empty() ? none : m_sheet.maps[0];
}

void MapView::setSheet(MapSheet sheet)
{
    sheet.chosen = m_sheet.chosen;
    m_sheet = std::move(sheet);
    setAccessibleDescription(m_sheet.title.isEmpty() ? picture().title : m_sheet.title);
    layOut();
}

void MapView::setChosen(const QStringList& names)
{
    m_sheet.chosen = names;
    update();
}

QFont MapView::mapFont() const
{
    return scaled(font(), 0.88);
}

void MapView::layOut()
{
    // The screen has the controls in place of the caption.
    const QString caption = std::exchange(m_sheet.caption, {});
    m_layout = MapLayout(m_sheet, rect(), mapFont());
    m_sheet.caption = caption;
    update();
}

void MapView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), Theme::current().ground);
    painter.setFont(mapFont());
    paintMaps(painter, m_sheet, m_layout, Theme::current());
}

void MapView::resizeEvent(QResizeEvent* /*event*/)
{
    layOut();
}

const Topography::Point* MapView::pointAt(QPointF pixel) const
{
    const Topography::Point* nearest = nullptr;
    double distance = std::max(20.0, m_layout.isHead ? 0 : m_layout.pixelsPerUnit / 2);
    for (std::size_t map = 0; map < m_sheet.maps.size(); ++map) {
        for (const Topography::Point& point : m_sheet.maps[map].values.points) {
            if (const auto centre = m_layout.pixelOf(point.contacts, map);
                centre && QLineF(*centre, pixel).length() < distance) {
                distance = QLineF(*centre, pixel).length();
                nearest = &point;
            }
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
    QString text = point ? point->name
                         : (m_sheet.caption + '\n' +
                            Tr::tr("Drag over channels to choose them. Their shapes are set in the Montage menu."))
                               .trimmed();
    if (point && std::isfinite(point->value))
        text += ": " + (picture().colours == MapPicture::Colours::Outcomes
                            ? outcomeTitle(static_cast<JudgedChannel::Outcome>(qRound(point->value)))
                            : shortNumber(point->value) + ' ' + picture().unit);
    QToolTip::showText(help->globalPos(), plainToolTip(text), this);
    return true;
}

void MapView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    m_pressedAt = event->position();
    m_chosenBefore = m_sheet.chosen;
    m_isDragging = false;
}

void MapView::mouseMoveEvent(QMouseEvent* event)
{
    m_isDragging = m_isDragging || (m_pressedAt && (event->position() - *m_pressedAt).manhattanLength() >=
                                                       QApplication::startDragDistance());
    if (m_isDragging)
        chooseUpTo(event->position());
}

void MapView::mouseReleaseEvent(QMouseEvent* event)
{
    const Topography::Point* point = m_pressedAt && !m_isDragging ? pointAt(*m_pressedAt) : nullptr;
    if (point && (choosesByClick || event->modifiers().testFlag(Qt::ControlModifier)))
        chooseUpTo(event->position());
    else if (point)
        emit channelClicked(point->name);
    m_pressedAt.reset();
    m_isDragging = false;
}

void MapView::chooseUpTo(QPointF pixel)
{
    const QPointF from = m_pressedAt.value_or(pixel);
    const Topography::Point* first = pointAt(from);
    const double reach = (m_layout.isHead ? 0.12 : 0.44) * m_layout.pixelsPerUnit;
    const QRectF area = QRectF(from, pixel).normalized().adjusted(-reach, -reach, reach, reach);
    const bool takesAway = first && m_chosenBefore.contains(first->name);
    QStringList chosen = m_chosenBefore;
    for (std::size_t map = 0; map < m_sheet.maps.size(); ++map) {
        for (const Topography::Point& point : m_sheet.maps[map].values.points) {
            const std::optional<QPointF> centre = m_layout.pixelOf(point.contacts, map);
            if (m_isDragging ? !centre || !area.contains(*centre) : &point != first)
                continue;
            chosen.removeAll(point.name);
            if (!takesAway)
                chosen << point.name;
        }
    }
    setChosen(chosen);
    emit channelsChosen(chosen);
}

} // namespace ictoscope
