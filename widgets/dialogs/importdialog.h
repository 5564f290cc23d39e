#pragma once

#include "engine/marks/tableimport.h"
#include "widgets/workspace/workspace.h"

#include <QDialog>

class QFormLayout;
class QLabel;
class QPlainTextEdit;
class QTableWidget;

namespace ictoscope {

/// Shows how a file of marks is read and which marks it gives the study's recordings, lets the user correct that, and
/// adds them as one undoable step. The file is read in the background.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(Workspace& workspace, const QString& path, QWidget* parent = nullptr);

    bool isBusy() const { return m_job.isRunning(); }
    void accept() override;
    /// Has the dialog only read the file, so that accepting it imports nothing.
    void readForComparison();
    const ImportResult& tableResult() const { return m_preview.result; }

    /// What the file gives under the user's choices.
    struct Preview {
        std::shared_ptr<const MarkTable> table;
        ImportResult result;
        std::vector<std::pair<std::size_t, Mark>> additions; ///< With the index of their recording.
    };

private:
    void reread();
    void present(Preview preview);
    void showCells();
    void addQuestion(const ImportQuestion& question);
    void keepQuestions(std::size_t count);
    void assign(std::size_t column, ColumnRole role);
    void showMarks();
    void showMessages();
    void showCounts();
    /// The recordings that the table names and gives no seizure.
    std::vector<std::size_t> declaredFree() const;

    Workspace& m_workspace;
    QString m_path;
    ImportChoices m_choices;
    QStringList m_askedKeys;
    Preview m_preview;
    std::optional<std::size_t> m_shownSheet;
    QTableWidget* m_cells;
    QFormLayout* m_questions;
    QLabel* m_status;
    QTableWidget* m_marks;
    QPlainTextEdit* m_messages;
    QPushButton* m_accept = nullptr;
    bool m_onlyReads = false;
    Job m_job;
};

} // namespace ictoscope
