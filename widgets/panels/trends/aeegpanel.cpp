#include "widgets/panels/trends/aeegpanel.h"

#include "engine/core/tr.h"
#include "engine/features/trendrecipes.h"
#include "widgets/common/theme.h"
#include "widgets/panels/signal/signalplots.h"

#include <qcustomplot.h>

namespace ictoscope {

AeegPanel::AeegPanel(Workspace& workspace) : TimeAxisPanel(workspace, Range::Recording)
{
    setWindowTitle(Tr::tr("aEEG"));
}

TimeAxisPanel::Order AeegPanel::order(Span /*span*/) const
{
    return {bySide(tracesToAnalyse(workspace())), aeegRecipe()};
}

void AeegPanel::draw()
{
    QCPLayoutGrid& grid =
        startPlot(plot(), Tr::tr("Amplitude-integrated EEG (µV peak to peak, 2–15 Hz), %1").arg(sidesText()));
    const double top = aeegHeight(std::max(100.0F, 1.1F * percentile(trend().values, 1)));
    for (std::size_t group = 0; group < groups().size(); ++group) {
        const QCPAxisRect& rect = addTimeAxes(grid);
        QCPAxis& amplitude = *rect.axis(QCPAxis::atLeft);
        amplitude.setRange(0, top);
        amplitude.setLabel(groups().size() > 1 ? groups()[group].title() : Tr::tr("Amplitude (µV)"));
        QMap<double, QString> ticks;
        for (const int microvolts : {5, 10, 25, 50, 100, 250, 500, 1000, 10000}) {
            const bool isMinor = microvolts != 10 && microvolts != 100 && microvolts < 1000;
            const bool hasRoom = plot().height() / static_cast<double>(groups().size()) / top > 55;
            ticks[aeegHeight(microvolts)] = isMinor && !hasRoom ? QString() : shortNumber(microvolts);
        }
        setTicks(amplitude, ticks);

        const QColor colour = Theme::current().ofSide(groups()[group].side);
        std::array<QCPGraph*, 2> margins{};
        for (const std::size_t margin : {0, 1}) {
            auto [positions, heights] = lineOf(group, margin);
            std::ranges::transform(heights, heights.begin(), aeegHeight);
            margins[margin] = plot().addGraph(rect.axis(QCPAxis::atBottom), &amplitude);
            margins[margin]->setData(positions, heights, true);
            margins[margin]->setPen(QPen(colour, 1));
        }
        margins[1]->setBrush(withAlpha(colour, 130));
        margins[1]->setChannelFillGraph(margins[0]);
    }
}

QStringList AeegPanel::featureHeaders() const
{
    return {"lower_margin_uV", "upper_margin_uV"};
}

QString AeegPanel::describePoint(std::size_t column, int /*row*/, double /*y*/) const
{
    QStringList parts;
    for (std::size_t group = 0; group < groups().size(); ++group)
        if (std::isfinite(trend().at(column, group, 0)))
            parts << Tr::tr("%1: %2–%3 µV")
                         .arg(groups()[group].title(), shortNumber(trend().at(column, group, 0)),
                              shortNumber(trend().at(column, group, 1)));
    return parts.join("   ");
}

} // namespace ictoscope
