#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/common/theme.h"
#include "widgets/report/reportparts.h"

#include <cmath>

namespace ictoscope {
namespace {

using Style = ReportSheets::Style;

struct Strip {
    QPainter& painter;
    QRectF bar;
    Seconds duration;

    double xOf(Seconds time) const { return bar.left() + std::clamp(time / duration, 0.0, 1.0) * bar.width(); }
    QRectF rectOf(Span span) const
    {
        return {xOf(span.start), bar.top(), std::max(1.5, xOf(span.end) - xOf(span.start)), bar.height()};
    }
    void label(double x, double y, const QString& text) const
    {
        painter.drawText(QRectF(x - 60, y, 120, 13), Qt::AlignCenter, text);
    }
};

/// Confirmed seizures are filled and the others hollow, so that they differ in black and white too.
void paintSymbol(QPainter& painter, QPointF tip, bool confirmed)
{
    const QColor colour = confirmed ? Theme::light().seizure : Theme::light().detection;
    painter.setPen(QPen(colour, 1.2));
    painter.setBrush(confirmed ? colour : QColor(Qt::white));
    painter.drawPolygon(QPolygonF({tip, tip + QPointF(-5, -10), tip + QPointF(5, -10)}));
}

void paintRecordings(const Strip& strip, const Report& report)
{
    for (std::size_t index = 0; index < report.recordings.size(); ++index) {
        const StudyRecording& entry = report.study.recordings[index];
        for (const Segment& segment : entry.recording->segments())
            strip.painter.fillRect(strip.rectOf(segment.span.shifted(entry.span.start)),
                                   index % 2 ? QColor(200, 207, 216) : QColor(218, 223, 230));
        strip.painter.setPen(Qt::black);
        if (const QRectF area = strip.rectOf(entry.span); area.width() > 24)
            strip.painter.drawText(area.adjusted(3, 0, 0, 0), Qt::AlignVCenter, QString::number(index + 1));
    }
}

void paintSeizures(const Strip& strip, const Report& report)
{
    for (const ReportedSeizure& seizure : report.seizures | std::views::reverse) {
        const QRectF area = strip.rectOf(seizure.event.span);
        if (seizure.isConfirmed()) {
            strip.painter.fillRect(area, Theme::light().seizure);
        } else {
            strip.painter.setPen(QPen(Theme::light().detection, 1));
            strip.painter.setBrush(Qt::NoBrush);
            strip.painter.drawRect(area);
        }
        // The two kinds lie at different heights, so that neither hides the other.
        paintSymbol(strip.painter, {area.left(), seizure.isConfirmed() ? area.top() - 2 : area.bottom() - 1},
                    seizure.isConfirmed());
    }
}

/// The confirmed seizures, which come first. Numbers that would collide move aside, with a line to their seizure, and
/// where there are very many, each label stands for several.
void paintNumbers(const Strip& strip, const Report& report)
{
    const auto count = static_cast<int>(std::ranges::count_if(report.seizures, &ReportedSeizure::isConfirmed));
    const int together = count <= 55 ? 1 : (count + 15) / 16;
    const double spacing = together == 1 ? 17 : 58;
    const auto xOf = [&](int index) { return strip.xOf(report.seizures[index].event.span.start); };
    const int labelCount = (count + together - 1) / together;
    double x = -spacing;
    strip.painter.setPen(QPen(Qt::black, 0.5));
    for (int label = 0; label < labelCount; ++label) {
        const int first = label * together;
        const int last = std::min(count, first + together) - 1;
        x = std::min(std::max(xOf(first), x + spacing), strip.bar.right() - (labelCount - 1 - label) * spacing);
        strip.label(x, strip.bar.top() - 35,
                    QString::number(first + 1) + (last > first ? "–" + QString::number(last + 1) : QString()));
        strip.painter.drawLine(QLineF(x, strip.bar.top() - 22, xOf(first), strip.bar.top() - 12));
    }
}

void paintAxis(const Strip& strip)
{
    Seconds step = 86'400 * std::ceil(strip.duration / 10 / 86'400);
    for (const Seconds shorter : {43'200, 21'600, 10'800, 3600, 1800, 600, 300, 60, 30, 10, 5, 1})
        step = strip.duration / shorter <= 12 ? shorter : step;
    strip.painter.setPen(QPen(QColor(85, 85, 85), 0.7));
    strip.painter.drawLine(strip.bar.bottomLeft(), strip.bar.bottomRight());
    for (int tick = 0; tick * step <= strip.duration; ++tick) {
        const double x = strip.xOf(tick * step);
        strip.painter.drawLine(QLineF(x, strip.bar.bottom(), x, strip.bar.bottom() + 4));
        strip.label(x, strip.bar.bottom() + 5, elapsedText(tick * step));
    }
}

} // namespace

void reportpart::timeline(ReportSheets& sheets, const Report& report)
{
    sheets.heading(Tr::tr("Timeline"), 100);
    const QRectF area = sheets.take(102);
    QPainter& painter = sheets.painter();
    painter.save();
    painter.setFont(ReportSheets::font(Style::Small));
    const Strip strip{painter, {area.left() + 22, area.top() + 36, area.width() - 44, 22}, report.study.duration()};
    paintRecordings(strip, report);
    paintSeizures(strip, report);
    paintNumbers(strip, report);
    paintAxis(strip);

    QPointF place(area.left() + 6, area.bottom() - 6);
    for (const auto& [confirmed, text] : {std::pair{true, Tr::tr("Confirmed")}, {false, Tr::tr("Unreviewed")}}) {
        paintSymbol(painter, place + QPointF(0, 1), confirmed);
        painter.setPen(QColor(85, 85, 85));
        painter.drawText(place + QPointF(10, 0), text);
        place.rx() += painter.fontMetrics().horizontalAdvance(text) + 36;
    }
    painter.drawText(place, Tr::tr("Grey bars are the recordings; time counts from the start of the first."));
    painter.restore();
}

} // namespace ictoscope
