#pragma once

#include "widgets/workspace/workspace.h"

class QWidget;

namespace ictoscope {

/// Takes marks into the open study, and marks, clips and reports out of it: asks the user, then works in the background
/// and says what was written.
class Transfers : public QObject {
    Q_OBJECT

public:
    /// `window` owns this, and is the parent of its dialogs.
    Transfers(Workspace& workspace, QWidget* window);

    /// Asks for the file where `path` is empty.
    void importMarks(QString path = {});
    void exportMarks();
    void exportClip();
    void makeReport();
    /// The active model's scores for the recording in view, which it must have scanned.
    void exportScores();
    void exportModelRecord();

    /// One export runs at a time.
    bool isExporting() const { return m_exporting.isRunning(); }

signals:
    void exportingChanged();

private:
    /// Tells the user where not.
    bool marksAreLoaded(const std::vector<std::size_t>& recordings);
    /// `work` gives a line on what it has written, and then any warnings.
    void start(const QString& title, std::function<QStringList(const Progress&)> work);

    Workspace& m_workspace;
    QWidget* m_window;
    Job m_exporting;
};

} // namespace ictoscope
