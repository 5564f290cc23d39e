#include "widgets/panels/scores/readerspanel.h"

#include "engine/core/quantile.h"
#include "engine/core/spansets.h"
#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/importdialog.h"
#include "widgets/panels/scores/scorepanels.h"
#include "widgets/panels/signal/signalplots.h"

#include <QComboBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>

namespace ictoscope {
namespace {

QString summaryOf(const ReaderAgreement& agreement, const ReaderPair& pair, const std::vector<TwoReadings>& readings)
{
    const auto text = [](std::optional<double> value) {
        return value ? QLocale().toString(*value, 'f', 2) : Tr::tr("unknown");
    };
    Seconds read = 0;
    for (const TwoReadings& one : readings)
        read += spans::duration(one.read);
    QStringList sentences{Tr::tr("Seizures that both marked: %1. Only %2: %3. Only %4: %5.")
                              .arg(QString::number(agreement.byEvent.found), pair.first.title(),
                                   QString::number(agreement.byEvent.missed), pair.second.title(),
                                   QString::number(agreement.byEvent.falselyFound)),
                          Tr::tr("F1 is %1 by event and %2 by second. Cohen's kappa is %3, over the %4 of the "
                                 "recordings that either has marked.")
                              .arg(text(f1Of(agreement.byEvent)), text(f1Of(agreement.bySecond)),
                                   text(cohensKappa(agreement.bySecond)), durationText(read))};
    if (const std::vector<Seconds> gaps = agreement.onsetDifferences(); !gaps.empty()) {
        const Seconds median = ictoscope::median(gaps);
        sentences << (median < 0 ? Tr::tr("The onsets of %1 are earlier by a median of %2 s (%3 to %4).")
                                       .arg(pair.second.title(), shortNumber(-median), shortNumber(-gaps.back()),
                                            shortNumber(-gaps.front()))
                                 : Tr::tr("The onsets of %1 are later by a median of %2 s (%3 to %4).")
                                       .arg(pair.second.title(), shortNumber(median), shortNumber(gaps.front()),
                                            shortNumber(gaps.back())));
    }
    return sentences.join(' ');
}

} // namespace

ReadersPanel::ReadersPanel(Workspace& workspace)
    : Panel(workspace), m_first(choiceBox("firstReader", {})), m_second(choiceBox("secondReader", {})),
      m_tolerance(new QSpinBox), m_summary(plainLabel()), m_list(new QTreeWidget)
{
    auto* table = new QPushButton(Tr::tr("A Table…"));
    table->setObjectName("compareWithTable");
    m_tolerance->setPrefix("± ");
    m_tolerance->setSuffix(' ' + Tr::tr("s"));
    m_tolerance->setRange(0, 600);
    m_tolerance->setValue(5);
    addControl(m_first, Tr::tr("The first reader"));
    addControl(m_second, Tr::tr("The second reader"));
    addControl(table, Tr::tr("Compare the marks with a table, without importing it"));
    addControl(m_tolerance, Tr::tr("Edges that differ by more than this are listed as a disagreement"));

    m_summary->setObjectName("readersSummary");
    m_list->setObjectName("disagreements");
    m_list->setAccessibleName(Tr::tr("Disagreements"));
    m_list->setRootIsDecorated(false);
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_list->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    auto* content = new QWidget;
    auto* layout = new QGridLayout(content);
    layout->setContentsMargins({});
    layout->addWidget(m_summary, 0, 0, 1, 2);
    layout->addWidget(m_list, 1, 0, 3, 1);
    layout->setColumnStretch(0, 1);
    layout->setRowStretch(3, 1);
    for (const int side : {0, 1}) {
        m_keep[side] = new QPushButton;
        m_keep[side]->setObjectName(side == 0 ? "keepFirst" : "keepSecond");
        m_keep[side]->setToolTip(
            Tr::tr("This reader's view stands. The other's mark is kept as overruled, and Ctrl+Z undoes it."));
        layout->addWidget(m_keep[side], 1 + side, 1);
        connect(m_keep[side], &QPushButton::clicked, this, [this, side] { settle(side == 0); });
    }
    setContent(content);

    for (QComboBox* box : {m_first, m_second}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(16);
        connect(box, &QComboBox::activated, this, [this] {
            m_agreedOn.clear();
            invalidate();
        });
    }
    connect(table, &QPushButton::clicked, this, &ReadersPanel::askForTable);
    connect(m_tolerance, &QSpinBox::valueChanged, this, &Panel::invalidate);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &ReadersPanel::showDispute);
    connect(m_list, &QTreeWidget::itemClicked, this, &ReadersPanel::showDispute);
    connect(&workspace.marks(), &StudyMarks::changed, this, &Panel::invalidate);
    workspace.onChange(StudyPart::Recordings, this, [this] {
        m_table.reset();
        m_agreedOn.clear();
    });
}

std::vector<MarkList> ReadersPanel::marks() const
{
    std::vector<MarkList> all(workspace().study().originalCount());
    for (std::size_t index = 0; index < all.size(); ++index)
        all[index] = workspace().marks().of(index);
    return all;
}

ReaderPair ReadersPanel::pair() const
{
    return {m_readers[m_first->currentIndex()], m_readers[m_second->currentIndex()]};
}

