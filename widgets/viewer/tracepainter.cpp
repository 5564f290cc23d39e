#include "widgets/viewer/pagepainter.h"

#include <QPainter>

#include <cmath>

namespace ictoscope {
namespace {

/// Whether to draw each pixel's range of samples rather than a smooth line through them. The line is finer to the eye
/// up to about eight samples a pixel, but costs too much on a page of very many.
bool isDense(double samples, double pixels, std::size_t rowCount)
{
    return samples > pixels * (samples * static_cast<double>(rowCount) > 130'000 ? 2.5 : 8);
}

/// From a value to its height on the page.
struct Scale {
    double centre;
    double baseline;
    double pixelsPerUnit;

    double yOf(float value) const { return std::clamp(centre + (value - baseline) * pixelsPerUnit, -1e4, 3e4); }
};

/// A drawing gets whole eighths of a unit, which no printer can tell from more and which take a third of the bytes.
void drawPoints(QPainter& painter, const QPolygonF& points)
{
    constexpr int steps = 8;
    if (painter.pen().isCosmetic())
        return painter.drawPolyline(points);
    painter.save();
    painter.scale(1.0 / steps, 1.0 / steps);
    QPen pen = painter.pen();
    pen.setWidthF(pen.widthF() * steps);
    painter.setPen(pen);
    painter.drawPolyline(QTransform::fromScale(steps, steps).map(points).toPolygon());
    painter.restore();
}

void drawLine(QPainter& painter, const QPolygonF& points, double devicePixels)
{
    drawPoints(painter, points);
    // Qt's quick pen is one device pixel wide, which is too faint on a dense screen.
    if (devicePixels >= 1.5)
        painter.drawPolyline(points.translated(0.7 / devicePixels, 0.7 / devicePixels));
}

void drawSamples(QPainter& painter, const TraceSamples& piece, const PageLayout& layout, const Scale& scale,
                 double devicePixels)
{
    const std::size_t first = std::max<std::size_t>(piece.indexAt(layout.span.start), 1) - 1;
    const std::size_t end = std::min(piece.indexAt(layout.span.end) + 1, piece.values.size());
    const double pixelsPerSecond = layout.plot.width() / layout.span.duration();
    QPolygonF points;
    points.reserve(static_cast<qsizetype>(end - first));
    for (std::size_t i = first; i < end; ++i) {
        const Seconds time = piece.start + static_cast<double>(i) / piece.rate - layout.span.start;
        points.append({layout.plot.left() + time * pixelsPerSecond, scale.yOf(piece.values[i])});
    }
    drawLine(painter, points, devicePixels);
}

void drawEnvelope(QPainter& painter, const Envelope& envelope, const QRectF& area, const Scale& scale)
{
    QPolygonF points;
    const double columnWidth = area.width() / static_cast<double>(envelope.low.size());
    for (std::size_t column = 0; column <= envelope.low.size(); ++column) {
        if (column == envelope.low.size() || envelope.low[column] > envelope.high[column]) {
            drawPoints(painter, std::exchange(points, {}));
            continue;
        }
        const double x = area.left() + (static_cast<double>(column) + 0.5) * columnWidth;
        QPointF from(x, scale.yOf(envelope.low[column]));
        QPointF to(x, scale.yOf(envelope.high[column]));
        if (!points.isEmpty() && std::abs(points.last().y() - to.y()) < std::abs(points.last().y() - from.y()))
            std::swap(from, to);
        points << from << to;
    }
}

/// One column of the envelope for each pixel of `area`, which like `scale` is in the image's own pixels.
void writeEnvelope(QImage& image, const Envelope& envelope, const QRect& area, const Scale& scale, QRgb colour,
                   int thickness)
{
    const std::ptrdiff_t stride = image.bytesPerLine() / static_cast<int>(sizeof(QRgb));
    auto* pixels = reinterpret_cast<QRgb*>(image.bits()) + area.left();
    const auto slope = static_cast<float>(scale.pixelsPerUnit);
    const auto baseline = static_cast<float>(scale.baseline);
    const auto centre = static_cast<float>(scale.centre);
    const auto above = static_cast<float>(area.top() - thickness);
    const auto below = static_cast<float>(area.bottom() + 1);
    const auto yOf = [&](float value) {
        return static_cast<int>(std::clamp(centre + (value - baseline) * slope, above, below));
    };
    const std::vector<float>& uppers = slope > 0 ? envelope.low : envelope.high;
    const std::vector<float>& lowers = slope > 0 ? envelope.high : envelope.low;
    // Before the first column and after a gap, these two ask for no joining.
    int lastTop = area.top() - thickness;
    int lastBottom = area.bottom() + 1;
    for (int column = 0; column < area.width(); ++column) {
        if (envelope.low[column] > envelope.high[column]) {
            lastTop = area.top() - thickness;
            lastBottom = area.bottom() + 1;
            continue;
        }
        const int top = yOf(uppers[column]);
        const int bottom = yOf(lowers[column]);
        // Each span reaches to the one before it, so the trace never breaks.
        const int from = std::max(area.top(), std::min(top, lastBottom + 1));
        const int to = std::min(area.bottom(), std::max(bottom, lastTop - 1) + thickness - 1);
        QRgb* pixel = pixels + from * stride + column;
        for (int y = from; y <= to; ++y, pixel += stride)
            *pixel = colour;
        lastTop = top;
        lastBottom = bottom;
    }
}

} // namespace

void pagepass::traces(QPainter& painter, QImage* image, const PageScene& scene, const PageLayout& layout)
{
    if (!scene.page || scene.page->rows.size() != scene.rows.size())
        return;
    painter.setClipRect(layout.plot);
    painter.setRenderHint(QPainter::Antialiasing);
    const double ratio = image ? image->devicePixelRatio() : 1;
    const QRect deviceArea = QRectF(QPointF(layout.plot.topLeft()) * ratio, QSizeF(layout.plot.size()) * ratio)
                                 .toRect()
                                 .intersected(image ? image->rect() : layout.whole);
    // A drawing can be enlarged, so it keeps more detail than its nominal pixels hold.
    const int columns = image ? deviceArea.width() : 3 * layout.plot.width();
    for (std::size_t index = 0; index < scene.rows.size() && columns > 0; ++index) {
        const SceneRow& row = scene.rows[index];
        const PageRow& samples = scene.page->rows[index];
        const QColor colour = row.bad ? scene.theme.badTrace : scene.colourOf(row);
        const Scale scale{layout.rowCentres[index], samples.baseline,
                          (scene.negativeUp ? 1 : -1) * row.gainFactor / scene.microvoltsPerPixel};
        painter.setPen(QPen(colour, image ? 0 : 0.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        Envelope envelope = samples.envelope.resampled(scene.page->span, scene.span, columns);
        bool hasEnvelope = !samples.envelope.low.empty();
        for (const TraceSamples& piece : samples.pieces) {
            const bool dense = isDense(piece.rate * scene.span.duration(), columns, scene.rows.size());
            if (dense)
                envelope.add(piece, piece.span(), scene.span);
            else if (piece.span().overlaps(scene.span))
                drawSamples(painter, piece, layout, scale, ratio);
            hasEnvelope = hasEnvelope || dense;
        }
        if (hasEnvelope && image)
            writeEnvelope(*image, envelope, deviceArea,
                          {scale.centre * ratio, scale.baseline, scale.pixelsPerUnit * ratio}, colour.rgb(),
                          std::max(1, static_cast<int>(std::lround(ratio))));
        else if (hasEnvelope)
            drawEnvelope(painter, envelope, layout.plot, scale);
    }
}

} // namespace ictoscope
