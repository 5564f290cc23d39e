#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/viewer/pagepainter.h"

#include <QPainter>

#include <cmath>

namespace ictoscope {
namespace {

Seconds stepOfAtLeast(Seconds least)
{
    for (const Seconds step : {0.01, 0.02, 0.05, 0.1,  0.2,   0.5,   1.,    2.,    5.,     10.,    20.,    30.,
                               60.,  120., 300., 600., 1200., 1800., 3600., 7200., 10800., 21600., 43200., 86400.})
        if (step >= least)
            return step;
    return 86400 * std::ceil(least / 86400);
}

/// The times within `span` at which a clock that reads `phase` at time zero shows a multiple of `step`.
std::vector<Seconds> ticksIn(Span span, Seconds phase, Seconds step)
{
    std::vector<Seconds> ticks;
    for (auto i = static_cast<qint64>(std::ceil((span.start + phase) / step - 1e-6));
         static_cast<double>(i) * step - phase < span.end - 1e-6 * step; ++i)
        ticks.push_back(static_cast<double>(i) * step - phase);
    return ticks;
}

struct Axis {
    QPainter& painter;
    const PageScene& scene;
    const PageLayout& layout;
    double labelledUpTo = -1e9;

    void line(Seconds time, const QColor& colour, int top, int bottom) const
    {
        painter.fillRect(QRectF(std::round(layout.xOf(time)), top, 1, bottom - top), colour);
    }

    void text(double x, int lineIndex, const QString& words, const QColor& colour) const
    {
        painter.setPen(colour);
        painter.drawText(
            QPointF(x, layout.axis.top() + 4 + lineIndex * layout.lineHeight + painter.fontMetrics().ascent()), words);
    }

    /// `range` runs on through the gap after the recording.
    void paint(const SceneRecording& entry, Span range)
    {
        const QDateTime start = scene.showsClock ? entry.recording->start() : QDateTime();
        const Seconds perPixel = scene.span.duration() / layout.plot.width();
        const Seconds labelStep = stepOfAtLeast(perPixel * painter.fontMetrics().horizontalAdvance("00:00:00.00__"));
        const Seconds lineStep = perPixel < 1.0 / 14 ? std::min(1.0, labelStep) : labelStep;
        const Seconds phase = (start.isValid() ? start.time().msecsSinceStartOfDay() / 1000.0 : 0) - entry.span.start;
        const int decimals = labelStep >= 1 ? 0 : labelStep >= 0.1 ? 1 : 2;
        for (const Seconds time : ticksIn(range.intersection(entry.span), phase, lineStep))
            line(time, scene.theme.grid, layout.plot.top(), layout.axis.top());
        for (const Seconds time : ticksIn(labelStep < 600 ? range.intersection(entry.span) : range, phase, labelStep)) {
            const double x = layout.xOf(time) + 3;
            if (x < labelledUpTo)
                continue;
            const Seconds elapsed = time - entry.span.start;
            const QString clock = clockText(start, elapsed, decimals);
            labelledUpTo = x + painter.fontMetrics().horizontalAdvance(clock) + 12;
            if (labelledUpTo - 12 > layout.whole.right())
                break;
            line(time, scene.theme.faintText, layout.axis.top(), layout.axis.top() + layout.lineHeight);
            text(x, 0, clock, scene.theme.text);
            if (start.isValid())
                text(x, 1,
                     labelStep >= 3600 && scene.showsDate
                         ? clockAt(start, elapsed).date().toString(Qt::ISODate)
                         : elapsedText(elapsed, start.time().msec() > 0 ? 2 : decimals),
                     scene.theme.faintText);
        }
        if (range.contains(scene.span.start)) {
            const QString elapsed = labelStep >= 3600 ? QString() : Tr::tr("Elapsed");
            text(4, 0,
                 !start.isValid()  ? Tr::tr("Elapsed")
                 : scene.showsDate ? clockAt(start, scene.span.start - entry.span.start).date().toString(Qt::ISODate)
                                   : Tr::tr("Clock"),
                 scene.theme.text);
            text(4, 1, start.isValid() ? elapsed : QString(), scene.theme.faintText);
        }
    }

    void paintStart(const SceneRecording& entry) const
    {
        if (!scene.span.contains(entry.span.start) || entry.span.start == 0)
            return;
        line(entry.span.start, scene.theme.faintText, layout.plot.top(), layout.axis.top());
        // The name stands in the row of the proposals' flags, where none of them needs the room.
        QRectF area = layout.columnRect(entry.span).intersected(layout.plot).adjusted(4, 0, 0, 0);
        area.moveTop(layout.flags.center().y());
        const int width = painter.fontMetrics().horizontalAdvance(entry.name);
        const bool isTaken = std::ranges::any_of(scene.events, [&](const StudyEvent& event) {
            return event.kind != StudyEvent::Kind::Mark && layout.xOf(event.span.start) < area.left() + width &&
                   layout.xOf(event.span.end) > area.left() - 12 * layout.lineHeight;
        });
        painter.setPen(scene.theme.faintText);
        if (area.width() > width && !isTaken)
            painter.drawText(area, Qt::AlignTop, entry.name);
    }
};

} // namespace

void pagepass::timeGrid(QPainter& painter, const PageScene& scene, const PageLayout& layout)
{
    Axis axis{painter, scene, layout};
    for (std::size_t i = 0; i < scene.recordings.size(); ++i) {
        const SceneRecording& entry = scene.recordings[i];
        const Seconds end = i + 1 < scene.recordings.size() ? scene.recordings[i + 1].span.start : entry.span.end;
        axis.paint(entry, Span{entry.span.start, end}.intersection(scene.span));
        axis.paintStart(entry);
    }
    painter.fillRect(QRectF(layout.axis.left(), layout.axis.top(), layout.axis.width(), 1), scene.theme.faintText);
}

} // namespace ictoscope
