#include "widgets/viewer/pagepainter.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"

#include <QPainter>

#include <cmath>

namespace ictoscope {
namespace {

void paintPasses(QPainter& painter, QImage* image, const PageScene& scene, const PageLayout& layout, bool withLabels)
{
    for (const auto pass :
         {pagepass::ground, pagepass::probabilities, pagepass::timeGrid, pagepass::poorSignal, pagepass::events,
          pagepass::scaleBar, pagepass::legend, withLabels ? pagepass::labels : nullptr}) {
        painter.save();
        painter.setFont(scene.font);
        if (pass)
            pass(painter, scene, layout);
        painter.restore();
    }
    painter.save();
    pagepass::traces(painter, image, scene, layout);
    painter.restore();
    painter.save();
    pagepass::ticks(painter, scene, layout);
    painter.restore();
}

void paintGap(QPainter& painter, const PageScene& scene, const PageLayout& layout, Span gap, const QString& text)
{
    const QRectF area = layout.columnRect(gap).intersected(layout.plot);
    if (gap.duration() < 1e-6 || !gap.overlaps(scene.span))
        return;
    painter.fillRect(area.adjusted(0, 0, area.width() < 1 ? 1 : 0, 0), scene.theme.gap);
    painter.setPen(scene.theme.faintText);
    if (area.width() > painter.fontMetrics().horizontalAdvance(text) + 8)
        painter.drawText(area, Qt::AlignCenter, text);
}

} // namespace

QFont scaled(QFont font, double factor)
{
    if (font.pixelSize() > 0)
        font.setPixelSize(static_cast<int>(std::lround(font.pixelSize() * factor)));
    else
        font.setPointSizeF(font.pointSizeF() * factor);
    return font;
}

void paintPage(QPainter& painter, const PageScene& scene, const PageLayout& layout)
{
    paintPasses(painter, nullptr, scene, layout, true);
}

void renderPage(QImage& image, const PageScene& scene, const PageLayout& layout, bool withLabels)
{
    QPainter painter(&image);
    paintPasses(painter, &image, scene, layout, withLabels);
}

void pagepass::ground(QPainter& painter, const PageScene& scene, const PageLayout& layout)
{
    for (const QRect& margin : QRegion(layout.whole) - layout.plot - layout.labels)
        painter.fillRect(margin, scene.theme.margin);
    painter.fillRect(layout.plot, scene.theme.ground);
    std::optional<Seconds> signalEnd;
    for (const SceneRecording& entry : scene.recordings) {
        for (const Segment& segment : entry.recording->segments()) {
            const Span span = segment.span.shifted(entry.span.start);
            if (const Span gap{signalEnd.value_or(span.start), span.start}; gap.overlaps(scene.span))
                paintGap(painter, scene, layout, gap, Tr::tr("Gap of %1").arg(durationText(gap.duration())));
            signalEnd = span.end;
        }
    }
    paintGap(painter, scene, layout, {signalEnd.value_or(allTime.start), allTime.end}, Tr::tr("End"));
}

void pagepass::labels(QPainter& painter, const PageScene& scene, const PageLayout& layout)
{
    const Theme& theme = scene.theme;
    painter.setClipRect(layout.labels);
    painter.fillRect(layout.labels, theme.margin);
    const double neededHeight = 0.76 * layout.labelScale * layout.lineHeight;
    QFont font = scaled(scene.font, layout.labelScale);
    const int columns = layout.labelColumns;
    // Only where the columns would take a third of the page do names thin out.
    const int stride = std::max(1, static_cast<int>(std::ceil(neededHeight / (layout.rowHeight * columns) - 0.05)));
    const double width = (layout.labels.width() - 12.0) / columns;
    for (int index = 0; index < std::ssize(scene.rows); ++index) {
        const SceneRow& row = scene.rows[index];
        const QRectF band(0, layout.rowCentres[index] - layout.rowHeight / 2, layout.labels.width(), layout.rowHeight);
        if (row.chosen)
            painter.fillRect(band, withAlpha(theme.selection, 70));
        if (row.lit)
            paintLitSign(painter, theme, scene.litAs, {band.right() - 7, band.center().y()},
                         std::min(8.0, band.height() - 1));
        if (index % stride != 0)
            continue;
        font.setStrikeOut(row.bad);
        painter.setFont(font);
        painter.setPen(row.bad ? theme.faintText : scene.colourOf(row));
        const double centre = std::max(band.center().y(), layout.labels.top() + neededHeight / 2);
        const QRectF box(width * (index / stride % columns), centre - layout.lineHeight, width - 2,
                         2 * layout.lineHeight);
        painter.drawText(
            box, Qt::AlignRight | Qt::AlignVCenter,
            painter.fontMetrics().elidedText(row.trace.name, Qt::ElideMiddle, static_cast<int>(box.width())));
    }
}

void pagepass::scaleBar(QPainter& painter, const PageScene& scene, const PageLayout& layout)
{
    const QRectF margin(layout.plot.right() + 1, layout.plot.top(), layout.whole.right() - layout.plot.right(),
                        layout.plot.height());
    painter.setFont(scaled(scene.font, 0.9));
    painter.setPen(scene.theme.faintText);
    const double microvolts = roundNumberBelow(64 * scene.microvoltsPerPixel);
    const double x = margin.center().x();
    const double top = margin.top() + layout.lineHeight + 6;
    const double bottom = top + microvolts / scene.microvoltsPerPixel;
    for (std::size_t row = 0; row < scene.rows.size(); ++row) {
        const SceneRow& own = scene.rows[row];
        QStringList words;
        if (own.gainFactor != 1 || own.microvoltsPerMm > 0)
            words << (own.microvoltsPerMm > 0 ? Tr::tr("%1 µV/mm").arg(QLocale().toString(own.microvoltsPerMm))
                                              : "×" + QLocale().toString(own.gainFactor, 'g', 3));
        if (own.ownFilter)
            words << Tr::tr("own filter");
        if (words.isEmpty())
            continue;
        // Where the scale bar or the text's length leaves no room beside the trace, it stands on the trace's end.
        const QString text = words.join(", ");
        const double width = painter.fontMetrics().horizontalAdvance(text) + 4;
        const bool fitsBeside = width <= margin.width() && layout.rowCentres[row] > bottom + 2 * layout.lineHeight;
        const QRectF box(fitsBeside ? x - width / 2 : margin.left() - width,
                         layout.rowCentres[row] - layout.lineHeight / 2.0, width, layout.lineHeight);
        painter.fillRect(box, scene.theme.margin);
        painter.drawText(box, Qt::AlignCenter, text);
    }

    painter.setPen(QPen(scene.theme.text, 1));
    painter.drawLines(
        {QLineF(x, top, x, bottom), QLineF(x - 3, top, x + 3, top), QLineF(x - 3, bottom, x + 3, bottom)});
    painter.drawText(QRectF(margin.left(), margin.top() + 4, margin.width(), layout.lineHeight), Qt::AlignCenter,
                     scene.negativeUp ? "−" : "+");
    const QLocale locale;
    const QString text = !scene.calibrated   ? Tr::tr("%1 uncal.").arg(locale.toString(microvolts, 'g', 3))
                         : microvolts < 1000 ? Tr::tr("%1 µV").arg(locale.toString(microvolts, 'g', 3))
                                             : Tr::tr("%1 mV").arg(locale.toString(microvolts / 1000, 'g', 4));
    painter.drawText(QRectF(margin.left(), bottom + 2, margin.width(), 3 * layout.lineHeight),
                     Qt::AlignHCenter | Qt::TextWordWrap, text);
}

} // namespace ictoscope