void ReadersPanel::offerReaders()
{
    m_readers = readersIn(marks());
    if (m_table && (m_readers.empty() || m_readers.back().title() != Reader().title()))
        m_readers.emplace_back();
    if (m_table)
        m_readers.push_back(*m_table);
    for (QComboBox* box : {m_first, m_second}) {
        const QString chosen = box->currentData().toString();
        box->clear();
        for (const Reader& reader : m_readers)
            box->addItem(workspace().masked(reader.title()), reader.title());
        box->setCurrentIndex(std::max(0, box->findData(chosen)));
    }
    if (m_first->currentIndex() == m_second->currentIndex() && !m_readers.empty())
        m_second->setCurrentIndex((m_first->currentIndex() + 1) % m_second->count());
}

void ReadersPanel::askForTable()
{
    if (!workspace().view().recording())
        return;
    const QString path = QFileDialog::getOpenFileName(this, Tr::tr("Compare with a Table"),
                                                      QFileInfo(workspace().view().recording()->path).path());
    if (path.isEmpty())
        return;
    ImportDialog dialog(workspace(), path, this);
    dialog.readForComparison();
    if (dialog.exec() != QDialog::Accepted)
        return;
    m_table = {{}, QFileInfo(path).fileName(), dialog.tableResult().marks, dialog.tableResult().covers};
    offerReaders();
    m_first->setCurrentIndex(m_first->count() - 2);
    m_second->setCurrentIndex(m_second->count() - 1);
    m_agreedOn.clear();
    invalidate();
}

void ReadersPanel::refresh()
{
    offerReaders();
    if (m_readers.size() < 2)
        return showHint(Tr::tr("Have two readers mark the seizures under their own names, which the Marks menu sets, "
                               "or compare the marks with a table."));
    const ReaderPair readers = pair();
    const std::vector<TwoReadings> readings = readers.readings(workspace().study(), marks());
    m_agreement = agreementOfReaders(readings);
    m_summary->setText(workspace().masked(summaryOf(m_agreement, readers, readings)));
    m_list->setHeaderLabels(
        {Tr::tr("Recording"), m_first->currentText(), m_second->currentText(), Tr::tr("Later by"), Tr::tr("State")});
    for (const int side : {0, 1})
        m_keep[side]->setText(
            plainMenuText(Tr::tr("Agree with %1").arg(shortened(m_list->headerItem()->text(1 + side), 20))));
    listDisputes();
    showContent();
}

void ReadersPanel::listDisputes()
{
    const QSignalBlocker quiet(m_list);
    const int current = m_list->currentIndex().row();
    const std::vector<MarkList> all = marks();
    m_list->clear();
    m_disputes = m_agreement.events;
    std::erase_if(m_disputes, [this](const JointEvent& event) { return !event.isDisputed(m_tolerance->value()); });
    for (const JointEvent& event : m_disputes) {
        const auto text = [&](std::optional<Span> span) {
            return !span ? Tr::tr("no seizure")
                         : Tr::tr("%1 from %2")
                               .arg(durationText(span->duration()),
                                    workspace().clockAt(workspace().study().recordings[event.recording].span.start +
                                                        span->start));
        };
        const bool isSettled =
            hasOverruledMark(all, event) || m_agreedOn.contains({event.recording, event.span().start});
        new QTreeWidgetItem(m_list, {workspace().nameOf(event.recording), text(event.first), text(event.second),
                                     event.first && event.second
                                         ? Tr::tr("%1 s").arg(shortNumber(event.second->start - event.first->start))
                                         : QString(),
                                     isSettled ? Tr::tr("settled") : Tr::tr("open")});
    }
    m_list->setCurrentItem(m_list->topLevelItem(current));
    for (QPushButton* button : m_keep)
        button->setEnabled(m_list->currentItem() != nullptr);
}

void ReadersPanel::showDispute()
{
    if (!m_list->currentItem())
        return;
    for (QPushButton* button : m_keep)
        button->setEnabled(true);
    const JointEvent& event = m_disputes[m_list->currentIndex().row()];
    showOutcome(workspace(), event.span().shifted(workspace().study().recordings[event.recording].span.start));
}

void ReadersPanel::settle(bool keepsFirst)
{
    const int row = m_list->currentIndex().row();
    if (row < 0)
        return;
    const JointEvent event = m_disputes[row];
    const std::vector<MarkChange> changes = pair().settle(workspace().study(), marks(), event, keepsFirst);
    if (!changes.empty() && !workspace().marks().edit(Tr::tr("Settle Disagreement"), changes))
        return;
    if (!hasOverruledMark(marks(), event))
        m_agreedOn.emplace(event.recording, event.span().start);
    m_list->setCurrentItem(m_list->topLevelItem(std::min(row + 1, m_list->topLevelItemCount() - 1)));
    invalidate();
}

std::vector<QStringList> ReadersPanel::table() const
{
    std::vector<QStringList> rows{{"recording", "first_start_s", "first_end_s", "second_start_s", "second_end_s"}};
    for (const JointEvent& event : m_agreement.events) {
        QStringList& row = rows.emplace_back(workspace().nameOf(event.recording));
        for (const std::optional<Span>& span : {event.first, event.second})
            row << (span ? QStringList{cellOf(span->start, 12), cellOf(span->end, 12)} : QStringList(2));
    }
    return rows;
}

} // namespace ictoscope
