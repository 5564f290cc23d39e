#include "widgets/dialogs/reportdialog.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/common/eventtext.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/forms.h"
#include "widgets/report/reportpreview.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>

namespace ictoscope {
namespace {

enum Column : int { OnsetColumn, SideColumn, RegionColumn, TypeColumn, PageColumn, ColumnCount };

QCheckBox* tick(const char* name, const QString& text, bool on)
{
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setChecked(on);
    return box;
}

QComboBox* choiceOrText(const QString& name, const QStringList& choices, const QString& text)
{
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->setEditable(true);
    box->setCompleter(nullptr);
    box->addItems(choices);
    box->setEditText(text);
    box->lineEdit()->setMaxLength(200);
    return box;
}

} // namespace

ReportDialog::ReportDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_impression(new QPlainTextEdit(workspace.study().report.impression)),
      m_reader(new QLineEdit(workspace.study().report.reader)), m_date(new QDateEdit),
      m_seizures(new QTableWidget(0, ColumnCount)), m_pages(new QListWidget),
      m_unreviewed(tick("pagesForUnreviewed", Tr::tr("Give unreviewed events an EEG page too"), true)),
      m_overlay(tick("reportOverlay", Tr::tr("Draw the model's detections and ictal channels on the EEG"), false)),
      m_deidentify(tick("deidentify", Tr::tr("De-identify: leave out names, file names, dates and all typed text"),
                        workspace.hidesIdentity()))
{
    setObjectName("reportDialog");
    setWindowTitle(Tr::tr("Report"));
    auto* preview = new ReportPreview;
    auto* tabs = new QTabWidget;
    tabs->setObjectName("reportTabs");
    tabs->setAccessibleName(windowTitle());
    tabs->addTab(makeTextPage(), Tr::tr("Findings"));
    tabs->addTab(makePagesPage(), Tr::tr("EEG pages"));
    tabs->addTab(preview, Tr::tr("Preview"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(tabs, 1);
    layout->addWidget(m_deidentify);
    addDialogButtons(*this, Tr::tr("Save PDF…"))->setAutoDefault(false);
    findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Cancel)->setText(Tr::tr("Close"));
    resize(980, 690);

    const auto followPreview = [this, tabs, preview] {
        if (tabs->currentWidget() != preview)
            return;
        store();
        preview->showReport(request(), pages());
    };
    connect(tabs, &QTabWidget::currentChanged, this, followPreview);
    connect(m_deidentify, &QCheckBox::toggled, this, followPreview);
    m_storing.setSingleShot(true);
    m_storing.setInterval(1500);
    connect(&m_storing, &QTimer::timeout, this, &ReportDialog::store);
    connect(m_impression, &QPlainTextEdit::textChanged, &m_storing, qOverload<>(&QTimer::start));
    m_impression->setFocus();
}

QWidget* ReportDialog::makeTextPage()
{
    const QDate stored = m_workspace.study().report.date;
    m_date->setDisplayFormat("yyyy-MM-dd");
    m_date->setCalendarPopup(true);
    m_date->setDate(stored.isValid() ? stored : QDate::currentDate());
    m_reader->setMaxLength(120);
    m_impression->setTabChangesFocus(true);
    listSeizures();
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    addField(*form, Tr::tr("Impression"), m_impression, "impression");
    addField(*form, Tr::tr("Seizures"), m_seizures, "seizureReadings");
    form->addRow(QString(),
                 plainLabel(Tr::tr("Confirmed seizures: %1. Still to review: %2.")
                                .arg(m_rows.size())
                                .arg(std::ranges::count_if(m_workspace.events(), &StudyEvent::awaitsReview))));
    addField(*form, Tr::tr("Reader"), m_reader, "reader");
    addField(*form, Tr::tr("Date"), m_date, "reportDate");
    return page;
}

void ReportDialog::listSeizures()
{
    m_seizures->setHorizontalHeaderLabels(
        {Tr::tr("Onset"), Tr::tr("Side"), Tr::tr("Region"), Tr::tr("Type"), Tr::tr("EEG page")});
    m_seizures->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_seizures->setSelectionMode(QAbstractItemView::NoSelection);
    m_seizures->setTabKeyNavigation(false);
    for (const StudyEvent& event : m_workspace.events())
        if (event.kind == StudyEvent::Kind::Mark && event.mark.isSeizure())
            addSeizure(event);
    m_seizures->resizeColumnsToContents();
    for (const int column : {RegionColumn, TypeColumn})
        m_seizures->horizontalHeader()->setSectionResizeMode(column, QHeaderView::Stretch);
}

void ReportDialog::addSeizure(const StudyEvent& event)
{
    const QString& identity = m_workspace.study().recordings[event.recording].identity;
    const SeizureReading* stored = m_workspace.study().report.readingOf(identity, event.mark.span());
    const SeizureReading reading =
        stored
            ? *stored
            : SeizureReading{.type = event.mark.type == marktype::seizure ? QString() : markTypeTitle(event.mark.type)};
    const int row = m_seizures->rowCount();
    m_rows.emplace_back(identity, event.mark.span());
    m_seizures->insertRow(row);
    m_seizures->setItem(
        row, OnsetColumn,
        new QTableWidgetItem(dayText(m_workspace.study(), event) + m_workspace.clockAt(event.span.start) +
                             (event.mark.duration > 0 ? ", " + durationText(event.mark.duration) : QString())));
    auto* side = new QComboBox;
    side->setAccessibleName(Tr::tr("Side"));
    for (int index = 0; index <= static_cast<int>(SeizureReading::Side::Unclear); ++index)
        side->addItem(sideTitle(static_cast<SeizureReading::Side>(index)));
    side->setCurrentIndex(static_cast<int>(reading.side));
    m_seizures->setCellWidget(row, SideColumn, side);
    m_seizures->setCellWidget(row, RegionColumn,
                              choiceOrText(Tr::tr("Region"),
                                           {Tr::tr("frontal"), Tr::tr("temporal"), Tr::tr("central"),
                                            Tr::tr("parietal"), Tr::tr("occipital"), Tr::tr("generalised")},
                                           reading.region));
    QStringList types = seizureSubtypes();
    std::ranges::transform(types, types.begin(), markTypeTitle);
    m_seizures->setCellWidget(row, TypeColumn, choiceOrText(Tr::tr("Type"), types, reading.type));
    m_seizures->setCellWidget(row, PageColumn, tick("hasPage", Tr::tr("Include"), reading.hasPage));
}

QWidget* ReportDialog::makePagesPage()
{
    auto* remove = new QPushButton(Tr::tr("Remove"));
    remove->setAutoDefault(false);
    m_pages->setAccessibleName(Tr::tr("Further pages"));
    connect(remove, &QPushButton::clicked, this, [this] {
        if (const int row = m_pages->currentRow(); row >= 0)
            m_workspace.editStudy([row](Study& study) { study.report.pages.erase(study.report.pages.begin() + row); });
        listPages();
    });
    listPages();
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addWidget(
        plainLabel(Tr::tr("The EEG is printed with the montage, filters and sensitivity that are now on the screen.")));
    layout->addWidget(m_unreviewed);
    layout->addWidget(m_overlay);
    layout->addSpacing(12);
    layout->addWidget(plainLabel(Tr::tr(
        "These further pages are printed too. To add one, turn to it and choose File > Add This Page to the Report.")));
    layout->addWidget(m_pages, 1);
    layout->addWidget(remove, 0, Qt::AlignLeft);
    return page;
}

void ReportDialog::listPages()
{
    const Study& study = m_workspace.study();
    m_pages->clear();
    for (const auto& [identity, span] : study.report.pages) {
        const auto entry = std::ranges::find(study.recordings, identity, &StudyRecording::identity);
        m_pages->addItem(
            entry == study.recordings.end() || !entry->recording
                ? Tr::tr("A page of a recording that is missing")
                : m_workspace.nameOf(entry - study.recordings.begin()) + ", " +
                      Tr::tr("%1 from %2")
                          .arg(durationText(span.duration()), m_workspace.clockAt(entry->span.start + span.start)));
    }
}

ReportText ReportDialog::text() const
{
    ReportText text = m_workspace.study().report;
    text.impression = m_impression->toPlainText();
    text.reader = m_reader->text().trimmed();
    // A report that nobody has put their name to is not dated, and so gets the day on which somebody does.
    text.date = text.reader.isEmpty() && m_date->date() == QDate::currentDate() ? QDate() : m_date->date();
    for (int row = 0; row < std::ssize(m_rows); ++row) {
        const auto& [identity, span] = m_rows[row];
        const auto box = [&](int column) { return qobject_cast<QComboBox*>(m_seizures->cellWidget(row, column)); };
        // The readings of seizures that are no longer marked stay, in case that is undone.
        if (const SeizureReading* old = text.readingOf(identity, span))
            text.seizures.erase(text.seizures.begin() + (old - text.seizures.data()));
        const SeizureReading reading{identity,
                                     span.centre(),
                                     static_cast<SeizureReading::Side>(box(SideColumn)->currentIndex()),
                                     box(RegionColumn)->currentText().trimmed(),
                                     box(TypeColumn)->currentText().trimmed(),
                                     qobject_cast<QCheckBox*>(m_seizures->cellWidget(row, PageColumn))->isChecked()};
        if (reading != SeizureReading{identity, span.centre()})
            text.seizures.push_back(reading);
    }
    return text;
}

void ReportDialog::store()
{
    if (const ReportText typed = text(); typed != m_workspace.study().report)
        m_workspace.editStudy([&](Study& study) { study.report = typed; });
}

void ReportDialog::done(int result)
{
    store();
    QDialog::done(result);
}

ReportRequest ReportDialog::request() const
{
    ReportRequest request{.study = m_workspace.study(), .deidentify = m_deidentify->isChecked()};
    for (std::size_t index = 0; index < request.study.readableCount(); ++index)
        request.marks.push_back(m_workspace.marks().of(index));
    return request;
}

ReportPages ReportDialog::pages() const
{
    const Display& display = m_workspace.view().display();
    return {display.filter, display.negativeUp, m_unreviewed->isChecked(), display.microvoltsPerMm,
            m_overlay->isChecked()};
}

void togglePageInReport(Workspace& workspace)
{
    const StudyRecording& entry = *workspace.view().recording();
    const std::pair page(entry.identity, workspace.view().page().intersection(entry.span).shifted(-entry.span.start));
    if (page.second.isEmpty())
        return workspace.hint(Tr::tr("There is no signal on this page."));
    bool isAdded = false;
    workspace.editStudy([&](Study& study) {
        isAdded = std::erase(study.report.pages, page) == 0;
        if (isAdded)
            study.report.pages.push_back(page);
    });
    workspace.hint(isAdded ? Tr::tr("This page will be in the report.")
                           : Tr::tr("This page is no longer in the report."));
}

} // namespace ictoscope
