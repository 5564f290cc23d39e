#include "engine/core/tr.h"
#include "widgets/viewer/pagepainter.h"

#include <QPainter>

#include <cmath>
#include <set>

namespace ictoscope {
namespace {

QString flagText(const StudyEvent& event)
{
    const QString note = event.mark.note.simplified();
    if (event.kind == StudyEvent::Kind::Mark)
        return note.isEmpty() ? event.title() : event.mark.type == marktype::note ? note : event.title() + ": " + note;
    const QString title =
        event.kind == StudyEvent::Kind::Candidate
            ? event.title()
            : Tr::tr("%1, score %2").arg(event.title(), QString::number(std::lround(100 * event.confidence)));
    return event.isProposal() ? title + ", " + event.verdictText() : title;
}

/// Marks are solid and proposals dashed, so that they differ without colour too.
void paintBody(QPainter& painter, const PageScene& scene, const PageLayout& layout, const StudyEvent& event,
               bool isCurrent, const std::vector<int>& rows)
{
    const QColor colour = scene.theme.ofEvent(event);
    const bool isMark = event.kind == StudyEvent::Kind::Mark;
    if (isMark && event.mark.type != marktype::rejected && event.mark.type != marktype::note) {
        const Span span{event.span.start, std::max(event.span.end, layout.timeAt(layout.xOf(event.span.start) + 4))};
        for (const int row : rows)
            painter.fillRect(layout.rowRect(row, span), withAlpha(colour, 34));
        if (event.mark.channels.isEmpty())
            painter.fillRect(layout.columnRect(event.span), withAlpha(colour, 20));
    }
    const QRectF flag = layout.flagRect(event);
    painter.setPen(
        QPen(withAlpha(colour, isCurrent ? 255 : 190), isCurrent ? 2 : 1, isMark ? Qt::SolidLine : Qt::DashLine));
    for (const Seconds time : std::set{event.span.start, event.span.end})
        painter.drawLine(QLineF(layout.xOf(time), flag.top(), layout.xOf(time), layout.plot.bottom()));
    if (isMark) {
        painter.fillRect(flag, colour);
    } else {
        // A thick outline would run into the text.
        painter.setPen(QPen(painter.pen().color(), 1, Qt::DashLine));
        painter.setBrush(withAlpha(colour, isCurrent ? 55 : 30));
        painter.drawRect(flag.adjusted(0, 0, 0, -1));
    }
}

/// Inside the flag where it fits, otherwise after it, as far as `room` reaches.
void paintText(QPainter& painter, const PageScene& scene, const PageLayout& layout, const StudyEvent& event,
               double room)
{
    QRectF box = layout.flagRect(event).intersected(layout.flags).adjusted(4, 0, -2, 0);
    const double roomAfter = std::min<double>(room, layout.flags.right()) - box.right() - 8;
    if (std::max(box.width(), roomAfter) < 30)
        return;
    const QString text = flagText(event);
    const bool inside = box.width() >= std::min<double>(roomAfter, painter.fontMetrics().horizontalAdvance(text));
    if (!inside)
        box = {box.right() + 6, box.top(), roomAfter, box.height()};
    painter.setPen(inside && event.kind == StudyEvent::Kind::Mark ? scene.theme.ground : scene.theme.ofEvent(event));
    painter.drawText(box, Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(box.width())));
}

} // namespace

void pagepass::events(QPainter& painter, const PageScene& scene, const PageLayout& layout)
{
    painter.setClipRect(layout.flags.united(layout.plot));
    std::map<QStringList, std::vector<int>> rowsByChannels;
    // With more events than pixels, lines through the traces would hide them; the flags alone show where they are.
    const bool crowded = std::ssize(scene.events) > layout.plot.width() / 6;
    for (std::size_t i = 0; i < scene.events.size(); ++i) {
        const StudyEvent& event = scene.events[i];
        const bool isMarkedSeizure = event.mark.isSeizure() && event.kind == StudyEvent::Kind::Mark;
        if (crowded && scene.currentEvent != i && !isMarkedSeizure) {
            painter.fillRect(layout.flagRect(event).toRect(), scene.theme.ofEvent(event));
            continue;
        }
        const auto [rows, isNew] = rowsByChannels.try_emplace(event.mark.channels);
        if (isNew && !event.mark.channels.isEmpty())
            rows->second = scene.rowsConcerned(event.mark.channels);
        paintBody(painter, scene, layout, event, scene.currentEvent == i, rows->second);
    }
    // From right to left, so that each text knows where the next flag on its line begins.
    std::map<bool, double> nextFlag{{false, 1e9}, {true, 1e9}};
    for (auto event = scene.events.rbegin(); event != scene.events.rend(); ++event) {
        double& room = nextFlag[event->kind == StudyEvent::Kind::Mark];
        const double left = std::max<double>(layout.xOf(event->span.start), layout.flags.left());
        if (room - left < 30) {
            room = std::min(room, left);
            continue;
        }
        painter.setClipRect(layout.flags.intersected(
            QRectF(left, 0, room - left, layout.flags.height()).intersected(layout.whole).toRect()));
        paintText(painter, scene, layout, *event, std::exchange(room, left));
    }
}

} // namespace ictoscope
