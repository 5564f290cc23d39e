#include "widgets/panels/trends/trendoverlay.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/common/theme.h"
#include "widgets/workspace/workspace.h"

#include <qcustomplot.h>

namespace ictoscope {
namespace {

class Overlay : public QCPLayerable {
public:
    Overlay(QCPAxisRect& rect, const Workspace& workspace, const Trend& trend, bool isFirst)
        : QCPLayerable(rect.parentPlot(), "overlay", &rect), m_rect(rect), m_workspace(workspace), m_trend(trend),
          m_isFirst(isFirst)
    {
        setParent(&rect);
    }

private:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }

    double pixelOf(Seconds time) const
    {
        return std::round(m_rect.axis(QCPAxis::atBottom)->coordToPixel(m_trend.positionOf(time)));
    }

    void draw(QCPPainter* painter) override
    {
        if (m_trend.columns.empty())
            return;
        const Theme theme = Theme::current();
        const QRectF area = m_rect.rect();
        const Span shown{m_trend.columns.front().start, m_trend.columns.back().end};
        for (std::size_t column = 0; column < m_trend.columns.size(); ++column) {
            if (!m_trend.followsGap(column))
                continue;
            const double x = pixelOf(m_trend.columns[column].start);
            painter->fillRect(QRectF(x - 2, area.top(), 4, area.height()), theme.ground);
            painter->fillRect(QRectF(x - 1, area.top(), 2, area.height()), theme.grid);
        }
        for (const StudyEvent& event : m_workspace.events())
            if (event.isShown())
                if (event.span.end >= shown.start && event.span.start <= shown.end)
                    drawEvent(*painter, event, theme);
    }

    void drawEvent(QCPPainter& painter, const StudyEvent& event, const Theme& theme) const
    {
        const bool isMark = event.kind == StudyEvent::Kind::Mark;
        if (isMark ? event.mark.type == marktype::rejected
                   : !event.awaitsReview() && event.kind != StudyEvent::Kind::HeartPause)
            return;
        const QColor colour = theme.ofEvent(event);
        const double left = pixelOf(event.span.start);
        const QRectF bar(left, m_rect.top() - eventStripHeight + 1, std::max(1.0, pixelOf(event.span.end) - left),
                         eventStripHeight - 4);
        if (m_isFirst) {
            painter.setPen(QPen(colour, 1));
            painter.setBrush(isMark ? QBrush(colour) : Qt::NoBrush);
            painter.drawRect(bar);
        }
        // Windows do not reach the very start of a recording, where a seizure may well begin.
        if (!event.leadsSeizure() || event.span.start < m_trend.columns.front().start - 1)
            return;
        // Two colours keep the line visible on any map.
        const QLineF onset(left, m_rect.top(), left, m_rect.bottom());
        painter.setPen(QPen(theme.ground, 1));
        painter.drawLine(onset);
        painter.setPen(QPen(colour, 1, Qt::DashLine));
        painter.drawLine(onset);
    }

    const QCPAxisRect& m_rect;
    const Workspace& m_workspace;
    const Trend& m_trend;
    bool m_isFirst;
};

class ClockTicker : public QCPAxisTicker {
public:
    ClockTicker(const QCPAxisRect& rect, const Workspace& workspace, const Trend& trend)
        : m_rect(rect), m_workspace(workspace), m_trend(trend)
    {
    }

    void generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& ticks, QVector<double>* subTicks, QVector<QString>* labels) override
    {
        ticks.clear();
        if (subTicks)
            subTicks->clear();
        if (labels)
            labels->clear();
        if (m_trend.columns.empty() || m_workspace.study().readableCount() == 0)
            return;
        const bool namesDays = m_trend.columns.back().end - m_trend.columns.front().start > day / 2;
        const double room = std::max(2.0, m_rect.width() / (namesDays ? 150.0 : 90.0));
        const Seconds step = roundStep(room);
        for (std::size_t index = 0; index < m_trend.columns.size(); ++index) {
            const Span column = m_trend.columns[index];
            const Seconds midnight = midnightBefore(column.start);
            const Seconds round = midnight + std::ceil((column.start - midnight) / step) * step;
            if (round >= column.end && !m_trend.followsGap(index))
                continue;
            const Seconds time = round < column.end ? round : column.start;
            const double position = m_trend.positionOf(time);
            const double clearance = 0.75 * range.size() / room;
            if (position < clearance / 8 || position > range.upper - clearance / 4 ||
                (!ticks.isEmpty() && position - ticks.last() < clearance))
                continue;
            ticks << position;
            if (labels)
                *labels << labelAt(time, namesDays);
        }
    }

private:
    static constexpr Seconds day = 86400;

    Seconds roundStep(double room) const
    {
        Seconds total = 0;
        for (const Span column : m_trend.columns)
            total += column.duration();
        for (const Seconds step : {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200})
            if (step * room >= total)
                return step;
        return day;
    }

    const StudyRecording& entryAt(Seconds time) const
    {
        return m_workspace.study().recordings[m_workspace.study().recordingAt(time)];
    }

    /// On the timeline, the midnight before the start of the recording at `time`; its start where it has no date.
    Seconds midnightBefore(Seconds time) const
    {
        const StudyRecording& entry = entryAt(time);
        return entry.span.start - entry.recording->start().time().msecsSinceStartOfDay() / 1000.0;
    }

    QString labelAt(Seconds time, bool namesDay) const
    {
        // A round time must not be shown as the second before it.
        const Seconds shown = time + 1e-3;
        const QDateTime first = entryAt(0).recording->start();
        const QDateTime now = clockAt(entryAt(time).recording->start(), shown - entryAt(time).span.start);
        if (!namesDay || !first.isValid() || !now.isValid())
            return m_workspace.clockAt(shown);
        return Tr::tr("Day %1, %2").arg(QString::number(first.daysTo(now) + 1), m_workspace.clockAt(shown));
    }

    const QCPAxisRect& m_rect;
    const Workspace& m_workspace;
    const Trend& m_trend;
};

} // namespace

void addTrendOverlay(QCPAxisRect& rect, const Workspace& workspace, const Trend& trend, bool isFirst)
{
    new Overlay(rect, workspace, trend, isFirst);
}

void addClockTicks(QCPAxisRect& rect, const Workspace& workspace, const Trend& trend)
{
    rect.axis(QCPAxis::atBottom)->setTicker(QSharedPointer<ClockTicker>::create(rect, workspace, trend));
}

} // namespace ictoscope
