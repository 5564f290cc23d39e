#include "widgets/panels/onset/onsetpanel.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/study/trainingplan.h"
#include "widgets/common/eventtext.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/theme.h"
#include "widgets/panels/signal/signalplots.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QTableWidget>
#include <qcustomplot.h>

namespace ictoscope {
namespace {

enum BaselineChoice : int { Automatic, StudyBackground, Selection };

QDoubleSpinBox* numberBox(const QString& name, double value, double step)
{
    auto* box = new QDoubleSpinBox;
    box->setPrefix(name + ' ');
    box->setDecimals(1);
    box->setRange(0, 100);
    box->setSingleStep(step);
    box->setValue(value);
    return box;
}

QLineEdit* bandBox(const char* objectName, Band band)
{
    auto* box = new QLineEdit(bandText(band));
    box->setObjectName(objectName);
    box->setFixedWidth(box->fontMetrics().horizontalAdvance("000.0–000.0 Hz"));
    return box;
}

struct AnalysedSeizure {
    RecordingPtr recording;
    Span span;
    std::shared_ptr<const Scan> scan;
};

OnsetResult analyse(const std::vector<AnalysedSeizure>& seizures, const RecruitmentOptions& options, bool areAll,
                    const Progress& progress)
{
    const auto each = [&](const auto& analyseOne) -> OnsetResult {
        std::vector<decltype(analyseOne(seizures[0], progress))> results;
        results.reserve(seizures.size());
        for (const AnalysedSeizure& seizure : seizures)
            results.push_back(analyseOne(seizure, progress.step(results.size(), seizures.size())));
        return areAll ? OnsetResult(results) : OnsetResult(results[0]);
    };
    if (!takesScalpAnalysis(*seizures[0].recording))
        return each([&](const AnalysedSeizure& one, const Progress& part) {
            return recruitmentOf(*one.recording, one.span, one.scan.get(), options, part);
        });
    const UsualLevels usual = usualRhythms(options.baseline, options.badChannels, progress.silent());
    return each([&](const AnalysedSeizure& one, const Progress& part) {
        return scalpOnsetOf(*one.recording, one.span, usual, options.badChannels, part);
    });
}

} // namespace

OnsetPanel::OnsetPanel(Workspace& workspace)
    : CustomPlotPanel(workspace), m_scope(new QComboBox), m_baseline(new QComboBox),
      m_slow(bandBox("slowBand", usualSlowBand)), m_fast(bandBox("fastBand", usualFastBand)),
      m_bias(numberBox(Tr::tr("Bias"), RecruitmentOptions().bias, 0.1)),
      m_threshold(numberBox(Tr::tr("Threshold"), RecruitmentOptions().threshold, 1)), m_summary(plainLabel()),
      m_table(new QTableWidget), m_scale(new QCPColorScale(&plot())), m_schematic(new QCPAxisRect(&plot()))
{
    m_scope->setObjectName("onsetScope");
    m_scope->addItems({Tr::tr("This seizure"), Tr::tr("All marked seizures")});
    m_baseline->setObjectName("onsetBaseline");
    m_baseline->addItems({Tr::tr("Usual baseline"), Tr::tr("Whole study"), Tr::tr("Selected stretch")});
    m_summary->setObjectName("onsetSummary");
    addControl(m_scope, Tr::tr("Which seizures to analyse"));
    addControl(m_baseline, Tr::tr("What the onset is compared with. The usual baseline is the study's background on "
                                  "the scalp, and otherwise the 15 s before the onset."));
    addControl(m_slow, Tr::tr("The slow band"));
    addControl(m_fast, Tr::tr("The fast band"));
    addControl(m_bias, Tr::tr("Page-Hinkley bias: how far a rise must exceed the mean so far to count"));
    addControl(m_threshold, Tr::tr("Page-Hinkley threshold: the sum of excesses that makes an onset"));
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
    connect(m_baseline, &QComboBox::activated, this, &OnsetPanel::chooseBaseline);
    workspace.onChange(StudyPart::Recordings, m_baseline, [this] { m_baseline->setCurrentIndex(Automatic); });
    for (const QLineEdit* band : {m_slow, m_fast})
        connect(band, &QLineEdit::editingFinished, this, &Panel::invalidate);
    connect(&plot(), &QCustomPlot::beforeReplot, this, &OnsetPanel::labelMapRows);
    connect(&plot(), &QCustomPlot::mouseMove, this, [this](const QMouseEvent* event) {
        if (plot().axisRect()->rect().contains(event->pos()))
            this->workspace().hint(m_rowNames.value(qRound(plot().yAxis->pixelToCoord(event->position().y()))));
    });
    connect(&workspace.marks(), &StudyMarks::changed, this, &Panel::invalidate);
    connect(m_scope, &QComboBox::currentIndexChanged, this, &Panel::invalidate);
    connect(m_bias, &QDoubleSpinBox::valueChanged, this, &Panel::invalidate);
    connect(m_threshold, &QDoubleSpinBox::valueChanged, this, &Panel::invalidate);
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
    const bool all = m_scope->currentIndex() == 1;
    const Study& study = workspace().study();
    const PatientEvents& known = workspace().patientEvents();
    if (const StudyEvent* picked = workspace().currentEvent(); !all && picked && picked->mark.isSeizure())
        return {known.wholeOf(study, *picked)};
    std::vector<StudyEvent> seizures;
    for (const StudyEvent& event : known.events)
        if (all ? event.leadsSeizure()
                : event.seizure && seizures.empty() && event.span.widened(1e-6).overlaps(workspace().view().page()))
            seizures.push_back(known.wholeOf(study, event));
    return seizures;
}

void OnsetPanel::chooseBaseline()
{
    const std::optional<Span> selection = workspace().view().selection();
    const StudyEvent* picked = workspace().currentEvent();
    if (m_baseline->currentIndex() == Selection && selection && !(picked && picked->mark.isSeizure())) {
        constexpr Seconds longest = 600;
        const StudyRecording& entry = workspace().study().recordings[workspace().study().recordingAt(selection->start)];
        m_selectedBaseline = {
            {entry.recording,
             selection->intersection(Span{0, longest}.shifted(selection->start)).shifted(-entry.span.start)}};
        workspace().hint(Tr::tr("The selected stretch is now the baseline."));
    } else if (m_baseline->currentIndex() == Selection) {
        m_baseline->setCurrentIndex(Automatic);
        workspace().hint(Tr::tr("Drag over a stretch without a seizure first, and then choose it as the baseline."));
    }
    invalidate();
}

std::optional<RecruitmentOptions> OnsetPanel::chosenOptions()
{
    const std::optional<Band> slow = bandFromText(m_slow->text());
    const std::optional<Band> fast = bandFromText(m_fast->text());
    if (m_slow->isVisible() && (!slow || !fast)) {
        showHint(Tr::tr("Write each band as two frequencies at least 1 Hz apart, such as 12.4-97."));
        return std::nullopt;
    }

    return RecruitmentOptions{.bias = m_bias->value(),
                              .threshold = m_threshold->value(),
                              .badChannels = workspace().study().badChannels,
                              .slow = slow.value_or(usualSlowBand),
                              .fast = fast.value_or(usualFastBand),
                              .baseline = m_baseline->currentIndex() == Selection
                                              ? m_selectedBaseline
                                              : onsetBaselineOf(workspace().patient()),
                              .prefersBaseline = m_baseline->currentIndex() != Automatic};
}

void OnsetPanel::refresh()
{
    const bool areAll = m_scope->currentIndex() == 1;
    m_seizures = wantedSeizures();
    const auto& recordings = workspace().study().recordings;
    const bool isOnScalp = takesScalpAnalysis(*recordings[m_seizures.empty() ? 0 : m_seizures[0].recording].recording);
    for (QWidget* control : std::initializer_list<QWidget*>{m_slow, m_fast, m_bias, m_threshold})
        control->setVisible(!isOnScalp);
    if (m_seizures.empty()) {
        showHint(areAll ? Tr::tr("Mark some seizures to see how far their onsets agree.")
                        : Tr::tr("Pick a seizure, a detection or a candidate to see where it starts."));
        return;
    }
    const std::optional<RecruitmentOptions> options = chosenOptions();
    if (!options)
        return;
    std::vector<AnalysedSeizure> seizures;
    seizures.reserve(m_seizures.size());
    for (const StudyEvent& event : m_seizures)
        seizures.push_back({recordings[event.recording].recording, spanToAnalyse(workspace().study(), event),
                            workspace().results().scan(event.recording)});
    const std::optional<std::size_t> only = areAll ? std::nullopt : m_seizures[0].seizure;
    compute([seizures, options = *options,
             areAll](const Progress& progress) { return analyse(seizures, options, areAll, progress); },
            [this, marked = only ? markedChannelsText(workspace().seizures()[*only].markedChannels())
                                 : QString()](OnsetResult result) {
                m_result = std::move(result);
                const OnsetChart chart = chartOf(m_result);
                m_summary->setText((QStringList(marked) + chart.sentences).join(' ').simplified());
                if (chart.rows.empty() || chart.rows[0].empty())
                    return showHint(m_summary->text());
                plot().clearPlottables();
                plot().clearItems();
                drawMap(chart);
                drawOnsetSchematic(*m_schematic, chart.contacts, chart.isOnScalp,
                                   std::clamp(height() - 6 * fontMetrics().height(), 110, 220), chart.schematicCaption);
                fillTable(chart);
                replot();
            });
}

void OnsetPanel::labelMapRows()
{
    // Every channel has its row, and as many of them their names as can be read.
    const int legible =
        std::max(2, (plot().height() - 3 * fontMetrics().height()) / (QFontMetrics(smallFont(plot())).ascent()));
    const int every = (static_cast<int>(m_rowNames.size()) + legible - 1) / legible;
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (int row = 0; row < m_rowNames.size(); row += every)
        ticker->addTick(row, m_rowNames[row]);
    plot().yAxis->setTicker(ticker);
    plot().yAxis->setTickLabelFont(smallFont(plot()));
    plot().yAxis->setLabel(every > 1 ? Tr::tr("All %1 channels").arg(m_rowNames.size()) : QString());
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
    markers->setScatterStyle({QCPScatterStyle::ssDiamond, theme.ground, theme.text, rows > 24 ? 5.0 : 8.0});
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
    plot().yAxis->setRange(-0.5, rows - 0.5);
    plot().yAxis->grid()->setVisible(false);
    const auto whole = QSharedPointer<QCPAxisTickerFixed>::create();
    whole->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    plot().xAxis->setTicker(chart.isBySeizure ? whole : QSharedPointer<QCPAxisTicker>::create());
    plot().xAxis->setRange(placeOf(-0.5), placeOf(columns - 0.5));
    plot().xAxis->setLabel(chart.axisTitle);
}

void OnsetPanel::paintContent(QPainter& painter, QSize size)
{
    const QRect caption(0, plot().height(), size.width(), size.height() - plot().height());
    CustomPlotPanel::paintContent(painter, {size.width(), plot().height()});
    QFont fixed = font();
    fixed.setPixelSize(QFontInfo(font()).pixelSize());
    painter.fillRect(caption, Theme::current().ground);
    painter.setFont(fixed);
    painter.setPen(Theme::current().text);
    painter.drawText(caption, Qt::TextWordWrap, m_summary->text());
}

std::vector<QStringList> OnsetPanel::table() const
{
    return chartOf(m_result).table;
}

void OnsetPanel::fillTable(const OnsetChart& chart)
{
    const std::vector<QStringList>& rows = chart.table;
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
}

} // namespace ictoscope
