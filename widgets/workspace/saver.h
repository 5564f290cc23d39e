#pragma once

#include "engine/jobs/job.h"
#include "engine/study/unsavedwork.h"
#include <QTimer>

namespace ictoscope {

class Workspace;

/// Keeps a window's study and marks in step with their files, in the background, so that a slow share holds nothing up.
/// What has not arrived there after a moment goes into a journal in the user's own folder.
class Saver : public QObject {
    Q_OBJECT

public:
    explicit Saver(Workspace& workspace);

    /// Starts over with the workspace's study, as it has been opened.
    void reset();
    void saveStudy();
    /// Tries again to save what is unsaved, and takes in other windows' edits. Also runs every few seconds.
    void synchronise(std::size_t mostRecordings = SIZE_MAX);

    /// Whether every edit is on disk.
    bool isSaved() const;
    /// Why the last try to save has failed; empty where none has.
    QString problem() const;
    /// Whether files are being written or read.
    bool isBusy() const;

    /// Blocks until each edit is saved or its save has failed.
    void waitForSaves();
    /// The same on leaving a study. What is still unsaved then stays in the journal, for the next opening.
    void finish();
    /// Gives up what is unsaved.
    void discard();

signals:
    /// isSaved() or problem() may have changed.
    void stateChanged();

private:
    void exchangeStudy();
    void takeIn(const Study& sent, const Study& stored, bool wasSaved);
    void followState();
    void writeJournal();
    UnsavedWork unsavedWork() const;

    Workspace& m_workspace;
    /// As it was opened or last exchanged with its file.
    Study m_saved;
    QByteArray m_stamp;
    /// Each edit counts up, so that a save knows which of them it has covered.
    int m_editCount = 0;
    int m_savedEditCount = 0;
    QString m_problem;
    bool m_hasToldOfStandIn = false;
    /// Whether what is unsaved has been given up, or left to the next opening.
    bool m_isLeft = false;
    bool m_isLookDue = false;

    std::shared_ptr<Journal> m_journal = std::make_shared<Journal>();
    bool m_isJournalUsed = false;
    QTimer m_journalDue;
    QTimer m_looking;
    Job m_exchanging;
    Job m_journalling;
};

} // namespace ictoscope
