#include "widgets/panels/onset/onsetpanel.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/study/trainingplan.h"
#include "widgets/common/eventtext.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/theme.h"
#include "widgets/panels/map/mappainter.h"
#include "widgets/panels/signal/signalplots.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>
#include <QTableWidget>
#include <qcustomplot.h>

namespace ictoscope {
OnsetPanel::OnsetPanel(Workspace& workspace)
    : CustomPlotPanel(workspace), m_scope(new QComboBox), m_summary(plainLabel()), m_table(new QTableWidget),
      m_scale(new QCPColorScale(&plot())), m_schematic(new QCPAxisRect(&plot()))
{
    m_scope->setObjectName("onsetScope");
    m_scope->addItems({Tr::tr("This seizure"), Tr::tr("All marked seizures")});
    m_summary->setObjectName("onsetSummary");
    addControl(m_scope, Tr::tr("Which seizures to analyse"));
    m_controls = new OnsetControls(workspace, this,
                                   [this](QWidget* control, const QString& name) { addControl(control, name); });
    makeContent();
    followTheUser();
}

void OnsetPanel::makeContent()
{
    m_table->setAccessibleName(Tr::tr("Channels, the leading ones first"));
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setTabKeyNavigation(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setMinimumSectionSize(0);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 2);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    m_table->setObjectName("onsetTable");
    m_table->setVerticalScrollMode(QAbstractItemView::ScrollPerItem);
    m_table->setMinimumHeight(60);
    m_table->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);

    plot().setMinimumHeight(60);
    plot().plotLayout()->addElement(0, 1, m_scale);
    plot().plotLayout()->addElement(0, 2, m_schematic);
    plot().plotLayout()->setColumnSpacing(0);
    m_scale->setBarWidth(8);
    m_schematic->setAutoMargins(QCP::msNone);
    m_schematic->setMargins({0, 2, 2, fontMetrics().height()});
    for (QCPAxis* axis : m_schematic->axes()) {
        axis->setVisible(false);
        axis->grid()->setVisible(false);
    }
    auto* content = new QWidget;
    auto* layout = new QGridLayout(content);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_table, 0, 0);
    layout->addWidget(&plot(), 0, 1);
    layout->addWidget(m_summary, 1, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(0, 1);
    plot().show();
    setContent(content);
}

void OnsetPanel::followTheUser()
{
    Workspace& workspace = this->workspace();
    connect(&plot(), &QCustomPlot::beforeReplot, this, [this] {
        labelMapRows(plot().height(), false);
        fitGrid(plot().width());
    });
    connect(m_table->verticalScrollBar(), &QScrollBar::valueChanged, this,
            [this] { plot().replot(QCustomPlot::rpQueuedReplot); });
    connect(&plot(), &QCustomPlot::mouseWheel, this,
            [this](QWheelEvent* event) { QCoreApplication::sendEvent(m_table->verticalScrollBar(), event); });
    connect(&workspace.onsets(), &Onsets::changed, this, &Panel::invalidate);
    workspace.onChange(StudyPart::Layout, this, [this] { invalidate(); });
    connect(&plot(), &QCustomPlot::mouseMove, this, [this](const QMouseEvent* event) {
        if (plot().axisRect()->rect().contains(event->pos()))
            this->workspace().hint(m_rowNames.value(qRound(plot().yAxis->pixelToCoord(event->position().y()))));
    });

    connect(m_scope, &QComboBox::currentIndexChanged, this, &Panel::invalidate);

    connect(&workspace.results(), &Results::scanningEnded, this, &Panel::invalidate);
    const auto followSeizures = [this] {
        if (!isVisible() || !std::ranges::equal(wantedSeizures(), m_seizures, {}, &StudyEvent::span, &StudyEvent::span))
            invalidate();
    };
    connect(&workspace, &Workspace::eventsChanged, this, followSeizures);
    connect(&workspace, &Workspace::currentEventChanged, this, followSeizures);
    connect(&workspace.view(), &View::pageChanged, this, followSeizures);
    connect(m_table, &QTableWidget::currentCellChanged, this, [this](int row) {
        if (row >= 0 && m_table->hasFocus())
            this->workspace().view().setLitChannels({table()[row + 1][0]}, LitAs::Clicked);
    });
    connect(&plot(), &QCustomPlot::mousePress, this, [this](const QMouseEvent* event) {
        if (m_seizures.empty() || !plot().axisRect()->rect().contains(event->pos()))
            return;
        const double x = plot().xAxis->pixelToCoord(event->position().x());
        View& view = this->workspace().view();
        if (m_scope->currentIndex() == 0)
            view.showTime(m_seizures[0].span.start + x);
        else
            view.showTime(m_seizures[std::clamp<std::ptrdiff_t>(qRound(x), 1, std::ssize(m_seizures)) - 1].span.start);
    });
}

