#include "widgets/panels/base/modelchartspanel.h"

#include "engine/core/tr.h"
#include "engine/detection/detector.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/theme.h"
#include "widgets/panels/signal/signalplots.h"

#include <qcustomplot.h>

namespace ictoscope {
namespace {

using Style = ChartSeries::Style;

/// Labels an axis with texts, as many as its length has room for. It turns them upright before it leaves any out.
class NameTicker : public QCPAxisTicker {
public:
    NameTicker(QCPAxis* axis, std::map<double, QString> labels) : m_axis(axis), m_labels(std::move(labels)) {}

protected:
    QVector<double> createTickVector(double /*step*/, const QCPRange& range) override
    {
        const QFontMetrics metrics(m_axis->tickLabelFont());
        const bool isAcross = m_axis->orientation() == Qt::Horizontal;
        const double pixelsPerUnit =
            (isAcross ? m_axis->axisRect()->width() : m_axis->axisRect()->height()) / range.size();
        int widest = 0;
        for (const auto& [value, label] : m_labels)
            widest = std::max(widest, metrics.size(0, label).width());
        const bool lieFlat = isAcross && widest + 4 < pixelsPerUnit;
        m_axis->setTickLabelRotation(isAcross && !lieFlat ? -90 : 0);
        QVector<double> ticks;
        for (const auto& [value, label] : m_labels)
            if (range.contains(value) &&
                (ticks.isEmpty() || (value - ticks.back()) * pixelsPerUnit >= metrics.ascent()))
                ticks << value;
        return ticks;
    }

