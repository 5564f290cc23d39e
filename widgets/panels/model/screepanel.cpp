#include "widgets/panels/model/screepanel.h"

#include "engine/core/tr.h"
#include "engine/detection/methods.h"
#include "engine/features/featuretitles.h"
#include "engine/learning/reductions/pca.h"
#include "widgets/common/theme.h"
#include "widgets/dialogs/traindialog.h"

#include <QComboBox>
#include <QPushButton>
#include <QSpinBox>

#include <numeric>

namespace ictoscope {
namespace {

using Style = ChartSeries::Style;

std::vector<double> leading(std::vector<double> shares)
{
    shares.resize(std::min<std::size_t>(shares.size(), mostComponents));
    return shares;
}

std::vector<double> cumulative(std::vector<double> shares)
{
    std::partial_sum(shares.begin(), shares.end(), shares.begin());
    return leading(std::move(shares));
}

QStringList axisNames(const ComponentReport& report)
{
    QStringList names;
    const std::size_t principal = report.loadings.count() - report.independentCount;
    for (std::size_t axis = 0; axis < report.loadings.count(); ++axis)
        names << (axis < principal ? Tr::tr("PC %1").arg(axis + 1) : Tr::tr("IC %1").arg(axis + 1 - principal));
    return names;
}

Chart screeChart(const ComponentReport& report, int count, const Theme& theme)
{
    const std::vector<double> total = cumulative(report.shares);
    return {.title = Tr::tr("Scree: the first %1 explain %2%").arg(count).arg(100 * total[count - 1], 0, 'f', 0),
            .x = {.title = Tr::tr("Component"),
                  .range = {{0.4, static_cast<double>(total.size()) + 0.6}},
                  .isWhole = true,
                  .guides = {count + 0.5}},
            .y = {Tr::tr("Variance (%)"), {{0, 104}}},
            .series = {{Tr::tr("All rows"), Style::Bars, withAlpha(theme.faintText, 110),
                        pointsFrom(1, leading(report.shares), 100)},
                       {Tr::tr("All, cumulative"), Style::Line, theme.text, pointsFrom(1, total, 100)},
                       {Tr::tr("Ictal, cumulative"), Style::Line, theme.detection,
                        pointsFrom(1, cumulative(report.positiveShares), 100)},
                       {Tr::tr("Background, cumulative"), Style::DashedLine, theme.selection,
                        pointsFrom(1, cumulative(report.negativeShares), 100)},
                       {{}, Style::Crosses, theme.detection, pointsFrom(1, leading(report.positiveShares), 100)},
                       {{}, Style::Dots, theme.selection, pointsFrom(1, leading(report.negativeShares), 100)}},
            .width = 1.3,
            .legendCorner = Qt::AlignRight | Qt::AlignVCenter};
}

Chart scatterChart(const ComponentReport& report, int across, int up, const Theme& theme)
{
    Chart chart{Tr::tr("Rows by class"),
                {axisNames(report)[across]},
                {axisNames(report)[up]},
                {{Tr::tr("Background"), Style::Dots, withAlpha(theme.selection, 150)},
                 {Tr::tr("Ictal"), Style::Crosses, theme.detection}}};
    for (std::size_t row = 0; row < report.scatter.count(); ++row)
        chart.series[report.scatterPositive[row] != 0 ? 1 : 0].points.emplace_back(report.scatter.row(row)[across],
                                                                                   report.scatter.row(row)[up]);
    return chart;
}

Chart loadingsChart(const NamedComponents& components, int across, int up, qsizetype shownCount, const Theme& theme)
{
    const Rows& loadings = components.report.loadings;
    std::vector<std::size_t> order(loadings.width);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t column) {
        return std::hypot(loadings.row(across)[column], loadings.row(up)[column]);
    });
    Chart chart{.title = Tr::tr("Largest loadings"),
                .x = {Tr::tr("Weight")},
                .series = {{axisNames(components.report)[across], Style::LyingBars, theme.seizure, {}, 0.4},
                           {axisNames(components.report)[up], Style::LyingBars, theme.candidate, {}, 0.4}},
                .width = 1.6,
                .legendCorner = Qt::AlignRight | Qt::AlignBottom};
    QStringList names;
    for (const std::size_t column : order) {
        chart.series[0].points.emplace_back(loadings.row(across)[column], 0.2 - static_cast<double>(names.size()));
        chart.series[1].points.emplace_back(loadings.row(up)[column], -0.2 - static_cast<double>(names.size()));
        names << components.columnNames.value(static_cast<qsizetype>(column));
    }
    chart.y = ChartAxis::ranked(names, shownCount);
    return chart;
}

} // namespace

