#pragma once

#include "widgets/report/reportpdf.h"
#include "widgets/workspace/workspace.h"

#include <QDialog>

class QCheckBox;
class QDateEdit;
class QLineEdit;
class QListWidget;
class QPlainTextEdit;
class QTableWidget;

namespace ictoscope {

/// Takes down what the reader has to say, and previews the report. What is typed goes into the study as it is typed,
/// however the dialog ends. The study's marks must be loaded.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(Workspace& workspace, QWidget* parent);

    ReportRequest request() const;
    ReportPages pages() const;
    void done(int result) override;

private:
    QWidget* makeTextPage();
    QWidget* makePagesPage();
    void listSeizures();
    void addSeizure(const StudyEvent& event);
    void listPages();
    ReportText text() const;
    void store();

    Workspace& m_workspace;
    QPlainTextEdit* m_impression;
    QLineEdit* m_reader;
    QDateEdit* m_date;
    QTableWidget* m_seizures;
    QListWidget* m_pages;
    QCheckBox* m_unreviewed;
    QCheckBox* m_overlay;
    QCheckBox* m_deidentify;
    /// For each row of `m_seizures`, its recording's identity and its span there.
    std::vector<std::pair<QString, Span>> m_rows;
    QTimer m_storing;
};

/// Adds the page in view to the report, or takes it out again.
void togglePageInReport(Workspace& workspace);

} // namespace ictoscope
