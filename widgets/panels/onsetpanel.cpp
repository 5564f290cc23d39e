#include "widgets/panels/onsetpanel.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "widgets/plaintext.h"
#include "widgets/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>
#include <qcustomplot.h>

namespace ictoscope {
namespace {

/// On the schematic, a channel recruited this much later than the first has the faintest colour.
constexpr Seconds latestShownDelay = 10;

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

QString cellOf(std::optional<double> value)
{
    return value ? QString::number(*value, 'f', 2) : QString();
}

std::vector<QStringList> rowsOf(const Recruitment& recruitment)
{
    std::vector<QStringList> rows{{Tr::tr("Channel"), Tr::tr("Delay (s)"), Tr::tr("Prob."), Tr::tr("EI")}};
    for (const RecruitedChannel& channel : recruitment.channels)
        rows.push_back({channel.trace.name, cellOf(channel.onset ? std::optional(channel.delay) : std::nullopt),
                        cellOf(channel.probability), cellOf(channel.index)});
    return rows;
}

std::vector<QStringList> rowsOf(const OnsetAgreement& agreement)
{
    std::vector<QStringList> rows{{Tr::tr("Channel"), Tr::tr("Onsets"), Tr::tr("Delay (s)"), Tr::tr("EI")}};
    for (const ChannelAgreement& channel : agreement.channels)
        rows.push_back({channel.trace.name, Tr::tr("%1 of %2").arg(channel.onsetCount).arg(channel.seizureCount),
                        cellOf(channel.medianDelay), cellOf(channel.meanIndex)});
    return rows;
}

QString startText(const QStringList& channels)
{
    constexpr qsizetype mostNamed = 6;
    if (channels.size() > mostNamed)
        return Tr::tr("Starts in %1 channels.").arg(channels.size());
    return channels.isEmpty() ? Tr::tr("No channel shows a clear onset.")
                              : Tr::tr("Starts in %1.").arg(channels.join(", "));
}

} // namespace

OnsetPanel::OnsetPanel(Workspace& workspace)
    : PlotPanel(workspace), m_scope(new QComboBox), m_bias(numberBox(Tr::tr("Bias"), RecruitmentOptions().bias, 0.1)),
      m_threshold(numberBox(Tr::tr("Threshold"), RecruitmentOptions().threshold, 1)), m_summary(plainLabel()),
      m_table(new QTableWidget), m_scale(new QCPColorScale(&plot())), m_schematic(new QCPAxisRect(&plot()))
{
    m_scope->setObjectName("onsetScope");
    m_scope->addItems({Tr::tr("This seizure"), Tr::tr("All marked seizures")});
    addControl(m_scope, Tr::tr("Which seizures to analyse"));
    addControl(m_bias, Tr::tr("Page-Hinkley bias: how far a rise must exceed the mean so far to count"));
    addControl(m_threshold, Tr::tr("Page-Hinkley threshold: the sum of excesses that makes an onset"));
    m_table->setAccessibleName(Tr::tr("Channels in order of recruitment"));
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
            this->workspace().view().setLitChannels({table()[row + 1][0]});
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
    const auto isSeizure = [](const StudyEvent& event) { return event.mark.isSeizure() && !event.span.isEmpty(); };
    if (const StudyEvent* picked = workspace().currentEvent(); !all && picked && isSeizure(*picked))
        return {*picked};
    std::vector<StudyEvent> seizures;
    for (const StudyEvent& event : workspace().events())
        if (event.kind == StudyEvent::Kind::Mark && isSeizure(event) &&
            (all || (seizures.empty() && event.span.overlaps(workspace().view().page()))))
            seizures.push_back(event);
    return seizures;
}

void OnsetPanel::refresh()
{
    const bool all = m_scope->currentIndex() == 1;
    m_seizures = wantedSeizures();
    if (m_seizures.empty()) {
        showHint(all ? Tr::tr("Mark some seizures to see how far their onsets agree.")
                     : Tr::tr("Pick a seizure, a detection or a candidate to see where it starts."));
        return;
    }
    std::vector<std::tuple<RecordingPtr, Span, std::shared_ptr<const Scan>>> inputs;
    inputs.reserve(m_seizures.size());
    for (const StudyEvent& event : m_seizures)
        inputs.emplace_back(workspace().study().recordings[event.recording].recording, event.mark.span(),
                            workspace().results().scan(event.recording));
    const RecruitmentOptions options{
        .bias = m_bias->value(), .threshold = m_threshold->value(), .badChannels = workspace().study().badChannels};
    compute(
        [inputs, options](const Progress& progress) {
            std::vector<Recruitment> seizures;
            seizures.reserve(inputs.size());
            for (const auto& [recording, span, scan] : inputs)
                seizures.push_back(recruitmentOf(*recording, span, scan.get(), options,
                                                 progress.step(seizures.size(), inputs.size())));
            return seizures;
        },
        [this, all](const std::vector<Recruitment>& seizures) {
            plot().clearPlottables();
            plot().clearItems();
            all ? showAgreement(seizures) : showSeizure(seizures[0]);
            fillTable();
            replot();
        });
}

std::size_t OnsetPanel::mapRowCount(std::size_t channelCount) const
{
    const int legible = (height() - 5 * fontMetrics().height() - m_summary->heightForWidth(width() - 8)) * 6 /
                        (5 * fontMetrics().height());
    return std::min<std::size_t>(channelCount, std::max(3, legible));
}

void OnsetPanel::labelMapRows(const QStringList& names)
{
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (int row = 0; row < names.size(); ++row)
        ticker->addTick(row, names[row]);
    plot().yAxis->setTicker(ticker);
    plot().yAxis->setRangeReversed(true);
    plot().yAxis->setRange(-0.5, static_cast<double>(names.size()) - 0.5);
}

void OnsetPanel::showSeizure(const Recruitment& recruitment)
{
    m_result = recruitment;
    m_summary->setText((QStringList(startText(onsetChannels(recruitment))) + recruitment.warnings).join(' '));
    std::vector<OnsetContact> contacts;
    contacts.reserve(recruitment.channels.size());
    for (const RecruitedChannel& channel : recruitment.channels) {
        contacts.push_back(
            {channel.trace, channel.onset ? std::optional(1 - channel.delay / latestShownDelay) : std::nullopt});
    }
    const int rows = static_cast<int>(mapRowCount(recruitment.channels.size()));
    const Span time = Span{recruitment.centres.front(), recruitment.centres.back()}.shifted(-recruitment.seizure.start);
    auto* map = new QCPColorMap(plot().xAxis, plot().yAxis);
    map->data()->setSize(qRound(time.duration() / recruitment.step) + 1, std::max(2, rows));
    map->data()->setRange({time.start, time.end}, {0, std::max(1.0, rows - 1.0)});
    map->data()->fill(qQNaN());
    QCPGraph* onsets = plot().addGraph();
    onsets->setLineStyle(QCPGraph::lsNone);
    onsets->setScatterStyle({QCPScatterStyle::ssDiamond, Theme::current().ground, Theme::current().text, 8});
    QStringList names;
    std::vector<double> decibels;
    for (int row = 0; row < rows; ++row) {
        const RecruitedChannel& channel = recruitment.channels[row];
        names << channel.trace.name;
        for (std::size_t window = 0; window < recruitment.centres.size(); ++window) {
            if (!(channel.energyRatio[window] > 0))
                continue;
            decibels.push_back(10 * std::log10(channel.energyRatio[window]));
            map->data()->setCell(qRound((recruitment.centres[window] - recruitment.centres[0]) / recruitment.step), row,
                                 decibels.back());
        }
        if (channel.onset)
            onsets->addData(*channel.onset - recruitment.seizure.start, row);
    }
    std::ranges::sort(decibels);
    map->setInterpolate(false);
    map->setColorScale(m_scale);
    map->setGradient(onsetColours(Theme::current()));
    if (!decibels.empty())
        map->setDataRange({decibels[decibels.size() / 20], decibels.back() + 0.1});
    m_scale->setLabel(Tr::tr("Fast/slow (dB)"));
    labelMapRows(names);
    plot().xAxis->setTicker(QSharedPointer<QCPAxisTicker>::create());
    plot().xAxis->setRange(time.start, time.end);
    plot().xAxis->setLabel(Tr::tr("Seconds from the marked onset; ◆ recruited"));
    drawSchematic(contacts, Tr::tr("Red first, amber later"));
}

void OnsetPanel::showAgreement(const std::vector<Recruitment>& seizures)
{
    const OnsetAgreement agreement = agreementOf(seizures);
    m_result = agreement;
    QStringList summary{
        agreement.overlap
            ? Tr::tr("Two seizures share %1% of their onset channels on average.").arg(qRound(100 * *agreement.overlap))
            : Tr::tr("Agreement needs two seizures with a clear onset.")};
    if (const auto doubtful =
            std::ranges::count_if(seizures, [](const Recruitment& one) { return !one.warnings.isEmpty(); }))
        summary << Tr::tr("Doubtful: %1 of %2. Look at each by itself to see why.").arg(doubtful).arg(seizures.size());
    m_summary->setText(summary.join(' '));
    std::vector<OnsetContact> contacts;
    for (const ChannelAgreement& channel : agreement.channels) {
        const double share = static_cast<double>(channel.onsetCount) / channel.seizureCount;
        contacts.push_back({channel.trace, channel.recruitedCount > 0 ? std::optional(share) : std::nullopt});
    }
    const int rows = static_cast<int>(mapRowCount(agreement.channels.size()));
    const int columns = static_cast<int>(seizures.size());
    auto* map = new QCPColorMap(plot().xAxis, plot().yAxis);
    // A colour map needs two cells each way to know their size.
    map->data()->setSize(std::max(2, columns), std::max(2, rows));
    map->data()->setRange({1, std::max(2.0, 1.0 * columns)}, {0, std::max(1.0, rows - 1.0)});
    map->data()->fill(qQNaN());
    QStringList names;
    for (int row = 0; row < rows; ++row) {
        names << agreement.channels[row].trace.name;
        for (int column = 0; column < columns; ++column)
            for (const RecruitedChannel& channel : seizures[column].channels)
                if (channel.onset && channel.trace.name == names.last())
                    map->data()->setCell(column, row, std::min(channel.delay, latestShownDelay));
    }
    map->setInterpolate(false);
    map->setColorScale(m_scale);
    map->setGradient(onsetColours(Theme::current()).inverted());
    map->setDataRange({0, 1.2 * latestShownDelay});
    m_scale->setLabel(Tr::tr("Delay (s)"));
    labelMapRows(names);
    const auto whole = QSharedPointer<QCPAxisTickerFixed>::create();
    whole->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    plot().xAxis->setTicker(whole);
    plot().xAxis->setRange(0.5, columns + 0.5);
    plot().xAxis->setLabel(Tr::tr("Seizure, in time order"));
    drawSchematic(contacts, Tr::tr("Red: starts most often"));
}

void OnsetPanel::drawSchematic(const std::vector<OnsetContact>& contacts, const QString& caption)
{
    const bool onScalp = isScalpRecording(*workspace().study().recordings[m_seizures[0].recording].recording);
    drawOnsetSchematic(*m_schematic, contacts, onScalp, std::max(110, height() - 5 * fontMetrics().height()), caption);
}

void OnsetPanel::paintContent(QPainter& painter, QSize size)
{
    const QRect caption(0, plot().height(), size.width(), size.height() - plot().height());
    PlotPanel::paintContent(painter, {size.width(), plot().height()});
    QFont fixed = font();
    fixed.setPixelSize(QFontInfo(font()).pixelSize());
    painter.fillRect(caption, Theme::current().ground);
    painter.setFont(fixed);
    painter.setPen(Theme::current().text);
    painter.drawText(caption, Qt::TextWordWrap, m_summary->text());
}

std::vector<QStringList> OnsetPanel::table() const
{
    return std::visit([](const auto& result) { return rowsOf(result); }, m_result);
}

void OnsetPanel::fillTable()
{
    const std::vector<QStringList> rows = table();
    m_table->clear();
    m_table->setColumnCount(static_cast<int>(rows[0].size()));
    m_table->setRowCount(static_cast<int>(rows.size()) - 1);
    m_table->setHorizontalHeaderLabels(rows[0]);
    m_table->horizontalHeaderItem(3)->setToolTip(Tr::tr("Epileptogenicity index: early, fast activity, from 0 to 1"));
    for (int row = 0; row < m_table->rowCount(); ++row) {
        for (int column = 0; column < m_table->columnCount(); ++column) {
            const QString& text = rows[row + 1][column];
            m_table->setItem(row, column, new QTableWidgetItem(column > 0 ? withLocalDecimals(text) : text));
        }
    }
}

} // namespace ictoscope
