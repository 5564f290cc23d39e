#include "widgets/panels/base/timeaxispanel.h"

#include "engine/core/tr.h"
#include "widgets/panels/signal/signalplots.h"
#include "widgets/panels/trends/trendoverlay.h"

#include <qcustomplot.h>

namespace ictoscope {

TimeAxisPanel::TimeAxisPanel(Workspace& workspace, Range shortest)
    : CustomPlotPanel(workspace), m_range(choiceBox("range", {{Tr::tr("Page"), static_cast<int>(Range::Page)},
                                                              {Tr::tr("Recording"), static_cast<int>(Range::Recording)},
                                                              {Tr::tr("Study"), static_cast<int>(Range::Study)}}))
{
    m_range->setCurrentIndex(static_cast<int>(Range::Recording));
    if (shortest != Range::Page)
        m_range->removeItem(0);
    addChoice(m_range, Tr::tr("Time range"));
    if (shortest == Range::Selection) {
        m_range->setItemData(m_range->currentIndex(), static_cast<int>(shortest));
        m_range->hide();
        connect(&workspace.view(), &View::selectionChanged, this, &Panel::invalidate);
    }
    plot().setCursor(Qt::PointingHandCursor);
    m_pageFrame = new PageFrame(&plot());
    connect(&plot(), &QCustomPlot::afterReplot, this, &TimeAxisPanel::placePageFrame);

    const View* view = &workspace.view();
    connect(view, &View::tracesChanged, this, &Panel::invalidate);
    connect(view, &View::chosenTracesChanged, this, &Panel::invalidate);
    connect(view, &View::pageChanged, this, [this] {
        if (range() == Range::Page || range() == Range::Selection || !isVisible())
            invalidate();
        placePageFrame();
    });
    connect(&workspace, &Workspace::eventsChanged, this, [this] {
        if (!isVisible())
            invalidate();
        if (plot().isVisible())
            plot().layer("overlay")->replot();
    });
    connect(&plot(), &QCustomPlot::afterLayout, this, [this, width = 0]() mutable {
        if (std::exchange(width, plot().width()) != plot().width())
            plot().replot(QCustomPlot::rpQueuedReplot);
    });
    connect(&plot(), &QCustomPlot::mouseMove, this, [this](const QMouseEvent* event) {
        pointAt(event->pos(), event->buttons().testFlag(Qt::LeftButton) && range() != Range::Page);
    });
    connect(&plot(), &QCustomPlot::mousePress, this,
            [this](const QMouseEvent* event) { pointAt(event->pos(), event->button() == Qt::LeftButton); });
}

TimeAxisPanel::Range TimeAxisPanel::range() const
{
    return static_cast<Range>(m_range->currentData().toInt());
}

void TimeAxisPanel::placePageFrame()
{
    const Span page = workspace().view().page();
    const Span shown =
        m_trend.columns.empty() ? Span() : Span{m_trend.columns.front().start, m_trend.columns.back().end};
    if (m_axes.empty() || !page.overlaps(shown) || page.duration() >= 0.7 * shown.duration())
        return m_pageFrame->hide();
    const auto pixelOf = [this](Seconds time) {
        return qRound(m_axes.front()->axis(QCPAxis::atBottom)->coordToPixel(m_trend.positionOf(time)));
    };
    const int top = m_axes.front()->top();
    m_pageFrame->surround({pixelOf(page.start), top, std::max(2, pixelOf(page.end) - pixelOf(page.start)),
                           m_axes.back()->bottom() - top + 1});
}

void TimeAxisPanel::addChoice(QComboBox* box, const QString& name)
{
    addControl(box, name);
    connect(box, &QComboBox::currentIndexChanged, this, &Panel::invalidate);
}

void TimeAxisPanel::refresh()
{
    const View& view = workspace().view();
    const Span span = range() == Range::Page        ? view.page()
                      : range() == Range::Selection ? view.selection().value_or(view.page())
                      : range() == Range::Recording ? view.recording()->span
                                                    : Span{0, workspace().study().duration()};
    const Order wanted = order(span);
    if (wanted.groups.empty()) {
        showHint(noTraceHint());
        return;
    }
    const TrendRequest request = trendRequest(workspace(), span, wanted.groups);
    // Days of signal are not read again for a change that only concerns the drawing.
    if (request == m_request && wanted.recipeKey == m_recipeKey && (m_isComplete || isBusy())) {
        m_groups = wanted.groups;
        if (m_isComplete || m_trend.hasValues())
            present(m_trend, m_isComplete);
        return;
    }

    // Only the last page may stand in for a moment; anything else would be read as what was asked for.
    if (range() != Range::Page || request.groups != m_request.groups || wanted.recipeKey != m_recipeKey) {
        showHint(Tr::tr("Computing…"));
        m_trend = {};
    }
    m_request = request;
    m_recipeKey = wanted.recipeKey;
    m_groups = wanted.groups;
    m_isComplete = false;
    const auto showPart = [this](const Trend& part) { present(part, false); };
    compute(
        [request, wanted, showPart](const Progress& progress, const Job::Post& post) {
            const PartialTrend onPartial = [&](const Trend& part) { post([showPart, part] { showPart(part); }); };
            return wanted.compute ? wanted.compute(request, progress, onPartial)
                                  : computeTrend(request, wanted.recipe, progress, onPartial);
        },
        [this](Trend trend) { present(std::move(trend), true); });
}

void TimeAxisPanel::present(Trend trend, bool isComplete)
{
    m_trend = std::move(trend);
    m_isComplete = isComplete;
    if (!m_trend.hasValues()) {
        if (isComplete)
            showHint(Tr::tr("The signal here is flat or too short. Choose other channels or a longer time range."));
        return;
    }
    m_axes.clear();
    draw();
    auto* margins = new QCPMarginGroup(&plot());
    margins->setParent(m_axes.front());
    for (QCPAxisRect* rect : m_axes) {
        rect->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
        rect->axis(QCPAxis::atBottom)->setTickLabels(rect == m_axes.back());
    }
    showContent();
    replot();
    // Ticks are chosen before the axes are laid out, and need their width.
    for (const auto phase : {QCPLayoutElement::upPreparation, QCPLayoutElement::upMargins, QCPLayoutElement::upLayout})
        plot().plotLayout()->update(phase);
}

QString TimeAxisPanel::sidesText() const
{
    if (m_groups.size() == 1)
        return m_groups.front().title();
    if (m_groups[0].names.size() + m_groups[1].names.size() == 2)
        return Tr::tr("%1 and %2").arg(m_groups[0].title(), m_groups[1].title());
    return Tr::tr("means of %1 left and %2 right channels").arg(m_groups[0].names.size()).arg(m_groups[1].names.size());
}

QCPAxisRect& TimeAxisPanel::addTimeAxes(QCPLayoutGrid& grid)
{
    // Axes that lie one above another share a cell, so that a colour scale can stand beside them all.
    if (m_axes.empty()) {
        auto* stack = new QCPLayoutGrid;
        grid.addElement(0, 0, stack);
        stack->setRowSpacing(0);
    }
    QCPAxisRect& rect = addAxes(*qobject_cast<QCPLayoutGrid*>(grid.element(0, 0)), static_cast<int>(m_axes.size()));
    if (m_axes.empty())
        rect.setMinimumMargins({0, eventStripHeight, 6, 2});
    rect.axis(QCPAxis::atBottom)->setRange(0, static_cast<double>(m_trend.columns.size()));
    addClockTicks(rect, workspace(), m_trend);
    addTrendOverlay(rect, workspace(), m_trend, m_axes.empty());
    m_axes.push_back(&rect);
    return rect;
}

QCPColorScale& TimeAxisPanel::addScale(QCPLayoutGrid& grid, const QString& label, const QCPColorGradient& gradient,
                                       double lowest, double highest)
{
    auto* scale = new QCPColorScale(&plot());
    grid.addElement(0, 1, scale);
    scale->setBarWidth(10);
    scale->setRangeDrag(false);
    scale->setRangeZoom(false);
    scale->setMinimumMargins({0, eventStripHeight, 0, 18});
    scale->setLabel(label);
    scale->setGradient(gradient);
    scale->setDataRange({lowest, std::max(highest, lowest + 1)});
    scale->axis()->setSubTicks(false);
    scale->axis()->setLabelPadding(2);
    scale->axis()->ticker()->setTickCount(4);
    return *scale;
}

void TimeAxisPanel::addMap(QCPAxisRect& rect, QCPColorScale& scale, std::size_t rowCount, double rowHeight,
                           const std::function<double(std::size_t, std::size_t)>& value)
{
    addCells(rect, rowCount, rowHeight, value).setColorScale(&scale);
}

QCPColorMap& TimeAxisPanel::addCells(QCPAxisRect& rect, std::size_t rowCount, double rowHeight,
                                     const std::function<double(std::size_t, std::size_t)>& value)
{
    // Where cells are few, each is entered several times: a map needs two each way, and smoothing would blur large
    // ones.
    const auto columns = static_cast<int>(m_trend.columns.size());
    const auto rows = static_cast<int>(rowCount);
    const int across = std::max(1, 600 / columns);
    const int up = std::max(1, 120 / rows);
    auto* map = new QCPColorMap(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft));
    map->data()->setSize(columns * across, rows * up);
    map->data()->setRange({0.5 / across, columns - 0.5 / across},
                          {(0.5 / up - 0.5) * rowHeight, (rows - 0.5 - 0.5 / up) * rowHeight});
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            const double cell = value(column, row);
            for (int copy = 0; copy < across * up; ++copy)
                map->data()->setCell(column * across + copy % across, row * up + copy / across,
                                     std::isfinite(cell) ? cell : qQNaN());
        }
    }
    // Smoothing keeps a cell that is narrower than a pixel from vanishing.
    map->setInterpolate(true);
    for (QCPAxis* axis : rect.axes())
        axis->grid()->setVisible(false);
    return *map;
}

