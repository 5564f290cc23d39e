#pragma once

#include "widgets/workspace/workspace.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;
class QTreeWidget;

namespace ictoscope {

/// Lists each distinct text of the study's annotations and tables, lets the user say what it means, and reads the notes
/// again as one undoable step. Both readings run in the background.
class MeaningsDialog : public QDialog {
    Q_OBJECT

public:
    MeaningsDialog(Workspace& workspace, QWidget* parent);

    bool isBusy() const { return m_job.isRunning(); }
    void accept() override;

    struct Text {
        QString text;
        int count = 0;
        NoteMeaning meaning = NoteMeaning::Note;
        bool isUncertain = false;
    };

private:
    void list(const std::vector<Text>& texts);
    void choose(NoteMeaning meaning);
    std::vector<RecordingPtr> recordings() const;

    Workspace& m_workspace;
    NoteMeanings m_chosen;
    QLineEdit* m_search;
    QTreeWidget* m_texts;
    QCheckBox* m_lasting;
    QLabel* m_status;
    QPushButton* m_accept = nullptr;
    Job m_job;
};

} // namespace ictoscope