std::vector<StudyEvent> OnsetPanel::wantedSeizures() const
{
    if (m_scope->currentIndex() == 1)
        return workspace().onsets().compared();
    const std::optional<StudyEvent> seizure = workspace().onsets().inFocus();
    return seizure ? std::vector{*seizure} : std::vector<StudyEvent>();
}

void OnsetPanel::refresh()
{
    stopComputing();
    const bool areAll = m_scope->currentIndex() == 1;
    m_seizures = wantedSeizures();
    m_isOnScalp =
        takesScalpAnalysis(*workspace().study().recordings[m_seizures.empty() ? 0 : m_seizures[0].recording].recording);
    m_controls->showThoseFor(m_isOnScalp, areAll);
    if (m_seizures.empty())
        showHint(areAll ? Tr::tr("Mark some seizures to see how far their onsets agree.")
                        : Tr::tr("Pick a seizure, a detection or a candidate to see where it starts."));
    else if (m_isOnScalp)
        analyseScalp(areAll);
    else
        takeRecruitments(areAll);
}

void OnsetPanel::analyseScalp(bool areAll)
{
    const Patient patient = workspace().patient();
    std::vector<std::pair<RecordingPtr, Span>> seizures;
    seizures.reserve(m_seizures.size());
    for (const StudyEvent& event : m_seizures)
        seizures.emplace_back(patient.study.recordings[event.recording].recording, spanToAnalyse(patient.study, event));
    m_settingsText.clear();
    compute(
        [seizures, areAll, baseline = Baseline(OnsetPlan(patient).baseline()),
         bad = patient.study.badChannels](const Progress& progress) {
            const UsualLevels usual = usualRhythms(baseline, bad, progress.silent());
            std::vector<ScalpOnset> results;
            results.reserve(seizures.size());
            for (const auto& [recording, span] : seizures)
                results.push_back(
                    scalpOnsetOf(*recording, span, usual, bad, progress.step(results.size(), seizures.size())));
            return areAll ? OnsetResult(results) : OnsetResult(results[0]);
        },
        [this](OnsetResult result) { present(std::move(result)); });
}

void OnsetPanel::takeRecruitments(bool areAll)
{
    std::vector<Recruitment> results;
    QString problem;
    for (const StudyEvent& seizure : m_seizures) {
        const Onsets::Result result = workspace().onsets().of(seizure);
        if (result.recruitment)
            results.push_back(*result.recruitment);
        else if (problem.isEmpty())
            problem = result.isCurrent ? result.problem : Tr::tr("Computing…");
    }
    if (!problem.isEmpty())
        return showHint(problem);
    if (const std::shared_ptr<const Scan> scan = workspace().results().scan(m_seizures[0].recording); scan && !areAll)
        addScores(results[0], *scan);
    m_settingsText = onsetSettingsText(workspace().study().onsetSettings, results[0].montage);
    showContent();
    present(areAll ? OnsetResult(results) : OnsetResult(results[0]));
}