    int getSubTickCount(double /*step*/) override { return 0; }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override
    {
        const int room = m_axis->tickLabelRotation() != 0 ? m_axis->parentPlot()->height() * 3 / 10 : 200;
        if (m_labels.at(tick).contains('\n'))
            return m_labels.at(tick);
        return QFontMetrics(m_axis->tickLabelFont()).elidedText(m_labels.at(tick), Qt::ElideMiddle, room);
    }

private:
    QCPAxis* m_axis;
    std::map<double, QString> m_labels;
};

void setUp(QCPAxis* axis, const ChartAxis& wanted)
{
    axis->setLabel(wanted.title);
    axis->setLabelPadding(1);
    axis->setPadding(1);
    axis->setTickLabelPadding(2);
    axis->setSubTicks(false);
    if (wanted.isLogarithmic) {
        axis->setScaleType(QCPAxis::stLogarithmic);
        axis->setTicker(QSharedPointer<QCPAxisTickerLog>::create());
    } else if (!wanted.labels.empty()) {
        axis->setTicker(QSharedPointer<NameTicker>::create(axis, wanted.labels));
        axis->grid()->setVisible(false);
    } else if (wanted.isWhole) {
        const auto ticker = QSharedPointer<QCPAxisTickerFixed>::create();
        ticker->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
        axis->setTicker(ticker);
    }
    axis->ticker()->setTickCount(axis->orientation() == Qt::Vertical ? 4 : 5);
    if (wanted.range) {
        axis->setRange(wanted.range->first, wanted.range->second);
    } else {
        axis->rescale();
        axis->scaleRange(1.08);
    }
    for (const double value : wanted.guides) {
        auto* line = new QCPItemStraightLine(axis->parentPlot());
        line->setClipAxisRect(axis->axisRect());
        line->setPen(QPen(Theme::current().text, 0, Qt::DashLine));
        for (QCPItemPosition* end : {line->point1, line->point2}) {
            end->setAxes(axis, axis->axisRect()->axis(axis->orientation() == Qt::Vertical ? QCPAxis::atBottom
                                                                                          : QCPAxis::atLeft));
            end->setCoords(value, end == line->point1 ? 1 : 2);
        }
    }
}

QCPAbstractPlottable* addSeries(QCPAxis* x, QCPAxis* y, const ChartSeries& series)
{
    if (series.style == Style::Bars) {
        auto* bars = new QCPBars(x, y);
        bars->setPen(Qt::NoPen);
        bars->setBrush(series.colour);
        bars->setWidth(series.barWidth);
        bars->setBaseValue(series.barBase);
        for (const QPointF point : series.points)
            bars->addData(point.x(), point.y() - series.barBase);
        return bars;
    }
    if (series.style == Style::LyingBars) {
        auto* bars = new QCPBars(y, x);
        bars->setPen(Qt::NoPen);
        bars->setBrush(series.colour);
        bars->setWidth(series.barWidth);
        for (const QPointF point : series.points)
            bars->addData(point.y(), point.x());
        return bars;
    }
    auto* curve = new QCPCurve(x, y);
    curve->setPen(QPen(series.colour, 0, series.style == Style::DashedLine ? Qt::DashLine : Qt::SolidLine));
    if (series.style != Style::Line && series.style != Style::DashedLine) {
        curve->setLineStyle(QCPCurve::lsNone);
        curve->setScatterStyle(series.style == Style::Dots      ? QCPScatterStyle(QCPScatterStyle::ssDisc, 3)
                               : series.style == Style::Crosses ? QCPScatterStyle(QCPScatterStyle::ssCross, 4)
                                                                : QCPScatterStyle(QCPScatterStyle::ssCircle, 7));
    }
    for (const QPointF point : series.points)
        curve->addData(point.x(), point.y());
    return curve;
}

/// Returns the colour scale, where the cells need one.
QCPColorScale* addCells(QCPAxis* x, QCPAxis* y, const Chart& chart, const QFont& font)
{
    const Theme theme = Theme::current();
    const int columns = static_cast<int>(chart.x.labels.size());
    const int rows = static_cast<int>(chart.y.labels.size());
    // A colour map cannot draw a single row or column, so each cell is drawn as four.
    auto* map = new QCPColorMap(x, y);
    map->data()->setSize(2 * columns, 2 * rows);
    map->data()->setRange({-0.25, columns - 0.75}, {-0.25, rows - 0.75});
    for (int column = 0; column < 2 * columns; ++column)
        for (int row = 0; row < 2 * rows; ++row)
            map->data()->setCell(column, row, chart.cells.values[column / 2 * rows + row / 2]);
    for (int cell = 0; cell < chart.cells.texts.size(); ++cell) {
        auto* text = new QCPItemText(x->parentPlot());
        const int column = cell / rows;
        text->setClipAxisRect(x->axisRect());
        text->position->setAxes(x, y);
        text->position->setCoords(column, cell % rows);
        text->setText(chart.cells.texts[cell]);
        text->setColor(theme.text);
        text->setFont(font);
    }
    auto* scale = chart.cells.texts.isEmpty() ? new QCPColorScale(x->parentPlot()) : nullptr;
    if (scale) {
        map->setColorScale(scale);
        scale->setBarWidth(10);
        scale->setLabel(chart.cells.scaleTitle);
        scale->axis()->setSubTicks(false);
    }
    QCPColorGradient gradient;
    gradient.setColorStops({{0, theme.margin}, {1, theme.tint}});
    map->setGradient(gradient);
    map->setDataRange({chart.cells.lowest, std::max(chart.cells.highest, chart.cells.lowest + 1e-6)});
    map->setInterpolate(false);
    return scale;
}

void addChart(QCustomPlot& plot, const Chart& chart, QCPMarginGroup* margins, QFont font)
{
    QCPLayoutGrid& grid = *plot.plotLayout();
    const int column = grid.columnCount();
    auto* rect = new QCPAxisRect(&plot);
    rect->setMinimumMargins({4, 3, 10, 2});
    grid.addElement(1, column, rect);
    grid.setColumnStretchFactor(column, chart.width);
    QCPAxis* x = rect->axis(QCPAxis::atBottom);
    QCPAxis* y = rect->axis(QCPAxis::atLeft);
    for (QCPAxis* axis : {x, y}) {
        axis->setLayer("axes");
        axis->grid()->setLayer("grid");
    }
    if (QCPColorScale* scale = chart.cells.values.empty() ? nullptr : addCells(x, y, chart, font)) {
        grid.addElement(1, column + 1, scale);
        grid.setColumnStretchFactor(column + 1, 0.001);
        rect->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
        scale->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    }

    QCPLegend* legend = nullptr;
    for (const ChartSeries& series : chart.series) {
        if (series.points.empty())
            continue;
        QCPAbstractPlottable* drawn = addSeries(x, y, series);
        if (series.name.isEmpty() || (!chart.legendCorner && !chart.hasLegendBeside))
            continue;
        if (!legend) {
            legend = new QCPLegend;
            if (chart.hasLegendBeside) {
                auto* beside = new QCPLayoutGrid;
                grid.addElement(1, column + 1, beside);
                grid.setColumnStretchFactor(column + 1, 0.001);
                beside->addElement(0, 0, legend);
                beside->addElement(1, 0, new QCPLayoutElement(&plot));
                beside->setRowStretchFactor(0, 0.001);
            } else {
                rect->insetLayout()->addElement(legend, chart.legendCorner);
            }
            rect->insetLayout()->setMargins({3, 3, 3, 3});
            legend->setLayer("legend");
            legend->setIconSize(14, 9);
            legend->setIconTextPadding(3);
            legend->setRowSpacing(-2);
            legend->setMargins({3, 0, 3, 0});
        }
        drawn->setName(series.name);
        drawn->addToLegend(legend);
    }
    setUp(x, chart.x);
    setUp(y, chart.y);

    font.setBold(true);
    grid.addElement(0, column, heading(plot, chart.title, font, Qt::AlignHCenter));
}

} // namespace

ModelChartsPanel::ModelChartsPanel(Workspace& workspace) : CustomPlotPanel(workspace)
{
    plot().setAutoAddPlottableToLegend(false);
    connect(&workspace.results(), &Results::modelChanged, this, &Panel::invalidate);
    connect(&plot(), &QCustomPlot::mousePress, this, [this](const QMouseEvent* event) {
        if (const auto place = placeAt(event->position()); place && event->button() == Qt::LeftButton)
            emit clicked(place->first, place->second);
    });
    connect(&plot(), &QCustomPlot::mouseMove, this, [this](const QMouseEvent* event) {
        QStringList texts;
        if (const auto place = placeAt(event->position()))
            texts << m_charts[place->first].x.textAt(place->second.x())
                  << m_charts[place->first].y.textAt(place->second.y());
        texts.removeAll(QString());
        plot().setToolTip(texts.isEmpty() ? QString() : plainToolTip(texts.join(", ")));
    });
}

std::optional<std::pair<std::size_t, QPointF>> ModelChartsPanel::placeAt(QPointF pixel) const
{
    QCPAxisRect* rect = plot().axisRectAt(pixel);
    const qsizetype chart = plot().axisRects().indexOf(rect);
    if (chart < 0 || chart >= std::ssize(m_charts))
        return std::nullopt;
    return {{static_cast<std::size_t>(chart),
             {rect->axis(QCPAxis::atBottom)->pixelToCoord(pixel.x()),
              rect->axis(QCPAxis::atLeft)->pixelToCoord(pixel.y())}}};
}

QWidget* ModelChartsPanel::plotWidget() const
{
    return &plot();
}

QPoint ModelChartsPanel::pixelOf(std::size_t chart, QPointF point) const
{
    const QCPAxisRect* rect = plot().axisRect(static_cast<int>(chart));
    return QPointF(rect->axis(QCPAxis::atBottom)->coordToPixel(point.x()),
                   rect->axis(QCPAxis::atLeft)->coordToPixel(point.y()))
        .toPoint();
}

void ModelChartsPanel::showCharts(std::function<std::vector<Chart>()> make)
{
    m_make = std::move(make);
    m_charts = m_make();
    plot().clearItems();
    plot().clearPlottables();
    plot().plotLayout()->clear();
    qDeleteAll(plot().findChildren<QCPMarginGroup*>());
    plot().plotLayout()->setRowSpacing(0);
    auto* margins = new QCPMarginGroup(&plot());
    for (const Chart& chart : m_charts)
        addChart(plot(), chart, margins, smallFont(plot()));
    showContent();
    // Names are fitted to the lengths of their axes, which are known only after a first layout.
    plot().replot();
    replot();
}

qsizetype ModelChartsPanel::legibleBarCount() const
{
    return std::max(3, height() / fontMetrics().height() - 7);
}

const Model* ModelChartsPanel::modelOr(const QString& hint)
{
    const Model* model = workspace().results().model();
    if (!model)
        showHint(hint);
    return model;
}

QString ModelChartsPanel::subject() const
{
    const StudyModel* active = workspace().study().activeModel();
    return active ? active->title : QString();
}

const Model* ModelChartsPanel::learnerOr(const QString& hint)
{
    const Model* model = modelOr(hint);
    if (!model || profileOf(*model).learntFrom != LearntFrom::Nobody)
        return model;
    showHint(Tr::tr("This model holds only scores, so there is nothing in it to look into."));
    return nullptr;
}

} // namespace ictoscope
