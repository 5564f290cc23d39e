#include "widgets/panels/signal/spectrumpanel.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "engine/features/trendrecipes.h"
#include "widgets/common/theme.h"
#include "widgets/panels/signal/signalplots.h"

#include <qcustomplot.h>

namespace ictoscope {
namespace {

constexpr std::size_t mostLines = 6;
constexpr Seconds shortestStretch = 0.5;
/// Below this, drift makes the peaks.
constexpr Hertz lowestPeak = 1;

Hertz frequencyOfBin(std::size_t bin)
{
    return static_cast<double>(bin) * spectrumBinWidth;
}

QString legendOf(const Trend& spectrum, std::size_t group, const QString& title)
{
    const auto lowest = std::min<std::size_t>(std::lround(lowestPeak / spectrumBinWidth), spectrum.featureCount - 1);
    const std::size_t strongest = strongestFeature(spectrum, group, lowest);
    const std::optional<std::size_t> peak = highestPeak(spectrum, group, lowest);
    const auto hertz = [](std::size_t bin) { return QLocale().toString(frequencyOfBin(bin)); };
    if (!(spectrum.at(0, group, strongest) > 0))
        return title;
    if (peak == strongest)
        return Tr::tr("%1: peak at %2 Hz").arg(title, hertz(strongest));
    return peak ? Tr::tr("%1: most power at %2 Hz, a smaller peak at %3 Hz").arg(title, hertz(strongest), hertz(*peak))
                : Tr::tr("%1: most power at %2 Hz").arg(title, hertz(strongest));
}

void shadeClinicalBands(QCPAxisRect& rect)
{
    QCustomPlot& plot = *rect.parentPlot();
    const Theme theme = Theme::current();
    const auto place = [&](QCPItemPosition* position, Hertz frequency, double height) {
        position->setAxes(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft));
        position->setAxisRect(&rect);
        position->setTypeX(QCPItemPosition::ptPlotCoords);
        position->setTypeY(QCPItemPosition::ptAxisRectRatio);
        position->setCoords(frequency, height);
    };
    const std::vector<Band> bands = bandsBetween({0.5, 4, 8, 13, 30});
    for (int i = 0; i < std::ssize(bands); ++i) {
        auto* shade = new QCPItemRect(&plot);
        shade->setClipAxisRect(&rect);
        shade->setLayer("background");
        shade->setPen(Qt::NoPen);
        shade->setBrush(withAlpha(theme.grid, i % 2 == 0 ? 0 : 80));
        place(shade->topLeft, bands[i].low, 0);
        place(shade->bottomRight, bands[i].high, 1);
        auto* letter = new QCPItemText(&plot);
        letter->setClipAxisRect(&rect);
        letter->setText(QStringView(u"δθαβ")[i]);
        letter->setColor(theme.faintText);
        letter->setPositionAlignment(Qt::AlignHCenter | Qt::AlignTop);
        place(letter->position, (bands[i].low + bands[i].high) / 2, 0);
    }
}

} // namespace

SpectrumPanel::SpectrumPanel(Workspace& workspace)
    : CustomPlotPanel(workspace), m_highest(choiceBox("highest", {})),
      m_scale(choiceBox("scale", {{Tr::tr("Logarithmic"), true}, {Tr::tr("Linear"), false}}))
{
    setWindowTitle(Tr::tr("Spectrum"));
    for (const Hertz highest : {30, 70, 150, 500})
        m_highest->addItem(bandText({0, highest}), highest);
    addControl(m_highest, Tr::tr("Frequencies"));
    addControl(m_scale, Tr::tr("Power scale"));
    for (const QComboBox* box : {m_highest, m_scale})
        connect(box, &QComboBox::currentIndexChanged, this, &Panel::invalidate);
    const View* view = &workspace.view();
    for (const auto change : {&View::tracesChanged, &View::chosenTracesChanged, &View::selectionChanged})
        connect(view, change, this, &Panel::invalidate);
    connect(view, &View::pageChanged, this, [this, view] {
        if (!view->selection())
            invalidate();
    });
    connect(&plot(), &QCustomPlot::mouseMove, this, [this](const QMouseEvent* event) { describe(event->pos()); });
}

