#include "widgets/panels/signal/spectrogrampanel.h"

#include "engine/core/tr.h"
#include "engine/features/trendrecipes.h"
#include "widgets/common/theme.h"
#include "widgets/panels/signal/signalplots.h"

#include <qcustomplot.h>

namespace ictoscope {
namespace {

Hertz frequencyOf(std::size_t bin)
{
    return static_cast<double>(bin) * spectrogramBinWidth;
}

} // namespace

SpectrogramPanel::SpectrogramPanel(Workspace& workspace)
    : TimeAxisPanel(workspace, Range::Page), m_highest(choiceBox("highest", {})),
      m_view(choiceBox("view", {{Tr::tr("Power"), false}, {Tr::tr("Left against right"), true}}))
{
    setWindowTitle(Tr::tr("Spectrogram"));
    for (const Hertz highest : {20, 30, 60, 120, 240})
        m_highest->addItem(bandText({0, highest}), highest);
    m_highest->setCurrentIndex(1);
    addChoice(m_highest, Tr::tr("Frequencies"));
    addChoice(m_view, Tr::tr("Power or asymmetry"));
}

TimeAxisPanel::Order SpectrogramPanel::order(Span span) const
{
    const TrendRecipe recipe = spectrogramRecipe(m_highest->currentData().toDouble(), span.duration());
    return {bySide(tracesToAnalyse(workspace())), recipe, m_highest->currentText()};
}

void SpectrogramPanel::draw()
{
    m_view->setEnabled(groups().size() == 2);
    if (groups().size() != 2)
        m_view->setCurrentIndex(0);
    if (m_view->currentData().toBool())
        drawAsymmetry();
    else
        drawPower();
}

QCPAxisRect& SpectrogramPanel::addFrequencyAxes(QCPLayoutGrid& grid, const QString& label)
{
    QCPAxisRect& rect = addTimeAxes(grid);
    QCPAxis& axis = *rect.axis(QCPAxis::atLeft);
    const Hertz highest = frequencyOf(trend().featureCount - 1);
    const Hertz spacing = highest <= 30 ? 10 : highest / 3;
    QMap<double, QString> ticks;
    for (int i = 1; i * spacing <= highest; ++i)
        ticks[i * spacing] = Tr::tr("%1 Hz").arg(shortNumber(i * spacing));
    setTicks(axis, ticks);
    axis.setRange(0, highest);
    axis.setLabel(label);
    return rect;
}

void SpectrogramPanel::drawPower()
{
    QCPLayoutGrid& grid = startPlot(plot(), Tr::tr("Spectrogram, %1").arg(sidesText()));
    std::vector<float> positive = trend().values;
    std::erase(positive, 0.0F);
    // What a recorder's own filter has removed must not use up the colours.
    const double widestDecibels = frequencyOf(trend().featureCount) < 50 ? 45 : 65;
    const double highest = 10 * std::log10(percentile(positive, 0.995));
    const double lowest = std::max<double>(10 * std::log10(percentile(positive, 0.05)), highest - widestDecibels);
    QCPColorScale& scale = addScale(grid, Tr::tr("dB re 1 µV²/Hz"), intensityGradient(), lowest, highest);
    for (std::size_t group = 0; group < groups().size(); ++group)
        addMap(addFrequencyAxes(grid, groups().size() > 1 ? groups()[group].title() : Tr::tr("Frequency")), scale,
               trend().featureCount, spectrogramBinWidth,
               [&](std::size_t column, std::size_t bin) { return 10 * std::log10(trend().at(column, group, bin)); });
}

void SpectrogramPanel::drawAsymmetry()
{
    QCPLayoutGrid& grid =
        startPlot(plot(), Tr::tr("Asymmetry of power, (left − right) / (left + right), %1").arg(sidesText()));
    const Theme theme = Theme::current();
    QCPColorGradient gradient;
    gradient.setColorStops({{0, theme.right}, {0.42, theme.ground}, {0.58, theme.ground}, {1, theme.left}});
    gradient.setNanHandling(QCPColorGradient::nhNanColor);
    gradient.setNanColor(theme.gap);
    QCPColorScale& scale = addScale(grid, {}, gradient, -80, 80);
    setTicks(*scale.axis(), {{-70, Tr::tr("70% right")}, {0, Tr::tr("Equal")}, {70, Tr::tr("70% left")}});
    const Trend shares = asymmetry(trend());
    addMap(addFrequencyAxes(grid, Tr::tr("Frequency")), scale, shares.featureCount, spectrogramBinWidth,
           [&](std::size_t column, std::size_t bin) { return shares.at(column, 0, bin); });
}

QStringList SpectrogramPanel::featureHeaders() const
{
    QStringList headers;
    for (std::size_t bin = 0; bin < trend().featureCount; ++bin)
        headers << QString("uV2_per_Hz_at_%1").arg(frequencyOf(bin));
    return headers;
}

QString SpectrogramPanel::describePoint(std::size_t column, int /*row*/, double y) const
{
    const auto bin =
        std::min<std::size_t>(std::llround(std::max(0.0, y) / spectrogramBinWidth), trend().featureCount - 1);
    QStringList parts{Tr::tr("%1 Hz").arg(shortNumber(frequencyOf(bin)))};
    for (std::size_t group = 0; group < groups().size(); ++group)
        if (const float density = trend().at(column, group, bin); density > 0)
            parts << Tr::tr("%1: %2 µV²/Hz").arg(groups()[group].title(), shortNumber(density));
    return parts.join("   ");
}

} // namespace ictoscope
