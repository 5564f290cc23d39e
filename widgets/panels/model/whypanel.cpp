#include "widgets/panels/model/whypanel.h"

#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/theme.h"
#include "widgets/panels/signal/tracegroups.h"

#include <QBoxLayout>
#include <QLabel>

namespace ictoscope {
namespace {

Chart chartOf(const QString& title, const std::vector<Explanation::Reason>& reasons, qsizetype shownCount)
{
    Chart chart{.title = title,
                .x = {Tr::tr("Share of the score (%)"), {{0, std::max(1.0, 105 * reasons[0].share)}}},
                .series = {{{}, ChartSeries::Style::LyingBars, Theme::current().detection}}};
    QStringList names;
    for (const Explanation::Reason& reason : reasons) {
        chart.series[0].points.emplace_back(100 * reason.share, -static_cast<double>(names.size()));
        names << (std::abs(reason.shift) < 0.05 ? reason.name
                                                : Tr::tr("%1, %2 SD")
                                                      .arg(reason.name, (reason.shift > 0 ? "+" : "") +
                                                                            QLocale().toString(reason.shift, 'f', 1)));
    }
    chart.y = ChartAxis::ranked(names, shownCount);
    return chart;
}

} // namespace

WhyPanel::WhyPanel(Workspace& workspace) : ModelChartsPanel(workspace), m_text(plainLabel())
{
    m_text->setObjectName("explanation");
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_text);
    layout->addWidget(plotWidget(), 1);
    plotWidget()->show();
    setContent(content);
    connect(&workspace.view(), &View::selectionChanged, this, &Panel::invalidate);
}

void WhyPanel::refresh()
{
    const Model* model = learnerOr(Tr::tr("Train a model, and pick one of its detections."));
    const std::optional<Span> selection = workspace().view().selection();
    if (!model)
        return;
    if (!selection || selection->isEmpty())
        return showHint(Tr::tr("Pick a detection, or drag over a stretch, to see what drove its score."));
    const std::size_t index = workspace().study().recordingAt(selection->centre());
    const StudyRecording& entry = workspace().study().recordings[index];
    const Span span = selection->shifted(-entry.span.start);
    if (const QString problem = workspace().results().fitProblem(index); !problem.isEmpty())
        return showHint(problem);
    compute([model = *model, recording = entry.recording, span, baseline = backgroundBeside(workspace(), index, span),
             bad = workspace().study().badChannels](
                const Progress& progress) { return explain(model, *recording, span, baseline, bad, progress); },
            [this](const Explanation& explanation) { draw(explanation); });
}

void WhyPanel::draw(const Explanation& explanation)
{
    m_text->setText(explanation.text());
    showCharts([explanation, bars = legibleBarCount()] {
        std::vector charts{
            chartOf(Tr::tr("Features, and how far they lie from the background"), explanation.features, bars)};
        charts[0].width = 1.6;
        if (!explanation.channels.empty())
            charts.push_back(chartOf(Tr::tr("Channels"), explanation.channels, bars));
        return charts;
    });
}

} // namespace ictoscope
