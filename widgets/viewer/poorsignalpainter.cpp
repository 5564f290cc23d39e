#include "widgets/viewer/pagepainter.h"

#include <QPainter>

namespace ictoscope {

/// A hatched strip under the trace, with the electrode and the fault in words. It leaves the trace itself clear.
void pagepass::poorSignal(QPainter& painter, const PageScene& scene, const PageLayout& layout)
{
    painter.setClipRect(layout.plot);
    painter.setPen(scene.theme.faintText);
    const double height = std::clamp(layout.rowHeight / 4, 2.0, 7.0);
    for (const SceneRecording& entry : scene.recordings) {
        if (!entry.poorStretches)
            continue;
        std::map<int, std::vector<int>> rowsOfChannel;
        std::map<int, QRegion> writtenOnRow;
        for (const PoorStretch& stretch : *entry.poorStretches) {
            const Span span = stretch.span.shifted(entry.span.start);
            if (!span.overlaps(scene.span))
                continue;
            const QString& name = entry.recording->channels()[stretch.channel].name;
            const auto [rows, isNew] = rowsOfChannel.try_emplace(stretch.channel);
            if (isNew)
                rows->second = scene.rowsConcerned({name});
            for (const int row : rows->second) {
                const QRectF band = layout.rowRect(row, span).intersected(layout.plot);
                const QRectF strip(band.left(), band.bottom() - height, std::max(1.0, band.width()), height);
                painter.fillRect(strip, withAlpha(scene.theme.faintText, 40));
                painter.fillRect(strip, QBrush(scene.theme.faintText, Qt::BDiagPattern));
                const QString text = name + ' ' + faultTitle(stretch.fault);
                const QRectF box(band.left() + 2, strip.top() - layout.lineHeight, band.width() - 2, layout.lineHeight);
                const QRect taken = painter.boundingRect(box, Qt::AlignBottom, text).toRect();
                if (layout.rowHeight < layout.lineHeight || taken.width() >= box.width() ||
                    writtenOnRow[row].intersects(taken))
                    continue;
                writtenOnRow[row] += taken;
                painter.drawText(box, Qt::AlignBottom, text);
            }
        }
    }
}

} // namespace ictoscope
