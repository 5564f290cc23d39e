#include "engine/study/overlay.h"
#include "widgets/viewer/pagepainter.h"

#include <QPainter>

namespace ictoscope {
namespace {

/// Calls `paint` with each run of columns that have the same shade.
template <typename Shade, typename Paint>
void forEachRun(std::span<const float> columns, const Shade& shadeOf, const Paint& paint)
{
    for (std::size_t first = 0, end = 0; first < columns.size(); first = end) {
        const auto shade = shadeOf(columns[first]);
        while (end < columns.size() && (columns[end] == columns[first] || shadeOf(columns[end]) == shade))
            ++end;
        paint(static_cast<double>(first), static_cast<double>(end - first), shade);
    }
}

void paintLane(QPainter& painter, const PageScene& scene, const PageLayout& layout, std::span<const float> columns)
{
    const QRectF lane = QRectF(layout.lane).adjusted(0, 4, 0, 0);
    painter.fillRect(lane, scene.theme.gap);
    forEachRun(columns, std::identity(), [&](double x, double width, float probability) {
        if (probability < 0)
            return;
        const QRectF column(lane.left() + x, lane.top(), width, lane.height());
        const double top = std::min(lane.bottom() - 2, lane.bottom() - probability * lane.height());
        painter.fillRect(column, scene.theme.ground);
        painter.fillRect(QRectF(column.left(), top, width, lane.bottom() - top), withAlpha(scene.theme.detection, 60));
        painter.fillRect(QRectF(column.left(), top, width, 1), scene.theme.detection);
    });
    painter.fillRect(QRectF(lane.left(), lane.center().y(), lane.width(), 1), withAlpha(scene.theme.faintText, 60));
    painter.setPen(scene.theme.detection);
    painter.drawText(QRectF(0, lane.top(), lane.left() - 6, lane.height()),
                     Qt::AlignRight | Qt::AlignVCenter | Qt::TextWordWrap, scene.laneTitle);
    painter.setPen(scene.theme.faintText);
    const QRectF scale(lane.right() + 4, lane.top() - 2, 40, lane.height() + 4);
    painter.drawText(scale, Qt::AlignTop, "100");
    painter.drawText(scale, Qt::AlignBottom, "0");
}

} // namespace

void pagepass::probabilities(QPainter& painter, const PageScene& scene, const PageLayout& layout)
{
    if (scene.laneTitle.isEmpty() || !scene.showsOverlay)
        return;
    std::vector<Derivation> traces;
    traces.reserve(scene.rows.size());
    for (const SceneRow& row : scene.rows)
        traces.push_back(row.trace);
    Overlay overlay(scene.span, layout.plot.width(), traces);
    for (const SceneRecording& entry : scene.recordings)
        if (entry.scan)
            overlay.add(*entry.scan, entry.span.start);

    QRegion detected;
    for (const Span span : scene.detected)
        detected += layout.columnRect(span).toAlignedRect();
    painter.setClipRegion(detected);
    // From a half to 1 in even steps; -1 below that.
    const auto gradeOf = [](float score) {
        return score > 0.5F ? std::min(static_cast<int>((2 * score - 1) * Theme::tintGrades), Theme::tintGrades - 1)
                            : -1;
    };
    for (int row = 0; row < std::ssize(traces) && !detected.isEmpty(); ++row) {
        const QRectF band = layout.rowRect(row, scene.span).adjusted(0, 0.5, 0, -0.5);
        forEachRun(overlay.ofTrace(row), gradeOf, [&](double x, double width, int grade) {
            if (grade >= 0)
                painter.fillRect(QRectF(band.left() + x, band.top(), width, band.height()),
                                 scene.theme.ictalTint(grade));
        });
    }
    // A trace shows the verdicts on its other contact too, but not where it is itself missing.
    for (const StudyEvent& event : scene.events)
        for (const int row :
             event.kind == StudyEvent::Kind::Dropout ? scene.rowsConcerned(event.mark.channels) : std::vector<int>())
            painter.fillRect(layout.rowRect(row, event.span), scene.theme.ground);
    painter.setClipping(false);
    paintLane(painter, scene, layout, overlay.pooled());
}

} // namespace ictoscope
