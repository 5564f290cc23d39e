#include "widgets/dialogs/reportdialog.h"

#include "engine/core/timetext.h"
#include "engine/core/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/dialogs/forms.h"
#include "widgets/dialogs/seizurereadingtable.h"
#include "widgets/report/reportpreview.h"

#include <QCheckBox>
#include <QDateEdit>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>

namespace ictoscope {
namespace {

QCheckBox* tick(const char* name, const QString& text, bool on)
{
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setChecked(on);
    return box;
}

} // namespace

ReportDialog::ReportDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_impression(new QPlainTextEdit), m_reader(new QLineEdit),
      m_date(new QDateEdit), m_seizures(new SeizureReadingTable(workspace)), m_pages(new QListWidget),
      m_unreviewed(tick("pagesForUnreviewed", Tr::tr("Give unreviewed events an EEG page too"), true)),
      m_overlay(tick("reportOverlay", Tr::tr("Draw the model's detections and ictal channels on the EEG"), false)),
      m_allChannels(tick("reportAllChannels",
                         Tr::tr("Print all channels of an intracranial seizure, not only the leading ones"), false)),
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
        if (tabs->currentWidget() == preview)
            preview->showReport(request(), pages());
    };
    connect(tabs, &QTabWidget::currentChanged, this, followPreview);
    connect(m_deidentify, &QCheckBox::toggled, this, followPreview);
    showText();
    connectFields();
    m_impression->setFocus();
}

QWidget* ReportDialog::makeTextPage()
{
    m_date->setDisplayFormat("yyyy-MM-dd");
    m_date->setCalendarPopup(true);

    m_reader->setMaxLength(120);
    m_impression->setTabChangesFocus(true);
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    addField(*form, Tr::tr("Impression"), m_impression, "impression");
    addField(*form, Tr::tr("Seizures"), m_seizures, "seizureReadings");
    QLabel* counts = plainLabel();
    const auto count = [this, counts] {
        counts->setText(Tr::tr("Confirmed seizures: %1. Still to review: %2.")
                            .arg(m_workspace.seizures().size())
                            .arg(std::ranges::count_if(m_workspace.events(), &StudyEvent::awaitsReview)));
    };
    connect(&m_workspace, &Workspace::eventsChanged, counts, count);
    count();
    form->addRow(QString(), counts);
    addField(*form, Tr::tr("Reader"), m_reader, "reader");
    addField(*form, Tr::tr("Date"), m_date, "reportDate");
    return page;
}

QWidget* ReportDialog::makePagesPage()
{
    auto* remove = new QPushButton(Tr::tr("Remove"));
    remove->setAutoDefault(false);
    m_pages->setAccessibleName(Tr::tr("Further pages"));
    connect(remove, &QPushButton::clicked, this, [this] {
        if (const int row = m_pages->currentRow(); row >= 0)
            m_workspace.editStudy([row](Study& study) {
                ReportText& text = study.report;
                if (row < std::ssize(text.pages))
                    text.pages.erase(text.pages.begin() + row);
                else
                    text.figures.erase(text.figures.begin() + (row - std::ssize(text.pages)));
            });
    });
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addWidget(
        plainLabel(Tr::tr("The EEG is printed with the montage, filters and sensitivity that are now on the screen.")));
    layout->addWidget(m_unreviewed);
    layout->addWidget(m_overlay);
    layout->addWidget(m_allChannels);
    layout->addSpacing(12);
    layout->addWidget(
        plainLabel(Tr::tr("These further pages and figures are printed too. To add a page, turn to it and choose File "
                          "> Add This Page to the Report. To add a figure, press Export in its panel.")));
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
    for (const ReportFigure& figure : study.report.figures)
        m_pages->addItem(figure.title.isEmpty() || m_workspace.hidesIdentity()
                             ? Tr::tr("A figure that the reader chose")
                             : figure.title);
}

void ReportDialog::connectFields()
{
    connect(m_impression, &QPlainTextEdit::textChanged, this, [this] {
        m_workspace.editStudy([this](Study& study) { study.report.impression = m_impression->toPlainText(); });
    });
    const auto sign = [this] {
        m_workspace.editStudy([this](Study& study) {
            ReportText& text = study.report;
            text.reader = m_reader->text().trimmed();
            // A report that nobody has put their name to is not dated, and so gets the day on which somebody does.
            text.date = text.reader.isEmpty() && m_date->date() == QDate::currentDate() ? QDate() : m_date->date();
        });
    };
    connect(m_reader, &QLineEdit::textChanged, this, sign);
    connect(m_date, &QDateEdit::dateChanged, this, sign);
    m_workspace.onChange(StudyPart::Report, this, [this] { showText(); });
}

void ReportDialog::showText()
{
    const ReportText& text = m_workspace.study().report;
    const std::array quiet{QSignalBlocker(m_impression), QSignalBlocker(m_reader), QSignalBlocker(m_date)};
    if (const QString shown = m_impression->toPlainText(); shown != text.impression) {
        // Whoever is typing goes on where they were, also where lines have been added before that place.
        const int place = m_impression->textCursor().position();
        const bool staysAhead = text.impression.startsWith(shown.left(place));
        m_impression->setPlainText(text.impression);
        QTextCursor cursor = m_impression->textCursor();
        cursor.setPosition(static_cast<int>(
            std::max<qsizetype>(0, staysAhead ? place : text.impression.size() - (shown.size() - place))));
        m_impression->setTextCursor(cursor);
    }
    if (m_reader->text().trimmed() != text.reader)
        m_reader->setText(text.reader);
    if (const QDate date = text.date.isValid() ? text.date : QDate::currentDate(); date != m_date->date())
        m_date->setDate(date);
    listPages();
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
    return {display.filter,          display.negativeUp,     m_unreviewed->isChecked(),
            display.microvoltsPerMm, m_overlay->isChecked(), m_allChannels->isChecked()};
}

void togglePageInReport(Workspace& workspace)
{
    const StudyRecording& entry = *workspace.view().recording();
    const std::pair<QString, Span> page(entry.identity,
                                        workspace.view().page().intersection(entry.span).shifted(-entry.span.start));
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