void OnsetPanel::present(OnsetResult result)
{
    m_result = std::move(result);
    const OnsetChart chart = chartOf(m_result);
    QStringList opening;
    if (const StudyEvent& seizure = m_seizures[0]; !chart.isBySeizure) {
        opening << workspace().onsets().nameOf(seizure) + '.';
        if (seizure.seizure && *seizure.seizure < workspace().seizures().size())
            opening << markedChannelsText(workspace().seizures()[*seizure.seizure].markedChannels());
    }
    if (!m_isOnScalp)
        opening.insert(chart.isBySeizure ? 0 : 1, m_settingsText.section(';', 0, 0) + '.');
    m_summary->setText((opening + chart.sentences).join(' ').simplified());
    if (chart.rows.empty() || chart.rows[0].empty())
        return showHint(m_summary->text());
    plot().clearPlottables();
    plot().clearItems();
    drawMap(chart);
    const int headPixels = std::clamp(height() - 6 * fontMetrics().height(), 110, 220);
    m_schematic->setMinimumSize(chart.grid ? 0 : headPixels, 0);
    m_schematic->setMaximumSize(chart.grid ? QWIDGETSIZE_MAX : headPixels, QWIDGETSIZE_MAX);
    plot().plotLayout()->setColumnStretchFactor(2, 0.8);
    if (chart.grid)
        drawOnsetGrid(*m_schematic, {MapSite::of(workspace().study(),
                                                 *workspace().study().recordings[m_seizures[0].recording].recording),
                                     {*chart.grid}});
    else
        drawOnsetSchematic(*m_schematic, chart.contacts, headPixels, chart.schematicCaption);
    fillTable(chart);
    replot();
}

void OnsetPanel::fitGrid(int width)
{
    if (!m_isOnScalp)
        m_schematic->setMaximumSize(width < 36 * fontMetrics().height() ? 1 : QWIDGETSIZE_MAX, QWIDGETSIZE_MAX);
}

void OnsetPanel::resizeEvent(QResizeEvent* event)
{
    CustomPlotPanel::resizeEvent(event);
    m_table->setMaximumWidth(width() / 2);
}

void OnsetPanel::labelMapRows(int height, bool showsAll)
{
    QFont font = smallFont(plot());
    const int count = static_cast<int>(m_rowNames.size());
    const int room = std::max(1, height - 3 * fontMetrics().height());
    const int legible = std::max(2, room / QFontMetrics(font).ascent());
    // The few channels of the scalp are all needed to see a field, so there the names become smaller instead.
    const int shown = showsAll || m_isOnScalp ? count : std::min(count, legible);
    if (shown > legible)
        font.setPixelSize(std::max(showsAll ? 3 : 6, room / shown));
    const int every = showsAll ? 1 : std::max(1, (shown * 6 + room - 1) / room);
    const int first = std::min(m_table->verticalScrollBar()->value(), count - shown);
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (int row = first; row < first + shown; row += every)
        ticker->addTick(row, m_rowNames[row]);
    plot().yAxis->setRange(first - 0.5, first + shown - 0.5);
    plot().yAxis->setTicker(ticker);
    plot().yAxis->setTickLabelFont(font);
    plot().yAxis->setLabel(shown < count ? Tr::tr("%1 to %2 of %3").arg(first + 1).arg(first + shown).arg(count)
                                         : QString());
}

