#include "widgets/panels/signal/timefrequencypanel.h"

#include "engine/core/tr.h"
#include "engine/features/trendrecipes.h"
#include "widgets/common/theme.h"
#include "widgets/panels/signal/signalplots.h"
#include "widgets/workspace/workspace.h"

#include <qcustomplot.h>

namespace ictoscope {
namespace {

enum BaselineKind : int { Background, JustBefore, Chosen };

} // namespace

TimeFrequencyPanel::TimeFrequencyPanel(Workspace& workspace)
    : TimeAxisPanel(workspace, Range::Selection),
      m_baseline(choiceBox("timeFrequencyBaseline", {{Tr::tr("Against the study's background"), Background},
                                                     {Tr::tr("Against the 10 s before"), JustBefore},
                                                     {Tr::tr("Against the stretch now selected"), Chosen}})),
      m_highest(choiceBox("timeFrequencyRange",
                          {{Tr::tr("All frequencies"), 1e9}, {bandText({0, 100}), 100}, {bandText({0, 30}), 30}}))
{
    // On the scalp, a seizure's rhythm would be a few pixels at the foot of the whole range.
    if (const StudyRecording* entry = workspace.view().recording(); entry && isScalpRecording(*entry->recording))
        m_highest->setCurrentIndex(m_highest->count() - 1);
    addChoice(m_baseline, Tr::tr("What the power is compared with"));
    addChoice(m_highest, Tr::tr("Frequencies"));
    connect(m_baseline, &QComboBox::activated, this, &TimeFrequencyPanel::chooseBaseline);
    workspace.onChange(StudyPart::Recordings, m_baseline, [this] { m_baseline->setCurrentIndex(Background); });
}

void TimeFrequencyPanel::chooseBaseline()
{
    if (m_baseline->currentIndex() != Chosen)
        return;
    m_chosenBaseline = workspace().view().selection().value_or(workspace().view().page());
    workspace().hint(Tr::tr("This stretch is now the baseline. Select another one to compare with it."));
    invalidate();
}

std::vector<Span> TimeFrequencyPanel::baselineFor(Span span) const
{
    if (m_baseline->currentIndex() != Background)
        return {m_baseline->currentIndex() == Chosen ? m_chosenBaseline : Span{span.start - 10, span.start}};
    const Study& study = workspace().study();
    const std::size_t index = study.recordingAt(span.centre());
    std::vector<Span> spans;
    for (const BaselineStretch& stretch :
         backgroundBeside(workspace(), index, span.shifted(-study.recordings[index].span.start)))
        spans.push_back(stretch.span.shifted(
            std::ranges::find(study.recordings, stretch.recording, &StudyRecording::recording)->span.start));
    return spans;
}

Hertz TimeFrequencyPanel::highest() const
{
    Hertz lowestRate = 2 * m_highest->currentData().toDouble();
    for (const Derivation& trace : tracesToAnalyse(workspace()))
        lowestRate = std::min(lowestRate, workspace().view().recording()->recording->channels()[trace.channel].rate);
    return lowestRate / 2;
}

TimeAxisPanel::Order TimeFrequencyPanel::order(Span span) const
{
    Order wanted{.groups = bySide(tracesToAnalyse(workspace())), .recipeKey = QString::number(highest())};
    std::vector<TrendRequest> baseline;
    for (const Span stretch : baselineFor(span)) {
        if (TrendRequest request = trendRequest(workspace(), stretch, wanted.groups); !request.sources.empty())
            baseline.push_back(std::move(request));
        wanted.recipeKey += QString(" %1 %2").arg(stretch.start, 0, 'f').arg(stretch.end, 0, 'f');
    }
    wanted.compute = [baseline, top = highest()](const TrendRequest& request, const Progress& progress,
                                                 const PartialTrend&) {
        return timeFrequencyOf(request, baseline, top, progress);
    };
    return wanted;
}

void TimeFrequencyPanel::draw()
{
    QCPLayoutGrid& grid = startPlot(plot(), Tr::tr("Power against the baseline, %1").arg(sidesText()));
    const double reach = std::fmax(
        10, 5 * std::ceil(std::fmax(percentile(trend().values, 0.99), -percentile(trend().values, 0.05)) / 5));
    QCPColorScale& scale = addScale(grid, Tr::tr("dB"), signedGradient(), -reach, reach);
    const Hertz binWidth = timeFrequencyBinWidth(highest());
    for (std::size_t group = 0; group < groups().size(); ++group) {
        QCPAxisRect& rect = addTimeAxes(grid);
        QCPAxis& axis = *rect.axis(QCPAxis::atLeft);
        axis.setRange(0, binWidth * static_cast<double>(trend().featureCount - 1));
        axis.setLabel(groups().size() > 1 ? Tr::tr("%1 (Hz)").arg(groups()[group].title()) : Tr::tr("Hz"));
        axis.ticker()->setTickCount(3);
        addMap(rect, scale, trend().featureCount, binWidth,
               [&](std::size_t column, std::size_t bin) { return trend().at(column, group, bin); });
    }
}

QStringList TimeFrequencyPanel::featureHeaders() const
{
    QStringList headers;
    for (std::size_t bin = 0; bin < trend().featureCount; ++bin)
        headers << QString("dB_at_%1").arg(timeFrequencyBinWidth(highest()) * static_cast<double>(bin));
    return headers;
}

QString TimeFrequencyPanel::describePoint(std::size_t column, int row, double y) const
{
    const Hertz binWidth = timeFrequencyBinWidth(highest());
    const auto bin = std::min<std::size_t>(std::llround(std::max(0.0, y) / binWidth), trend().featureCount - 1);
    return Tr::tr("%1 Hz").arg(shortNumber(binWidth * static_cast<double>(bin))) + "   " +
           shortNumber(trend().at(column, row, bin)) + ' ' + Tr::tr("dB");
}

} // namespace ictoscope
