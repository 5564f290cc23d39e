#include "widgets/panels/signal/bandenergypanel.h"

#include "engine/core/tr.h"
#include "engine/features/bandenergy.h"
#include "engine/features/trendrecipes.h"
#include "widgets/common/theme.h"
#include "widgets/panels/signal/signalplots.h"
#include "widgets/viewer/pagescene.h"

#include <qcustomplot.h>

namespace ictoscope {
namespace {

/// Names the rows of a map, as many as fit.
class ChannelTicker : public QCPAxisTickerText {
public:
    ChannelTicker(const QCPAxis& axis, const std::vector<TraceGroup>& groups) : m_axis(axis)
    {
        for (std::size_t row = 0; row < groups.size(); ++row)
            addTick(static_cast<double>(row), groups[row].title());
    }

private:
    QVector<double> createTickVector(double /*step*/, const QCPRange& /*range*/) override
    {
        const int lineHeight = QFontMetrics(m_axis.tickLabelFont()).ascent();
        const int room = std::max(1, (m_axis.parentPlot()->viewport().height() - 45) / lineHeight);
        QVector<double> rows;
        for (qsizetype row = 0; row < mTicks.size(); row += (mTicks.size() + room - 1) / room)
            rows << static_cast<double>(row);
        return rows;
    }

    const QCPAxis& m_axis;
};

/// A line's colour, as a cell of a table.
class Swatch : public QCPLayoutElement {
public:
    Swatch(QCustomPlot& plot, QColor colour) : QCPLayoutElement(&plot), m_colour(colour) { setMinimumSize(12, 1); }

private:
    void draw(QCPPainter* painter) override
    {
        painter->fillRect(QRect(outerRect().left(), outerRect().center().y() - 1, 12, 3), m_colour);
    }