void OnsetPanel::drawMap(const OnsetChart& chart)
{
    const Theme theme = Theme::current();
    const int rows = static_cast<int>(chart.rows.size());
    const int columns = static_cast<int>(chart.rows[0].size());
    const auto placeOf = [&](double column) { return chart.firstColumn + column * chart.columnStep; };
    auto* map = new QCPColorMap(plot().xAxis, plot().yAxis);
    // A colour map needs two cells each way to know their size.
    map->data()->setSize(std::max(2, columns), std::max(2, rows));
    map->data()->setRange({placeOf(0), placeOf(std::max(1, columns - 1))}, {0, std::max(1.0, rows - 1.0)});
    map->data()->fill(qQNaN());
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column)
            map->data()->setCell(column, row, chart.rows[row][column]);
    map->setInterpolate(false);
    map->setColorScale(m_scale);
    map->setGradient(chart.isLowStrong ? onsetColours(theme).inverted() : onsetColours(theme));
    map->setDataRange({chart.scale.first, chart.scale.second});
    m_scale->setLabel(chart.scaleTitle);

    QCPGraph* markers = plot().addGraph();
    markers->setLineStyle(QCPGraph::lsNone);
    markers->setScatterStyle({QCPScatterStyle::ssDiamond, theme.ground, theme.text, 7});
    for (const QPointF marker : chart.markers)
        markers->addData(marker.x(), marker.y());
    if (chart.framed) {
        auto* frame = new QCPItemRect(&plot());
        frame->setPen(QPen(theme.text, 1, Qt::DashLine));
        frame->topLeft->setCoords(chart.framed->start, -1);
        frame->bottomRight->setCoords(chart.framed->end, rows);
    }

    m_rowNames = chart.rowNames;
    plot().yAxis->setRangeReversed(true);

    plot().yAxis->grid()->setVisible(false);
    const auto whole = QSharedPointer<QCPAxisTickerFixed>::create();
    whole->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    plot().xAxis->setTicker(chart.isBySeizure ? whole : QSharedPointer<QCPAxisTicker>::create());
    if (chart.isBySeizure && m_seizures.size() < workspace().seizures().size()) {
        QMap<double, QString> numbers;
        for (const StudyEvent& seizure : m_seizures)
            numbers.insert(static_cast<double>(numbers.size() + 1), QString::number(seizure.seizure.value_or(0) + 1));
        setTicks(*plot().xAxis, numbers);
    }
    plot().xAxis->setRange(placeOf(-0.5), placeOf(columns - 0.5));
    plot().xAxis->setLabel(chart.axisTitle);
}

QSize OnsetPanel::figureSize() const
{
    return {1000, std::max(340, 130 + 10 * static_cast<int>(m_rowNames.size()))};
}

void OnsetPanel::paintContent(QPainter& painter, QSize size)
{
    // The summary has named the montage.
    const QString text = m_summary->text() + m_settingsText.section(';', 1);
    const QFont font = painter.font();
    QRect caption = QFontMetrics(font).boundingRect({6, 0, size.width() - 12, 0}, Qt::TextWordWrap, text);
    caption.setWidth(size.width() - 12);
    caption.moveBottom(size.height() - 4);
    labelMapRows(caption.top(), true);
    fitGrid(size.width());
    CustomPlotPanel::paintContent(painter, {size.width(), std::max(40, caption.top() - 2)});
    painter.setFont(font);
    painter.setPen(Theme::current().text);
    painter.drawText(caption, Qt::TextWordWrap, text);
    plot().replot(QCustomPlot::rpQueuedReplot);
}

std::vector<QStringList> OnsetPanel::table() const
{
    return chartOf(m_result).table;
}

void OnsetPanel::fillTable(const OnsetChart& chart)
{
    const std::vector<QStringList>& rows = chart.table;
    const int scrolled = m_table->verticalScrollBar()->value();
    m_table->clear();
    m_table->setColumnCount(static_cast<int>(rows[0].size()));
    m_table->setRowCount(static_cast<int>(rows.size()) - 1);
    m_table->setHorizontalHeaderLabels(rows[0]);
    for (int column = 0; column < chart.columnTips.size(); ++column)
        m_table->horizontalHeaderItem(column)->setToolTip(chart.columnTips[column]);
    for (int row = 0; row < m_table->rowCount(); ++row) {
        for (int column = 0; column < m_table->columnCount(); ++column) {
            const QString& text = rows[row + 1][column];
            m_table->setItem(row, column, new QTableWidgetItem(column > 0 ? withLocalDecimals(text) : text));
        }
    }
    for (int column = 0; column < m_table->columnCount(); ++column)
        m_table->setColumnHidden(column, std::all_of(rows.begin() + 1, rows.end(),
                                                     [&](const QStringList& row) { return row[column].isEmpty(); }));
    m_table->verticalScrollBar()->setValue(scrolled);
}

} // namespace ictoscope
