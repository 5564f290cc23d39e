#pragma once

#include "engine/marks/markchanges.h"

#include <map>
#include <memory>
#include <optional>

namespace ictoscope {

/// Sorted marks that never change, so a job can keep them.
using MarkList = std::shared_ptr<const std::vector<Mark>>;

/// The marks of a study's recordings with one undo history. Every edit is saved before its call returns, under a lock
/// and on top of whatever another window has saved meanwhile. An edit that cannot be saved stays and is tried again.
/// For one thread.
class MarkBook {
public:
    /// Makes a recording editable, with its marks as loadMarks gave them.
    void open(const QString& recordingPath, std::vector<Mark> marks);
    /// Has the recording's identity noted in its marks file from the next save on.
    void identify(const QString& recordingPath, const QString& identity) { m_identities[recordingPath] = identity; }
    bool isOpen(const QString& recordingPath) const { return m_pages.contains(recordingPath); }
    /// Carries marks and history over to a recording's new place, joining any marks that are there already.
    void relocate(const QString& oldPath, const QString& newPath);
    MarkList marks(const QString& recordingPath) const;

    /// Applies `changes`, all to open recordings, as one undoable step.
    void edit(const QString& title, const std::vector<MarkChange>& changes);
    /// These return the changes that they made.
    std::vector<MarkChange> undo();
    std::vector<MarkChange> redo();
    /// Empty where there is no such step.
    QString undoTitle() const { return m_done.empty() ? QString() : m_done.back().title; }
    QString redoTitle() const { return m_undone.empty() ? QString() : m_undone.back().title; }

    /// Saves what is unsaved and takes in what other windows have saved. Returns whether any marks changed.
    bool synchronise() { return synchroniseSome(m_pages.size()); }
    /// The same, but it looks at the files of only the next `count` recordings, in turn.
    bool synchroniseSome(std::size_t count);
    /// Why some edits are not on disk; empty where all are.
    QString saveProblem() const;
    /// What the user should be told, each thing once.
    QStringList takeNotices() { return std::exchange(m_notices, {}); }

private:
    struct Page {
        std::vector<Mark> stored;
        /// The contents of the file beside the recording and of its stand-in when `stored` was last read or written.
        QByteArray besideBytes;
        QByteArray standInBytes;
        QByteArray storedStamp;
        std::vector<MarkChange> unsaved;
        MarkList current;
        QString problem;
        QString announcedFile;
    };
    struct Step {
        QString title;
        std::vector<MarkChange> changes;
    };
    void apply(const std::vector<MarkChange>& changes);
    void save(const QString& recordingPath, Page& page);
    void saveTo(const QString& file, const QString& recordingPath, Page& page);
    static void reread(const QString& recordingPath, Page& page);

    std::map<QString, Page> m_pages;
    std::map<QString, QString> m_identities;
    std::vector<Step> m_done;
    std::vector<Step> m_undone;
    QStringList m_notices;
    std::size_t m_nextLookedAt = 0;
};

} // namespace ictoscope
