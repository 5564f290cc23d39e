#pragma once

#include "engine/jobs/job.h"
#include "engine/study/events.h"

#include <QTimer>

#include <set>

namespace ictoscope {

class Workspace;

/// The open study's marks: loads them in the background, and is the one way to edit them.
class StudyMarks : public QObject {
    Q_OBJECT

public:
    explicit StudyMarks(Workspace& workspace);

    /// Starts over with the workspace's study.
    void reset();
    void relocate(const QString& oldPath, const QString& newPath);

    /// Empty until that recording's marks have loaded.
    MarkList of(std::size_t recording) const;
    bool isLoading() const { return m_loading.isRunning() || m_isCarrying; }
    bool isLoaded(std::size_t recording) const;
    /// Whether a table beside the recording says which seizures it holds.
    bool hasTable(std::size_t recording) const;
    /// Whether it has a marks file.
    bool isEdited(std::size_t recording) const;

    /// Applies `changes` as one undoable step called `title`, and has them saved. New marks by a person get the
    /// author's name. Returns false, and tells the user, where a recording's marks could not be loaded.
    bool edit(const QString& title, std::vector<MarkChange> changes);
    void undo();
    void redo();
    QString undoTitle() const { return m_book.undoTitle(); }
    QString redoTitle() const { return m_book.redoTitle(); }

    /// In the background, saves what is unsaved and takes in other windows' edits of up to `most` recordings.
    void synchronise(std::size_t most);
    bool isSynchronising() const { return m_synchronising.isRunning(); }
    void finishSynchronising() { m_synchronising.finish(); }
    const MarkBook& book() const { return m_book; }

signals:
    void changed();
    void loaded();
    /// Something has become unsaved, has been saved, or could not be.
    void savingChanged();

private:
    void load();
    void carry(const QString& oldPath, const QString& newPath, bool joinsOwnMarks);
    void identifyRecordings();
    void afterChange();
    void reveal(const std::vector<MarkChange>& changes);

    Workspace& m_workspace;
    MarkBook m_book{MarkBook::Saving::ByOwner};
    /// How many recordings to look at once the synchronising under way is done; none where nothing is due.
    std::optional<std::size_t> m_due;
    /// The old and new paths of renamed recordings, whose old marks files go once the new ones are saved.
    std::vector<std::pair<QString, QString>> m_carried;
    /// Until then, those recordings lack any marks that were at their new places.
    bool m_isCarrying = false;
    std::set<QString> m_withTable;
    std::set<QString> m_withFile; ///< When they were loaded.
    std::map<QString, QString> m_loadProblems;

    /// While marks are loading, the views hear of them only a few times a second.
    QTimer m_announcing;
    Job m_loading;
    Job m_synchronising;
};

} // namespace ictoscope
