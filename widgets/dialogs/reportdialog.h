#pragma once

#include "widgets/report/reportpdf.h"
#include "widgets/workspace/workspace.h"

#include <QDialog>

class QCheckBox;
class QDateEdit;
class QLineEdit;
class QListWidget;
class QPlainTextEdit;

namespace ictoscope {

class SeizureReadingTable;

/// Takes down what the reader has to say, and previews the report. Each field goes into the study as it is typed,
/// and shows what another window has put there. The study's marks must be loaded.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(Workspace& workspace, QWidget* parent);

    ReportRequest request() const;
    ReportPages pages() const;

private:
    QWidget* makeTextPage();
    QWidget* makePagesPage();
    void connectFields();
    void listPages();
    /// Brings the fields up to date with the study, and leaves alone those that are.
    void showText();

    Workspace& m_workspace;
    QPlainTextEdit* m_impression;
    QLineEdit* m_reader;
    QDateEdit* m_date;
    SeizureReadingTable* m_seizures;
    QListWidget* m_pages;
    QCheckBox* m_unreviewed;
    QCheckBox* m_overlay;
    QCheckBox* m_allChannels;
    QCheckBox* m_deidentify;
};

/// Adds the page in view to the report, or takes it out again.
void togglePageInReport(Workspace& workspace);

} // namespace ictoscope
