#pragma once

#include "engine/marks/markpage.h"

#include <map>
#include <memory>
#include <optional>

namespace ictoscope {

/// The marks of a study's recordings with one undo history. An edit that cannot be saved stays and is tried again. For
/// one thread.
class MarkBook {
public:
    enum class Saving {
        /// Every edit is saved before its call returns.
        AtOnce,
        /// No edit touches the disk; the owner has pagesToSynchronise() done, on any thread.
        ByOwner
    };
    MarkBook() = default;
    explicit MarkBook(Saving saving) : m_saving(saving) {}

    /// Makes a recording editable, with its marks as loadMarks gave them.
    void open(const QString& recordingPath, std::vector<Mark> marks);
    /// Has these noted in the recording's marks file from the next save on.
    void identify(const QString& recordingPath, const QString& identity, const SampleSignature& signature = {});
    bool isOpen(const QString& recordingPath) const { return m_pages.contains(recordingPath); }
    /// Carries marks and history over to a recording's new place, joining any marks that are there already.
    void relocate(const QString& oldPath, const QString& newPath);
    MarkList marks(const QString& recordingPath) const;

    /// Applies `changes`, all to open recordings, as one undoable step.
    void edit(const QString& title, const std::vector<MarkChange>& changes);
    /// The same outside the history, for what no user has asked for.
    void apply(const std::vector<MarkChange>& changes);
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

    /// The two ends of synchroniseSome(), between which each page is to have MarkPage::synchronise() called. Edits may
    /// go on meanwhile, but only one set of pages may be out at a time.
    std::vector<MarkPage> pagesToSynchronise(std::size_t count);
    bool takeBack(std::vector<MarkPage> pages);

    /// Whether a recording is known to have a marks file, or is about to get one.
    bool isEdited(const QString& recordingPath) const;
    bool hasUnsaved() const;
    /// The edits that are not on disk, with at most one change for each mark.
    std::vector<MarkChange> unsavedChanges() const;
    /// Why the last try to save some edits has failed; empty where none has.
    QString saveProblem() const;
    /// What the user should be told, each thing once.
    QStringList takeNotices() { return std::exchange(m_notices, {}); }

private:
    struct Page {
        MarkPage file;
        MarkList current;
        /// How many of the unsaved changes are out being saved; none where the page is not out.
        std::optional<std::size_t> changesOut;
    };
    struct Step {
        QString title;
        std::vector<MarkChange> changes;
    };

    Saving m_saving = Saving::AtOnce;
    std::map<QString, Page> m_pages;
    std::map<QString, std::pair<QString, SampleSignature>> m_identities;
    std::vector<Step> m_done;
    std::vector<Step> m_undone;
    QStringList m_notices;
    std::size_t m_nextLookedAt = 0;
};

} // namespace ictoscope
