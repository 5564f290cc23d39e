#include "widgets/panels/model/verdictpanel.h"

#include "engine/core/tr.h"
#include "engine/detection/detector.h"
#include "widgets/common/theme.h"
#include "widgets/panels/map/mappainter.h"

#include <QHideEvent>

namespace ictoscope {
namespace {

/// A wide, pale bar for the share of windows that decides, and a narrow one for the mean score that grades them.
Chart verdictChart(std::vector<JudgedChannel> channels, double share, const QString& from, const QString& to)
{
    using enum JudgedChannel::Outcome;
    const Theme theme = Theme::current();
    const bool areMarked = !outcomesText(channels).isEmpty();
    Chart chart{.y = {.title = Tr::tr("Ictal (%)"), .range = {{0, 100}}, .guides = {100 * share}}, .legendCorner = {}};
    const auto addBars = [&](const QString& name, const QColor& colour, bool areIctal) {
        chart.series.push_back({.name = name,
                                .style = ChartSeries::Style::Bars,
                                .colour = colour,
                                .tableName = areIctal ? Tr::tr("Ictal") : Tr::tr("Not ictal")});
    };
    if (areMarked) {
        for (const JudgedChannel::Outcome outcome : {Hit, Miss, False})
            addBars(QString("%1: %2")
                        .arg(outcomeTitle(outcome))
                        .arg(std::ranges::count(channels, outcome, &JudgedChannel::outcome)),
                    colourOf(outcome, theme), outcome != Miss);
    } else {
        addBars(Tr::tr("Ictal"), theme.tint, true);
    }
    addBars(areMarked ? outcomeTitle(Quiet) : Tr::tr("Not ictal"), withAlpha(theme.faintText, 90), false);
    const std::size_t barCount = chart.series.size();
    chart.series.push_back(
        {.name = Tr::tr("Mean score"), .style = ChartSeries::Style::Bars, .colour = theme.text, .barWidth = 0.25});
    chart.series.push_back({Tr::tr("Marked channel"), ChartSeries::Style::Rings, theme.seizure});

    QStringList groups;
    for (const JudgedChannel& channel : channels)
        groups << channel.trace.group;
    groups.removeDuplicates();
    std::ranges::stable_sort(channels, {},
                             [&](const JudgedChannel& channel) { return groups.indexOf(channel.trace.group); });
    double place = 0;
    for (std::size_t index = 0; index < channels.size(); ++index, ++place) {
        const auto& [trace, verdict, outcome] = channels[index];
        // A gap sets the electrodes apart.
        place += index > 0 && trace.group != channels[index - 1].trace.group ? 1 : 0;
        chart.x.labels[place] = verdict.channel;
        chart.series[areMarked       ? static_cast<int>(outcome) - 1
                     : verdict.ictal ? 0
                                     : 1]
            .points.emplace_back(place, 100 * verdict.fraction);
        chart.series[barCount].points.emplace_back(place, 100 * verdict.score.value_or(0));
        if (channels[index].isMarked())
            chart.series.back().points.emplace_back(place, 106);
    }
    chart.x.range = {-0.7, place - 0.3};
    chart.y.range = {0, areMarked ? 112 : 100};
    chart.hasLegendBeside = true;
    chart.title =
        Tr::tr("%1 to %2: %3 of %4 channels reach %5%")
            .arg(from, to)
            .arg(std::ranges::count_if(channels, [](const JudgedChannel& channel) { return channel.verdict.ictal; }))
            .arg(channels.size())
            .arg(100 * share);
    return chart;
}

} // namespace

VerdictPanel::VerdictPanel(Workspace& workspace) : ModelChartsPanel(workspace)
{
    connect(&workspace.view(), &View::selectionChanged, this, &Panel::invalidate);
    connect(&workspace.marks(), &StudyMarks::changed, this, &Panel::invalidate);
    connect(&workspace.view(), &View::pageChanged, this, [this] {
        if (!this->workspace().view().selection())
            invalidate();
    });
}

void VerdictPanel::refresh()
{
    // Also beside a picked event, since the next verdict may never come.
    if (!m_lit.isEmpty() && workspace().view().litChannels() == m_lit && workspace().view().litAs() == LitAs::Ictal)
        workspace().view().setLitChannels({});
    m_lit.clear();
    const Model* model = modelOr(Tr::tr("Train a model, then select a stretch to see which channels are ictal."));
    if (!model)
        return;
    const JudgedStretch stretch(workspace());
    compute([stretch](const Progress& progress) { return stretch.judge(progress); },
            [this, stretch](const std::vector<JudgedChannel>& channels) { draw(stretch, channels); });
}

void VerdictPanel::draw(const JudgedStretch& stretch, const std::vector<JudgedChannel>& channels)
{
    showCharts([channels, share = profileOf(stretch.model).ictalShare.value_or(1), from = stretch.from,
                to = stretch.to] { return std::vector{verdictChart(channels, share, from, to)}; });
    m_lit.clear();
    for (const JudgedChannel& channel : channels)
        if (channel.verdict.ictal)
            m_lit << channel.verdict.channel;
    if (isVisible())
        workspace().view().setLitChannels(m_lit, LitAs::Ictal);
}

void VerdictPanel::putOutLights()
{
    if (!m_lit.isEmpty() && workspace().view().litChannels() == m_lit && !workspace().currentEvent())
        workspace().view().setLitChannels({});
    m_lit.clear();
}

void VerdictPanel::hideEvent(QHideEvent* event)
{
    ModelChartsPanel::hideEvent(event);
    // A window that is closing hides its docks too, and its workspace goes before they do.
    if (!event->spontaneous() && window()->isVisible()) {
        putOutLights();
        invalidate();
    }
}

} // namespace ictoscope
