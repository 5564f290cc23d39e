#include "engine/marks/markbook.h"
#include <span>

namespace ictoscope {
namespace {

std::vector<MarkChange> reversed(std::vector<MarkChange> changes)
{
    std::ranges::reverse(changes);
    for (MarkChange& change : changes)
        std::swap(change.before, change.after);
    return changes;
}

MarkList changed(const MarkList& marks, const std::vector<MarkChange>& changes)
{
    int conflicts = 0;
    return changes.empty() ? marks : std::make_shared<const std::vector<Mark>>(withChanges(*marks, changes, conflicts));
}

} // namespace

void MarkBook::open(const QString& recordingPath, std::vector<Mark> marks)
{
    Page& page = m_pages[recordingPath];
    page.file.recordingPath = recordingPath;
    page.current = page.file.stored = std::make_shared<const std::vector<Mark>>(std::move(marks));
}

void MarkBook::identify(const QString& recordingPath, const QString& identity, const SampleSignature& signature)
{
    m_identities[recordingPath] = {identity, signature};
}

void MarkBook::relocate(const QString& oldPath, const QString& newPath)
{
    if (oldPath == newPath || !isOpen(oldPath))
        return;
    const MarkList carried = marks(oldPath);
    m_pages.erase(oldPath);
    if (!isOpen(newPath))
        open(newPath, {});
    for (auto* steps : {&m_done, &m_undone})
        for (Step& step : *steps)
            for (MarkChange& change : step.changes)
                if (change.recordingPath == oldPath)
                    change.recordingPath = newPath;
    std::vector<MarkChange> additions;
    for (const Mark& mark : *carried)
        additions.push_back({newPath, std::nullopt, mark});
    apply(additions);
}

MarkList MarkBook::marks(const QString& recordingPath) const
{
    static const MarkList none = std::make_shared<const std::vector<Mark>>();
    const auto page = m_pages.find(recordingPath);
    return page == m_pages.end() ? none : page->second.current;
}

void MarkBook::edit(const QString& title, const std::vector<MarkChange>& changes)
{
    if (changes.empty())
        return;
    m_done.push_back({title, changes});
    m_undone.clear();
    apply(changes);
}

std::vector<MarkChange> MarkBook::undo()
{
    if (m_done.empty())
        return {};
    m_undone.push_back(std::move(m_done.back()));
    m_done.pop_back();
    const std::vector<MarkChange> changes = reversed(m_undone.back().changes);
    apply(changes);
    return changes;
}

std::vector<MarkChange> MarkBook::redo()
{
    if (m_undone.empty())
        return {};
    m_done.push_back(std::move(m_undone.back()));
    m_undone.pop_back();
    apply(m_done.back().changes);
    return m_done.back().changes;
}

void MarkBook::apply(const std::vector<MarkChange>& changes)
{
    std::map<QString, std::vector<MarkChange>> byRecording;
    for (const MarkChange& change : changes)
        byRecording[change.recordingPath].push_back(change);
    for (const auto& [path, own] : byRecording) {
        Page& page = m_pages.at(path);
        page.file.unsaved.insert(page.file.unsaved.end(), own.begin(), own.end());
        page.current = changed(page.current, own);
    }
    if (m_saving == Saving::AtOnce)
        synchroniseSome(0);
}

bool MarkBook::synchroniseSome(std::size_t count)
{
    std::vector<MarkPage> pages = pagesToSynchronise(count);
    for (MarkPage& page : pages)
        page.synchronise(m_notices);
    return takeBack(std::move(pages));
}

std::vector<MarkPage> MarkBook::pagesToSynchronise(std::size_t count)
{
    std::vector<MarkPage> pages;
    if (m_pages.empty())
        return pages;
    // How far each page lies after the one whose turn it is.
    std::size_t place = m_pages.size() - m_nextLookedAt % m_pages.size();
    m_nextLookedAt += std::min(count, m_pages.size());
    for (auto& [path, page] : m_pages) {
        if (place++ % m_pages.size() >= count && page.file.unsaved.empty())
            continue;
        std::tie(page.file.identity, page.file.signature) = m_identities[path];
        page.changesOut = page.file.unsaved.size();
        pages.push_back(page.file);
    }
    return pages;
}

bool MarkBook::takeBack(std::vector<MarkPage> pages)
{
    bool hasChanged = false;
    for (MarkPage& file : pages) {
        // Its recording may have been relinked meanwhile.
        const auto found = m_pages.find(file.recordingPath);
        if (found == m_pages.end() || !found->second.changesOut)
            continue;
        Page& page = found->second;
        const auto since = std::span(page.file.unsaved).subspan(*std::exchange(page.changesOut, std::nullopt));
        file.unsaved.insert(file.unsaved.end(), since.begin(), since.end());
        if (file.stored != page.file.stored) {
            const MarkList current = changed(file.stored, file.unsaved);
            hasChanged = hasChanged || *current != *page.current;
            page.current = current;
        }
        page.file = std::move(file);
    }
    return hasChanged;
}

bool MarkBook::isEdited(const QString& recordingPath) const
{
    const auto page = m_pages.find(recordingPath);
    return page != m_pages.end() && (!page->second.file.unsaved.empty() || !page->second.file.storedStamp.isEmpty());
}

bool MarkBook::hasUnsaved() const
{
    return std::ranges::any_of(m_pages, [](const auto& entry) { return !entry.second.file.unsaved.empty(); });
}

std::vector<MarkChange> MarkBook::unsavedChanges() const
{
    std::vector<MarkChange> changes;
    for (const auto& [path, page] : m_pages)
        if (!page.file.unsaved.empty())
            for (const MarkChange& change : changesBetween(*page.file.stored, *page.current))
                changes.push_back({path, change.before, change.after});
    return changes;
}

QString MarkBook::saveProblem() const
{
    for (const auto& [path, page] : m_pages)
        if (!page.file.unsaved.empty() && !page.file.problem.isEmpty())
            return page.file.problem;
    return {};
}

} // namespace ictoscope