std::pair<QList<double>, QList<double>> TimeAxisPanel::lineOf(std::size_t group, std::size_t feature) const
{
    return lineOf([&](std::size_t column) { return m_trend.at(column, group, feature); });
}

std::pair<QList<double>, QList<double>> TimeAxisPanel::lineOf(const std::function<double(std::size_t)>& valueOf) const
{
    QList<double> positions;
    QList<double> values;
    for (std::size_t column = 0; column < m_trend.columns.size(); ++column) {
        const auto add = [&](double within, double value) {
            positions << static_cast<double>(column) + within;
            values << value;
        };
        // The line runs on to the ends of its stretch, so that even a lone column shows.
        const double value = valueOf(column);
        if (column == 0 || m_trend.followsGap(column))
            add(0.01, value);
        add(0.5, value);
        if (column + 1 == m_trend.columns.size() || m_trend.followsGap(column + 1)) {
            add(0.99, value);
            add(1, qQNaN());
        }
    }
    return {positions, values};
}

void TimeAxisPanel::pointAt(QPoint pixel, bool clicked)
{
    for (int row = 0; row < std::ssize(m_axes) && m_trend.hasValues(); ++row) {
        if (!m_axes[row]->rect().adjusted(0, row == 0 ? -eventStripHeight : 0, 0, 0).contains(pixel))
            continue;
        const double position = std::max(0.0, m_axes[row]->axis(QCPAxis::atBottom)->pixelToCoord(pixel.x()));
        const double y = m_axes[row]->axis(QCPAxis::atLeft)->pixelToCoord(std::max(pixel.y(), m_axes[row]->top()));
        const Seconds time = m_trend.timeAt(position);
        const std::size_t column = std::min(static_cast<std::size_t>(position), m_trend.columns.size() - 1);
        workspace().hint(workspace().clockAt(time) + "   " + describePoint(column, row, y));
        if (clicked) {
            pointClicked(row, y);
            workspace().view().showTime(time);
        }
    }
}

std::vector<QStringList> TimeAxisPanel::table() const
{
    std::vector<QStringList> rows{QStringList{"recording", "start_s", "end_s", "channels"} + featureHeaders()};
    for (std::size_t column = 0; column < m_trend.columns.size(); ++column) {
        const StudyRecording& entry =
            workspace().study().recordings[workspace().study().recordingAt(m_trend.columns[column].start)];
        const Span span = m_trend.columns[column].shifted(-entry.span.start);
        for (std::size_t group = 0; group < m_trend.groupCount; ++group) {
            QStringList& row =
                rows.emplace_back(QStringList{workspace().masked(entry.recording->fileName()), cellOf(span.start, 12),
                                              cellOf(span.end, 12), m_groups[group].title()});
            for (std::size_t feature = 0; feature < m_trend.featureCount; ++feature)
                row << cellOf(m_trend.at(column, group, feature));
        }
    }
    return rows;
}

} // namespace ictoscope
