#include "engine/core/tr.h"
#include "widgets/viewer/pagepainter.h"

#include <QPainter>

#include <cmath>
#include <ranges>
#include <set>

namespace ictoscope {
namespace {

QString flagText(const StudyEvent& event)
{
    const QString note = event.mark.note.simplified();
    if (event.kind == StudyEvent::Kind::Mark || event.isObservation())
        return note.isEmpty() ? event.title() : event.mark.type == marktype::note ? note : event.title() + ": " + note;
    const QString title =
        event.kind == StudyEvent::Kind::Candidate
            ? event.title()
            : Tr::tr("%1, score %2").arg(event.title(), QString::number(std::lround(100 * event.confidence)));
    return event.isProposal() ? title + ", " + event.stateText() : title;
}

/// Marks are solid and proposals dashed, so that they differ without colour too.
void paintBody(QPainter& painter, const PageScene& scene, const PageLayout& layout, const StudyEvent& event,
               bool isCurrent, const std::vector<int>& rows)
{
    const QColor colour = scene.theme.ofEvent(event);
    const bool isMark = event.kind == StudyEvent::Kind::Mark;
    // Each marked channel has a square where the mark starts, or else where the page does. No line runs along a trace.
    const double side = std::clamp(0.6 * layout.rowHeight, 3.0, 7.0);
    const double left = std::max<double>(layout.xOf(event.span.start), layout.plot.left() + side / 2);
    const bool isBesideSigns = layout.xOf(event.span.start) < left && scene.litAs == LitAs::Marked;
    for (const int row : rows)
        if (isMark && event.mark.origin != Mark::Origin::Model && (!isBesideSigns || !scene.rows[row].lit))
            painter.fillRect(QRectF(left - side / 2, layout.rowCentres[row] - side / 2, side, side), colour);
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
               const QString& text, double room)
{
    QRectF box = layout.flagRect(event).intersected(layout.flags).adjusted(4, 0, -2, 0);
    const double roomAfter = std::min<double>(room, layout.flags.right()) - box.right() - 8;
    if (std::max(box.width(), roomAfter) < 30)
        return;
    const bool inside = box.width() >= std::min<double>(roomAfter, painter.fontMetrics().horizontalAdvance(text));
    if (!inside)
        box = {box.right() + 6, box.top(), roomAfter, box.height()};
    // Another flag may lie under it.
    if (!inside)
        painter.fillRect(painter.boundingRect(box, Qt::AlignVCenter, text)
                             .adjusted(-2, 0, 2, 0)
                             .intersected(box.adjusted(-2, 0, 0, 0)),
                         scene.theme.margin);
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
    // From right to left, so that each text knows where the next flag on its line begins. Flags that start too close
    // together for a text each share one.
    for (const bool ofMarks : {true, false}) {
        double room = 1e9;
        QStringList texts;
        const StudyEvent* longest = nullptr;
        const auto leftOf = [&](const StudyEvent& event) {
            return std::max<double>(layout.xOf(event.span.start), layout.flags.left());
        };
        auto line = scene.events | std::views::reverse | std::views::filter([&](const StudyEvent& event) {
                        return (event.kind == StudyEvent::Kind::Mark) == ofMarks;
                    });
        for (auto event = line.begin(); event != line.end(); ++event) {
            texts.prepend(texts.size() < 8 && !crowded ? flagText(*event) : QString());
            longest = !longest || event->span.end >= longest->span.end ? &*event : longest;
            if (const auto before = std::next(event);
                before != line.end() && leftOf(*event) - leftOf(*before) < 60 && !crowded)
                continue;
            if (crowded && room - leftOf(*event) >= 30)
                texts = QStringList(flagText(*event));
            texts.removeAll(QString());
            painter.setClipRect(QRectF(layout.flags).intersected({leftOf(*event), 0, room - leftOf(*event), 1e4}));
            if (!texts.isEmpty())
                paintText(painter, scene, layout, *longest, texts.join("  ·  "), room);
            std::tie(room, texts, longest) = std::tuple(leftOf(*event), QStringList(), nullptr);
        }
    }
}

} // namespace ictoscope