ScreePanel::ScreePanel(Workspace& workspace, Trainer& trainer)
    : ModelChartsPanel(workspace), m_trainer(trainer), m_source(new QComboBox), m_across(new QComboBox),
      m_up(new QComboBox), m_count(new QSpinBox), m_train(new QPushButton(Tr::tr("Train…")))
{
    m_source->setObjectName("screeRows");
    m_source->addItems({Tr::tr("The model's training rows"), Tr::tr("The selection, or the page")});
    m_source->setCurrentIndex(workspace.results().model() ? 0 : 1);
    m_train->setObjectName("trainWithComponents");
    m_count->setRange(1, mostComponents);
    m_count->setValue(3);
    m_count->setPrefix(Tr::tr("Keep") + ' ');
    addControl(m_source, Tr::tr("Rows to analyse"));
    addControl(m_count, Tr::tr("Number of components"));
    addControl(m_train, Tr::tr("Train a new model on that many components"));
    addControl(m_across, Tr::tr("Component across the scatter"));
    addControl(m_up, Tr::tr("Component up the scatter"));

    const auto followView = [this] {
        if (!showsModel())
            invalidate();
    };
    connect(&workspace.view(), &View::selectionChanged, this, followView);
    connect(&workspace.view(), &View::chosenTracesChanged, this, followView);
    connect(&workspace.view(), &View::tracesChanged, this, followView);
    connect(&workspace.marks(), &StudyMarks::changed, this, followView);
    connect(&workspace.view(), &View::pageChanged, this, [this, followView] {
        if (!this->workspace().view().selection())
            followView();
    });
    connect(m_source, &QComboBox::currentIndexChanged, this, &Panel::invalidate);
    connect(m_across, &QComboBox::activated, this, &ScreePanel::draw);
    connect(m_up, &QComboBox::activated, this, &ScreePanel::draw);
    // Queued, because drawing replaces the chart that the click is still being delivered to.
    connect(m_count, &QSpinBox::valueChanged, this, &ScreePanel::draw, Qt::QueuedConnection);
    plotWidget()->setStatusTip(Tr::tr("Click a component to choose how many are kept."));
    connect(m_train, &QPushButton::clicked, this, &ScreePanel::train);
    connect(this, &ModelChartsPanel::clicked, this, [this](std::size_t chart, QPointF point) {
        if (chart == 0)
            m_count->setValue(qRound(point.x()));
    });
}

bool ScreePanel::showsModel() const
{
    return m_source->currentIndex() == 0;
}

Recipe ScreePanel::recipe() const
{
    const Model* model = workspace().results().model();
    return model ? successorOf(*model) : Recipe{"channel-dwt"};
}

void ScreePanel::refresh()
{
    if (showsModel()) {
        if (const Model* model = learnerOr(Tr::tr("Train a model, or choose the selection above.")))
            adopt(componentsOf(*model));
        return;
    }
    const View& view = workspace().view();
    const std::size_t index =
        view.selection() ? workspace().study().recordingAt(view.selection()->centre()) : view.recordingIndex();
    const StudyRecording& entry = workspace().study().recordings[index];
    std::vector<Derivation> traces = view.montageOf(*entry.recording);
    std::erase_if(traces, [&](const Derivation& trace) {
        const QStringList& bad = workspace().study().badChannels;
        return view.chosenTraces().isEmpty()
                   ? !trace.isEeg() ||
                         std::ranges::any_of(bad, [&](const QString& name) { return concerns(name, trace); })
                   : !view.chosenTraces().contains(trace.name);
    });
    compute([recipe = recipe(), recording = entry.recording, traces, marks = *workspace().marks().of(index),
             span = view.selection().value_or(view.page()).shifted(-entry.span.start)](
                const Progress& progress) { return componentsOf(recipe, *recording, traces, marks, span, progress); },
            [this](NamedComponents components) { adopt(std::move(components)); });
}

void ScreePanel::adopt(NamedComponents components)
{
    const bool isNew = components.report.shares != m_components.report.shares;
    m_components = std::move(components);
    const Settings settings = showsModel() && workspace().results().model()
                                  ? workspace().results().model()->recipe.settings
                                  : completed(recipe()).settings;
    for (QString& name : m_components.columnNames)
        name = featureTitle(name, settings, eegRateOf(*workspace().view().recording()->recording));
    const QStringList names = axisNames(m_components.report);
    if (m_components.report.shares.empty() || names.isEmpty()) {
        m_components = {};
        showHint(Tr::tr("This model has very many features and does not use their components, so it has no scree plot. "
                        "Choose the selection above, or train it with PCA."));
        return;
    }
    for (QComboBox* box : {m_across, m_up}) {
        const int wanted = box->count() > 0 ? box->currentIndex() : box == m_up ? 1 : 0;
        box->clear();
        box->addItems(names);
        box->setCurrentIndex(std::min(wanted, box->count() - 1));
    }
    const QSignalBlocker blocker(m_count);
    m_count->setMaximum(static_cast<int>(leading(m_components.report.shares).size()));
    if (isNew && m_components.keptCount > 0)
        m_count->setValue(static_cast<int>(m_components.keptCount));
    showContent();
    draw();
}

void ScreePanel::draw()
{
    if (!hint().isEmpty() || m_components.report.shares.empty())
        return;
    showCharts([components = m_components, count = m_count->value(), across = m_across->currentIndex(),
                up = m_up->currentIndex(), bars = legibleBarCount()] {
        const Theme theme = Theme::current();
        return std::vector{screeChart(components.report, count, theme),
                           scatterChart(components.report, across, up, theme),
                           loadingsChart(components, across, up, bars, theme)};
    });
}

void ScreePanel::train()
{
    Recipe wanted = recipe();
    if (!completed(wanted).settings.has("components"))
        wanted.settings.set("reduce", "pca");
    wanted.settings.set("components", QString::number(m_count->value()));
    using enum Montage::Kind;
    const QMap<Montage::Kind, QString> montages{
        {AsRecorded, "recorded"}, {Longitudinal, "bipolar"}, {Average, "average"}, {Neighbours, "neighbours"}};
    if (const Montage::Kind kind = workspace().view().montageApplies() ? workspace().study().montage.kind : AsRecorded;
        montages.contains(kind))
        wanted.settings.set("montage", montages[kind]);
    else
        workspace().hint(Tr::tr("No model can use the montage in view, so the method keeps its own."));
    TrainDialog dialog(workspace(), m_trainer, this);
    dialog.showRecipe(simplified(wanted));
    if (dialog.exec() == QDialog::Accepted)
        m_trainer.train(dialog.plan());
}

} // namespace ictoscope
