#include "widgets/panels/model/verdictpanel.h"

#include "engine/core/tr.h"
#include "widgets/common/theme.h"

#include <QHideEvent>

namespace ictoscope {
namespace {

Chart verdictChart(const std::vector<ElectrodeVerdicts>& electrodes, double share, const QString& from,
                   const QString& to)
{
    const Theme theme = Theme::current();
    Chart chart{.y = {.title = Tr::tr("Ictal (%)"), .range = {{0, 100}}, .guides = {100 * share}},
                .series = {{Tr::tr("Ictal"), ChartSeries::Style::Bars, theme.detection},
                           {Tr::tr("Not ictal"), ChartSeries::Style::Bars, withAlpha(theme.faintText, 130)}},
                .legendCorner = {}};
    double place = 0;
    for (const ElectrodeVerdicts& electrode : electrodes) {
        for (const ChannelVerdict& verdict : electrode.channels) {
            chart.x.labels[place] = verdict.channel;
            chart.series[verdict.ictal ? 0 : 1].points.emplace_back(place++, 100 * verdict.fraction);
        }
        ++place; // A gap sets the electrodes apart.
    }
    chart.x.range = {-0.7, place - 1.3};
    chart.title = Tr::tr("%1 to %2: %3 of %4 channels are ictal in at least %5% of their windows")
                      .arg(from, to)
                      .arg(chart.series[0].points.size())
                      .arg(chart.x.labels.size())
                      .arg(100 * share);
    return chart;
}

} // namespace

VerdictPanel::VerdictPanel(Workspace& workspace) : ModelChartsPanel(workspace)
{
    connect(&workspace.view(), &View::selectionChanged, this, &Panel::invalidate);
    connect(&workspace.view(), &View::pageChanged, this, [this] {
        if (!this->workspace().view().selection())
            invalidate();
    });
}

void VerdictPanel::refresh()
{
    putOutLights();
    const Model* model = modelOr(Tr::tr("Train a model, then select a stretch to see which channels are ictal."));
    if (!model)
        return;
    const View& view = workspace().view();
    const Study& study = workspace().study();
    const StudyRecording& entry =
        study.recordings[view.selection() ? study.recordingAt(view.selection()->centre()) : view.recordingIndex()];
    const Span span = view.selection().value_or(view.page()).intersection(entry.span);
    compute([model = *model, recording = entry.recording, within = span.shifted(-entry.span.start),
             bad = study.badChannels](
                const Progress& progress) { return verdictsByElectrode(model, *recording, within, bad, progress); },
            [this, span, settings = model->recipe.settings](const std::vector<ElectrodeVerdicts>& electrodes) {
                draw(electrodes, span, settings.number("ictal-share"));
            });
}

void VerdictPanel::draw(const std::vector<ElectrodeVerdicts>& electrodes, Span span, double share)
{
    showCharts([electrodes, share, from = workspace().clockAt(span.start), to = workspace().clockAt(span.end)] {
        return std::vector{verdictChart(electrodes, share, from, to)};
    });
    m_lit.clear();
    for (const ElectrodeVerdicts& electrode : electrodes)
        for (const ChannelVerdict& verdict : electrode.channels)
            if (verdict.ictal)
                m_lit << verdict.channel;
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
