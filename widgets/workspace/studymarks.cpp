#include "widgets/workspace/studymarks.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/marks/markfile.h"
#include "engine/marks/marksources.h"
#include "engine/study/renames.h"
#include "engine/study/seizureedits.h"
#include "engine/study/standins.h"
#include "widgets/common/preferences.h"
#include "widgets/workspace/workspace.h"

#include <QFile>

namespace ictoscope {

StudyMarks::StudyMarks(Workspace& workspace) : m_workspace(workspace)
{
    m_announcing.setSingleShot(true);
    m_announcing.setInterval(150);
    connect(&m_announcing, &QTimer::timeout, this, &StudyMarks::changed);
    m_loading.onFailed = m_synchronising.onFailed = [this](const QString& message) { m_workspace.notify(message); };
}

void StudyMarks::reset()
{
    m_synchronising.cancel();
    m_book = MarkBook(MarkBook::Saving::ByOwner);
    m_due.reset();
    m_carried.clear();
    m_isCarrying = false;
    m_withTable.clear();
    m_withFile.clear();
    m_loadProblems.clear();
    for (const auto& [oldPath, newPath] : m_workspace.study().renamed)
        carry(oldPath, newPath, true);
    load();
}

void StudyMarks::carry(const QString& oldPath, const QString& newPath, bool joinsOwnMarks)
{
    try {
        // A recording that was moved without its marks has left them behind.
        if (!m_book.isOpen(oldPath) && (joinsOwnMarks || !existingMarksFile(newPath)))
            if (auto leftBehind = readStoredMarks(oldPath))
                m_book.open(oldPath, std::move(*leftBehind));
    } catch (const Error& error) {
        m_workspace.notify(error.message());
    }
    if (oldPath == newPath || !m_book.isOpen(oldPath))
        return;
    m_book.relocate(oldPath, newPath);
    m_carried.emplace_back(oldPath, newPath);
    m_isCarrying = true;
    synchronise(SIZE_MAX);
}

void StudyMarks::identifyRecordings()
{
    for (const StudyRecording& entry : m_workspace.study().recordings)
        if (entry.recording)
            m_book.identify(entry.path, entry.recording->identity(), entry.signature);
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
    const auto take = [this](const RecordingPtr& recording, const LoadedMarks& marks, bool hasFile) {
        if (hasFile)
            m_withFile.insert(recording->path());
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
                    const bool hasFile = existingMarksFile(recording->path()).has_value();
                    post([take, recording, marks = std::move(marks), hasFile] { take(recording, marks, hasFile); });
                } catch (const Error& error) {
                    post([refuse, recording, problem = error.message()] { refuse(recording, problem); });
                }
            }
            return true;
        },
        [this](bool) {
            m_announcing.stop();
            emit changed();
            if (!isLoading())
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

bool StudyMarks::isEdited(std::size_t recording) const
{
    const QString& path = m_workspace.study().recordings[recording].path;
    return m_withFile.contains(path) || m_book.isEdited(path);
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
    const Study& study = m_workspace.study();
    for (std::size_t index = 0; study.originalCount() < study.readableCount() && index < study.originalCount(); ++index)
        if (const QString& path = study.recordings[index].path;
            !isEdited(index) && std::ranges::count(changes, path, &MarkChange::recordingPath) > 0)
            m_book.apply(seizuresFromClips(m_workspace.patient(), path));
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
    if (m_synchronising.isRunning()) {
        m_due = std::max(most, m_due.value_or(0));
        return;
    }
    identifyRecordings();
    struct Result {
        std::vector<MarkPage> pages;
        std::vector<std::pair<QString, QString>> stillCarried;
        QStringList notices;
    };
    m_synchronising.start(
        [pages = m_book.pagesToSynchronise(most), carried = std::exchange(m_carried, {}),
         study = m_book.hasUnsaved() ? m_workspace.study() : Study()](const Progress&) {
            Result result{pages};
            for (MarkPage& page : result.pages)
                page.synchronise(result.notices);
            if (std::ranges::any_of(result.pages, [](const MarkPage& page) { return !page.standInBytes.isEmpty(); }))
                rememberStandIns(study);
            for (const auto& [oldPath, newPath] : carried) {
                const auto page = std::ranges::find(result.pages, newPath, &MarkPage::recordingPath);
                if (page != result.pages.end() && !page->unsaved.empty())
                    result.stillCarried.emplace_back(oldPath, newPath);
                else if (!QFile::exists(oldPath))
                    putMarksAside(oldPath);
            }
            return result;
        },
        [this](Result result) {
            const bool hasChanged = m_book.takeBack(std::move(result.pages));
            const bool wasLoading = isLoading();
            m_isCarrying = !m_carried.empty();
            std::ranges::move(result.stillCarried, std::back_inserter(m_carried));
            if (const std::optional<std::size_t> due = std::exchange(m_due, std::nullopt))
                synchronise(*due);
            for (const QString& notice : std::as_const(result.notices))
                m_workspace.notify(notice);
            if (hasChanged)
                emit changed();
            if (wasLoading && !isLoading())
                emit loaded();
            emit savingChanged();
        });
}

void StudyMarks::afterChange()
{
    synchronise(0);
    emit changed();
    emit savingChanged();
}

} // namespace ictoscope