    QColor m_colour;
};

std::array<double, 4> numbersOf(const TrendSummary& summary)
{
    return {summary.mean, summary.variance, summary.power, summary.geometricMean};
}

} // namespace

BandEnergyPanel::BandEnergyPanel(Workspace& workspace)
    : TimeAxisPanel(workspace, Range::Page), m_transform(choiceBox("bands", {{Tr::tr("Wavelet bands"), "wavelet"},
                                                                             {Tr::tr("FFT bands"), "fft"},
                                                                             {Tr::tr("Clinical bands"), "clinical"}})),
      m_view(choiceBox("view", {})), m_summaries(new QCheckBox(Tr::tr("Summaries"))),
      m_relative(new QCheckBox(Tr::tr("Against each channel's median"))),
      m_lines(choiceBox(
          "lines",
          {{Tr::tr("One plot"), 0}, {Tr::tr("A plot a band, linear"), 1}, {Tr::tr("A plot a band, logarithmic"), 2}}))
{
    setWindowTitle(Tr::tr("Band energy"));
    addChoice(m_transform, Tr::tr("Bands"));
    addChoice(m_view, Tr::tr("Lines or map"));
    addChoice(m_lines, Tr::tr("Whether each band has a plot of its own, and its scale"));
    addControl(m_summaries, Tr::tr("Mean, variance, power and geometric mean of each band over the time range"));
    addControl(m_relative, Tr::tr("Show how far each channel rises above its own median in the time range"));
    m_summaries->setObjectName("summaries");
    m_relative->setObjectName("relative");
    m_relative->setChecked(true);
    for (const QCheckBox* box : {m_summaries, m_relative})
        connect(box, &QCheckBox::toggled, this, &Panel::invalidate);
    for (const QComboBox* box : {m_transform, m_view})
        connect(box, &QComboBox::currentIndexChanged, this, &BandEnergyPanel::updateControls);
    updateControls();
}

QString BandEnergyPanel::transform() const
{
    return m_transform->currentData().toString();
}

int BandEnergyPanel::mappedBand() const
{
    return m_view->currentIndex() - 1;
}

std::vector<Band> BandEnergyPanel::bands() const
{
    return energyBands(bandEnergyRecipe(transform()).settings);
}

QStringList BandEnergyPanel::bandTitles() const
{
    const QStringList clinical{Tr::tr("Delta"), Tr::tr("Theta"), Tr::tr("Alpha"), Tr::tr("Beta"), Tr::tr("Gamma")};
    QStringList titles;
    for (const Band band : bands())
        titles << (transform() == "clinical" ? clinical[titles.size()] + ' ' : QString()) + bandText(band);
    return titles;
}

void BandEnergyPanel::updateControls()
{
    QStringList views{Tr::tr("Lines: all bands")};
    for (const QString& band : bandTitles())
        views << Tr::tr("Channel map: %1").arg(band);
    const QSignalBlocker blocker(m_view);
    while (m_view->count() > views.size())
        m_view->removeItem(m_view->count() - 1);
    m_view->addItems(views.mid(m_view->count()));
    for (int i = 0; i < m_view->count(); ++i)
        m_view->setItemText(i, views[i]);
    m_lines->setVisible(mappedBand() < 0);
    m_summaries->setVisible(mappedBand() < 0);
    m_relative->setVisible(mappedBand() >= 0);
}

TimeAxisPanel::Order BandEnergyPanel::order(Span /*span*/) const
{
    const std::vector<Derivation> traces = tracesToAnalyse(workspace());
    TrendRecipe recipe = bandEnergyRecipe(transform());
    if (mappedBand() >= 0)
        return {eachAlone(traces.size() > 1 ? traces : eegInView(workspace())), recipe, "map " + transform()};
    // With a point on every pixel, the lines run into one another.
    recipe.mostColumns = 360;
    return {allTogether(traces), recipe, transform()};
}

void BandEnergyPanel::draw()
{
    if (mappedBand() < 0 && m_lines->currentIndex() > 0)
        drawEachBand();
    else if (mappedBand() < 0)
        drawLines();
    else
        drawMap();
}

void BandEnergyPanel::drawLines()
{
    QCPLayoutGrid& grid = startPlot(plot(), Tr::tr("Band energy, %1").arg(groups().front().title()));
    const QCPAxisRect& rect = addTimeAxes(grid);
    QCPAxis& energy = *rect.axis(QCPAxis::atLeft);
    energy.setLabel(Tr::tr("Energy (µV²)"));
    const double highest = std::max(1.5F * percentile(trend().values, 1), 1e-9F);
    makeLogarithmic(energy, std::max<double>(percentile(trend().values, 0.01) / 1.5, highest * 1e-7), highest);

    const bool summarises = m_summaries->isChecked() && !trend().summaries.empty();
    QCPLegend* legend = summarises ? nullptr : &addLegend(grid);
    const QStringList titles = bandTitles();
    for (std::size_t band = 0; band < trend().featureCount; ++band) {
        QCPGraph* graph = plot().addGraph(rect.axis(QCPAxis::atBottom), &energy);
        const auto [positions, values] = lineOf(0, band);
        graph->setData(positions, values, true);
        graph->setPen(QPen(seriesColour(band), 1));
        graph->setName(titles[static_cast<qsizetype>(band)]);
        if (legend)
            graph->addToLegend(legend);
    }
    if (summarises)
        drawSummaries(grid);
}

void BandEnergyPanel::drawEachBand()
{
    QCPLayoutGrid& grid = startPlot(plot(), Tr::tr("Band energy in µV², %1").arg(groups().front().title()));
    const QStringList titles = bandTitles();
    auto* margins = new QCPMarginGroup(&plot());
    for (std::size_t band = 0; band < trend().featureCount; ++band) {
        QCPAxisRect& rect = addTimeAxes(grid);
        rect.setMarginGroup(QCP::msLeft, margins);
        rect.axis(QCPAxis::atBottom)->setTickLabels(band + 1 == trend().featureCount);
        QCPAxis& energy = *rect.axis(QCPAxis::atLeft);
        const auto [positions, values] = lineOf(0, band);
        const std::vector<float> own(values.begin(), values.end());
        const double highest = std::fmax(percentile(own, 1), 1e-9);
        if (m_lines->currentIndex() == 2) {
            makeLogarithmic(energy, std::fmax(percentile(own, 0.01) / 1.5, highest * 1e-7), 1.5 * highest);
        } else {
            const double top = roundNumberBelow(0.8 * highest);
            energy.setRange(0, 1.1 * highest);
            setTicks(energy, {{0, {}}, {top, shortNumber(top)}});
        }
        QCPGraph* graph = plot().addGraph(rect.axis(QCPAxis::atBottom), &energy);
        graph->setData(positions, values, true);
        graph->setPen(QPen(seriesColour(band), 1));
        auto* name = new QCPItemText(&plot());
        name->setClipAxisRect(&rect);
        name->position->setType(QCPItemPosition::ptAxisRectRatio);
        name->position->setAxisRect(&rect);
        name->position->setCoords(0.004, 0);
        name->setPositionAlignment(Qt::AlignLeft | Qt::AlignTop);
        name->setFont(smallFont(plot()));
        name->setColor(Theme::current().text);
        name->setBrush(withAlpha(Theme::current().ground, 190));
        name->setText(titles[static_cast<qsizetype>(band)]);
    }
    if (m_summaries->isChecked() && !trend().summaries.empty())
        drawSummaries(grid);
}

void BandEnergyPanel::drawSummaries(QCPLayoutGrid& grid)
{
    auto* cells = new QCPLayoutGrid;
    addBeside(grid, cells);
    cells->setRowSpacing(0);
    cells->setColumnSpacing(0);
    const auto addRow = [&](const QStringList& texts) {
        const int row = cells->rowCount();
        for (int i = 0; i < texts.size(); ++i)
            cells->addElement(row, i + 1, smallText(plot(), texts[i], i == 0 ? Qt::AlignLeft : Qt::AlignRight));
        if (row >= 2)
            cells->addElement(row, 0, new Swatch(plot(), seriesColour(row - 2)));
    };
    addRow({{}, Tr::tr("Mean"), Tr::tr("Variance"), Tr::tr("Power"), Tr::tr("Geom. mean")});
    addRow({{}, "µV²", "µV⁴", "µV⁴", "µV²"});
    QStringList titles = bandTitles();
    for (const TrendSummary& summary : trend().summaries) {
        QStringList texts{titles.takeFirst()};
        for (const double number : numbersOf(summary))
            texts << shortNumber(number);
        addRow(texts);
    }
}

void BandEnergyPanel::drawMap()
{
    const bool isRelative = m_relative->isChecked();
    const Trend shown = isRelative ? againstMedian(trend()) : trend();
    std::vector<float> decibels;
    for (std::size_t column = 0; column < shown.columns.size(); ++column)
        for (std::size_t group = 0; group < shown.groupCount; ++group)
            decibels.push_back(10 * std::log10(shown.at(column, group, mappedBand())));

    QCPLayoutGrid& grid = startPlot(plot(), Tr::tr("Energy by channel, %1").arg(bandTitles()[mappedBand()]));
    QCPAxisRect& rect = addTimeAxes(grid);
    // Against the median, the scale spans at least a tenfold rise, so that an uneventful stretch looks uneventful.
    const float highest = percentile(decibels, 0.995);
    QCPColorScale& scale =
        isRelative ? addScale(grid, Tr::tr("dB re median"), intensityGradient(),
                              std::min(-5.0F, percentile(decibels, 0.1)), std::max(10.0F, highest))
                   : addScale(grid, Tr::tr("dB re 1 µV²"), intensityGradient(), percentile(decibels, 0.02), highest);
    addMap(rect, scale, shown.groupCount, 1,
           [&](std::size_t column, std::size_t row) { return decibels[column * shown.groupCount + row]; });
    QCPAxis& channels = *rect.axis(QCPAxis::atLeft);
    channels.setRange(-0.5, static_cast<double>(shown.groupCount) - 0.5);
    channels.setRangeReversed(true);
    channels.setTicker(QSharedPointer<ChannelTicker>::create(channels, groups()));
}

std::size_t BandEnergyPanel::groupAt(double y) const
{
    return std::clamp<std::int64_t>(std::llround(y), 0, std::ssize(groups()) - 1);
}

QString BandEnergyPanel::describePoint(std::size_t column, int /*row*/, double y) const
{
    // The controls may be ahead of the trend for a moment.
    const QStringList titles = bandTitles();
    if (titles.size() != static_cast<qsizetype>(trend().featureCount))
        return {};
    const std::size_t group = mappedBand() < 0 ? 0 : groupAt(y);
    QStringList parts{groups()[group].title()};
    for (int band = 0; band < titles.size(); ++band)
        if ((mappedBand() < 0 || band == mappedBand()) && std::isfinite(trend().at(column, group, band)))
            parts << Tr::tr("%1: %2 µV²").arg(titles[band], shortNumber(trend().at(column, group, band)));
    return parts.join("   ");
}

void BandEnergyPanel::pointClicked(int /*row*/, double y)
{
    if (mappedBand() >= 0)
        workspace().view().setLitChannels(groups()[groupAt(y)].names);
}

QStringList BandEnergyPanel::featureHeaders() const
{
    QStringList headers = bandNames("energy", bands());
    for (QString& header : headers)
        header += "_Hz_uV2";
    return headers;
}

std::vector<QStringList> BandEnergyPanel::table() const
{
    std::vector<QStringList> rows = TimeAxisPanel::table();
    if (!m_summaries->isChecked() || mappedBand() >= 0)
        return rows;
    const QStringList names{"mean", "variance", "power", "geometric_mean"};
    for (int i = 0; i < names.size(); ++i) {
        QStringList& row = rows.emplace_back(QStringList{names[i], {}, {}, groups().front().title()});
        for (const TrendSummary& summary : trend().summaries)
            row << cellOf(numbersOf(summary)[i]);
    }
    return rows;
}

} // namespace ictoscope