void SpectrumPanel::refresh()
{
    const View& view = workspace().view();
    const Span span = view.selection().value_or(view.page());
    const std::vector<Derivation> traces = tracesToAnalyse(workspace());
    if (traces.empty() || span.duration() < shortestStretch) {
        showHint(traces.empty() ? noTraceHint() : Tr::tr("Drag over at least half a second of the traces."));
        return;
    }
    Hertz highest = 0;
    for (const Derivation& trace : traces)
        highest = std::max(highest, view.recording()->recording->channels()[trace.channel].rate / 2);
    highest = std::min(highest, m_highest->currentData().toDouble());

    const std::vector<TraceGroup> groups = traces.size() <= mostLines ? eachAlone(traces) : bySide(traces);
    const QString title = (view.selection() ? Tr::tr("Spectrum of the selection, %1 from %2, unfiltered")
                                            : Tr::tr("Spectrum of the page, %1 from %2, unfiltered"))
                              .arg(durationText(span.duration()), workspace().clockAt(span.start));
    compute([request = trendRequest(workspace(), span, groups), recipe = spectrumRecipe(highest, span.duration())](
                const Progress& progress) { return computeTrend(request, recipe, progress); },
            [this, groups, title](Trend spectrum) {
                m_spectrum = std::move(spectrum);
                m_groups = groups;
                if (percentile(m_spectrum.values, 1) > 0)
                    draw(title);
                else
                    showHint(Tr::tr("The signal here is flat or too short. Select another stretch or other channels."));
            });
}

void SpectrumPanel::draw(const QString& title)
{
    QCPLayoutGrid& grid = startPlot(plot(), title);
    QCPAxisRect& rect = addAxes(grid, 0);
    QCPAxis& frequency = *rect.axis(QCPAxis::atBottom);
    QCPAxis& density = *rect.axis(QCPAxis::atLeft);
    const Hertz highest = frequencyOfBin(m_spectrum.featureCount - 1);
    const Hertz spacing = highest <= 35 ? 5 : highest <= 100 ? 10 : highest <= 200 ? 25 : 50;
    QMap<double, QString> ticks;
    for (int i = 0; i * spacing <= highest; ++i)
        ticks[i * spacing] = Tr::tr("%1 Hz").arg(shortNumber(i * spacing));
    setTicks(frequency, ticks);
    frequency.setRange(0, highest);
    rect.setMinimumMargins({0, 4, 22, 2});
    density.setLabel(Tr::tr("Power (µV²/Hz)"));
    const double top = percentile(m_spectrum.values, 1);
    if (m_scale->currentData().toBool()) {
        makeLogarithmic(density, std::max(percentile(m_spectrum.values, 0.02) / 2.0, top * 1e-8), top * 2);
    } else {
        density.setRange(0, top * 1.1);
        density.ticker()->setTickCount(3);
    }
    shadeClinicalBands(rect);

    QCPLegend& legend = addLegend(grid);
    const bool hasOwnSides = m_groups.size() == 1 || (m_groups.size() == 2 && m_groups[0].side != m_groups[1].side);
    for (std::size_t group = 0; group < m_groups.size(); ++group) {
        QCPGraph* graph = plot().addGraph(&frequency, &density);
        // The first bin holds what is left of each window's mean.
        for (std::size_t bin = 1; bin < m_spectrum.featureCount; ++bin)
            if (const float value = m_spectrum.at(0, group, bin); value > 0)
                graph->addData(frequencyOfBin(bin), value);
        graph->setPen(QPen(hasOwnSides ? Theme::current().ofSide(m_groups[group].side) : seriesColour(group), 1));
        graph->setName(legendOf(m_spectrum, group, m_groups[group].title()));
        graph->addToLegend(&legend);
    }
    replot();
}

void SpectrumPanel::describe(QPoint pixel)
{
    const QCPAxisRect* rect = plot().axisRectAt(pixel);
    if (!rect || m_spectrum.values.empty())
        return;
    const auto bin = static_cast<std::size_t>(
        std::llround(std::max(0.0, rect->axis(QCPAxis::atBottom)->pixelToCoord(pixel.x())) / spectrumBinWidth));
    QStringList parts{Tr::tr("%1 Hz").arg(QLocale().toString(frequencyOfBin(bin)))};
    for (std::size_t group = 0; group < m_groups.size() && bin < m_spectrum.featureCount; ++group)
        if (const float value = m_spectrum.at(0, group, bin); value > 0)
            parts << Tr::tr("%1: %2 µV²/Hz").arg(m_groups[group].title(), shortNumber(value));
    workspace().hint(parts.join("   "));
}

std::vector<QStringList> SpectrumPanel::table() const
{
    std::vector<QStringList> rows{{"frequency_Hz"}};
    for (const TraceGroup& group : m_groups)
        rows.front() << group.title() + " (uV2/Hz)";
    for (std::size_t bin = 0; bin < m_spectrum.featureCount; ++bin) {
        QStringList& row = rows.emplace_back(cellOf(frequencyOfBin(bin)));
        for (std::size_t group = 0; group < m_groups.size(); ++group)
            row << cellOf(m_spectrum.at(0, group, bin));
    }
    return rows;
}

} // namespace ictoscope
