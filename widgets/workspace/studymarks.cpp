#include "widgets/workspace/studymarks.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/marks/markfile.h"
#include "engine/marks/marksources.h"
#include "engine/study/renames.h"
#include "widgets/common/preferences.h"
#include "widgets/workspace/workspace.h"

#include <QFile>

namespace ictoscope {

StudyMarks::StudyMarks(Workspace& workspace) : m_workspace(workspace)
{
    m_announcing.setSingleShot(true);
    m_announcing.setInterval(150);
    connect(&m_announcing, &QTimer::timeout, this, &StudyMarks::changed);
    m_loading.onFailed = [this](const QString& message) { m_workspace.notify(message); };
}

void StudyMarks::reset()
{
    m_book = {};
    m_withTable.clear();
    m_loadProblems.clear();
    for (const auto& [oldPath, newPath] : m_workspace.study().renamed)
        carry(oldPath, newPath, true);
    load();
}

void StudyMarks::carry(const QString& oldPath, const QString& newPath, bool joinsOwnMarks)
{
    identifyRecordings();
    try {
        // A recording that was moved without its marks has left them behind.
        if (!m_book.isOpen(oldPath) && (joinsOwnMarks || !existingMarksFile(newPath)))
            if (auto leftBehind = readStoredMarks(oldPath))
                m_book.open(oldPath, std::move(*leftBehind));
    } catch (const Error& error) {
        m_workspace.notify(error.message());
    }
    const bool carries = oldPath != newPath && m_book.isOpen(oldPath);
    m_book.relocate(oldPath, newPath);
    m_book.synchronise();
    if (carries && saveProblem().isEmpty() && !QFile::exists(oldPath))
        putMarksAside(oldPath);
    for (const QString& notice : m_book.takeNotices())
        m_workspace.notify(notice);
}

void StudyMarks::identifyRecordings()
{
    for (const StudyRecording& entry : m_workspace.study().recordings)
        m_book.identify(entry.path, entry.identity);
}

void StudyMarks::relocate(const QString& oldPath, const QString& newPath)
{
    carry(oldPath, newPath, false);
    m_loadProblems.erase(newPath);
    load();
}

void StudyMarks::load()
{
    std::vector<RecordingPtr> recordings;
    for (const StudyRecording& entry : m_workspace.study().recordings)
        if (entry.recording && !m_book.isOpen(entry.path))
            recordings.push_back(entry.recording);
    const auto take = [this](const RecordingPtr& recording, const LoadedMarks& marks) {
        m_book.open(recording->path(), marks.marks);
        if (marks.labelled)
            m_withTable.insert(recording->path());
        for (const QString& warning : marks.warnings)
            m_workspace.notify(recording->fileName() + ": " + warning);
        if (!marks.marks.empty() && !m_announcing.isActive())
            m_announcing.start();
    };
    const auto refuse = [this](const RecordingPtr& recording, const QString& problem) {
        m_loadProblems[recording->path()] = problem;
        m_workspace.notify(problem);
    };
    m_loading.start(
        [recordings, meanings = m_workspace.study().noteMeanings, take, refuse](const Progress& progress,
                                                                                const Job::Post& post) {
            for (std::size_t i = 0; i < recordings.size(); ++i) {
                const RecordingPtr& recording = recordings[i];
                try {
                    LoadedMarks marks = loadMarksLeniently(*recording, meanings, progress.step(i, recordings.size()));
                    post([take, recording, marks = std::move(marks)] { take(recording, marks); });
                } catch (const Error& error) {
                    post([refuse, recording, problem = error.message()] { refuse(recording, problem); });
                }
            }
            return true;
        },
        [this](bool) {
            m_announcing.stop();
            emit changed();
            emit loaded();
        });
    m_workspace.activities().watch(m_loading, this, Tr::tr("Reading marks"), [this] {
        m_workspace.notify(Tr::tr("Not all marks have been read. Open the study again to see and edit them."));
    });
}

MarkList StudyMarks::of(std::size_t recording) const
{
    return m_book.marks(m_workspace.study().recordings[recording].path);
}

bool StudyMarks::isLoaded(std::size_t recording) const
{
    return m_book.isOpen(m_workspace.study().recordings[recording].path);
}

bool StudyMarks::hasTable(std::size_t recording) const
{
    return m_withTable.contains(m_workspace.study().recordings[recording].path);
}

bool StudyMarks::isLabelled(std::size_t recording) const
{
    const Study& study = m_workspace.study();
    return hasTable(recording) || study.fullyRead.contains(study.recordings[recording].identity) ||
           std::ranges::any_of(*of(recording),
                               [](const Mark& mark) { return mark.isSeizure() || mark.type == marktype::rejected; });
}

bool StudyMarks::edit(const QString& title, std::vector<MarkChange> changes)
{
    const QString author = preferences().value("author").toString();
    for (MarkChange& change : changes) {
        if (!m_book.isOpen(change.recordingPath)) {
            const auto problem = m_loadProblems.find(change.recordingPath);
            m_workspace.notify(Tr::tr("The edit was not made.") + ' ' +
                               (problem != m_loadProblems.end()
                                    ? problem->second
                                    : Tr::tr("This recording's marks have not been read yet. Try again in a moment.")));
            return false;
        }
        if (!change.before && change.after->origin != Mark::Origin::Import && change.after->author.isEmpty())
            change.after->author = author;
    }
    identifyRecordings();
    m_book.edit(title, changes);
    afterChange();
    return !changes.empty();
}

void StudyMarks::undo()
{
    reveal(m_book.undo());
}

void StudyMarks::redo()
{
    reveal(m_book.redo());
}

void StudyMarks::reveal(const std::vector<MarkChange>& changes)
{
    afterChange();
    if (changes.empty())
        return;
    // An undo that happened out of sight would be a mark lost unnoticed.
    const MarkChange& change = changes.back();
    const Mark& mark = change.after ? *change.after : *change.before;
    const auto& recordings = m_workspace.study().recordings;
    const auto entry = std::ranges::find(recordings, change.recordingPath, &StudyRecording::path);
    const Span span = mark.span().shifted(entry->span.start);
    if (!span.widened(1e-6).overlaps(m_workspace.view().page()))
        m_workspace.view().showTime(span.start);
    const auto& events = m_workspace.events();
    const auto proposal = std::ranges::find_if(events, [&](const StudyEvent& event) {
        return !change.after && event.awaitsReview() && event.span.overlaps(span);
    });
    if (proposal != events.end())
        m_workspace.setCurrentEvent(&*proposal);
    else
        m_workspace.setCurrentEvent(entry - recordings.begin(), mark.id);
}

void StudyMarks::synchronise(std::size_t most)
{
    const bool wasUnsaved = !saveProblem().isEmpty();
    if (m_book.synchroniseSome(most) || wasUnsaved != !saveProblem().isEmpty())
        emit changed();
    for (const QString& notice : m_book.takeNotices())
        m_workspace.notify(notice);
}

void StudyMarks::afterChange()
{
    for (const QString& notice : m_book.takeNotices())
        m_workspace.notify(notice);
    emit changed();
}

} // namespace ictoscope
