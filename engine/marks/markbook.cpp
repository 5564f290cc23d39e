#include "engine/marks/markbook.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/marks/markfile.h"
#include "engine/store/filelock.h"

#include <QDir>

#include <set>

namespace ictoscope {
namespace {

std::vector<MarkChange> reversed(std::vector<MarkChange> changes)
{
    std::ranges::reverse(changes);
    for (MarkChange& change : changes)
        std::swap(change.before, change.after);
    return changes;
}

/// Changes whenever the marks file or its stand-in does, short of two writes of one size in a millisecond.
QByteArray stampOf(const QString& recordingPath)
{
    const QString beside = marksFileOf(recordingPath);
    QByteArray stamp;
    for (const QFileInfo& info : {QFileInfo(beside), QFileInfo(standInPath(beside))})
        if (info.exists())
            stamp += QByteArray::number(info.size()) + ' ' +
                     QByteArray::number(info.lastModified().toMSecsSinceEpoch()) + ' ';
    return stamp;
}

QByteArray bytesIfThere(const QString& path)
{
    return QFile::exists(path) ? readFile(path, limits::jsonBytes) : QByteArray();
}

} // namespace

void MarkBook::open(const QString& recordingPath, std::vector<Mark> marks)
{
    Page& page = m_pages[recordingPath];
    page.current = std::make_shared<const std::vector<Mark>>(marks);
    page.stored = std::move(marks);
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
    std::set<QString> touched;
    for (const MarkChange& change : changes) {
        m_pages.at(change.recordingPath).unsaved.push_back(change);
        touched.insert(change.recordingPath);
    }
    for (const QString& path : touched)
        save(path, m_pages.at(path));
}

void MarkBook::reread(const QString& recordingPath, Page& page)
{
    page.storedStamp = stampOf(recordingPath);
    const QString beside = marksFileOf(recordingPath);
    QByteArray besideBytes = bytesIfThere(beside);
    QByteArray standInBytes = bytesIfThere(standInPath(beside));
    if (besideBytes != page.besideBytes || standInBytes != page.standInBytes)
        page.stored = readStoredMarks(recordingPath).value_or(page.stored);
    // While a share is away, what was last seen on it stays the base of the stand-in.
    if (!besideBytes.isEmpty())
        page.besideBytes = std::move(besideBytes);
    page.standInBytes = std::move(standInBytes);
}

void MarkBook::saveTo(const QString& file, const QString& recordingPath, Page& page)
{
    const FileLock lock(file);
    // A stand-in is deleted once it has been taken in, so nobody may add to it meanwhile.
    const bool isBeside = file == marksFileOf(recordingPath);
    std::optional<FileLock> standInLock;
    if (isBeside && QFile::exists(standInPath(file)))
        standInLock.emplace(standInPath(file));
    reread(recordingPath, page);
    int conflicts = 0;
    std::vector<Mark> merged = withChanges(page.stored, page.unsaved, conflicts);

    QByteArray bytes = writeMarksFile(file, merged, recordingPath, m_identities[recordingPath]);
    if (isBeside) {
        if (standInLock) {
            QFile::remove(standInPath(file));
            QFile::remove(marksBasePath(standInPath(file)));
        }
        page.besideBytes = std::move(bytes);
        page.standInBytes.clear();
    } else {
        if (!QFile::exists(marksBasePath(file)) || bytesIfThere(marksBasePath(file)) != page.besideBytes)
            writeFileAtomically(marksBasePath(file), page.besideBytes);
        page.standInBytes = std::move(bytes);
    }
    page.stored = std::move(merged);
    page.storedStamp = stampOf(recordingPath);
    page.unsaved.clear();
    if (conflicts > 0)
        m_notices << Tr::tr("A mark of %1 was also changed in another window. That version has been kept; check the "
                            "event list for a double.")
                         .arg(QFileInfo(recordingPath).fileName());
}

void MarkBook::save(const QString& recordingPath, Page& page)
{
    const QString beside = marksFileOf(recordingPath);
    page.problem.clear();
    QStringList places{standInPath(beside)};
    if (canWrite(beside) && QFileInfo(beside).dir().exists())
        places.prepend(beside);
    for (const QString& file : places) {
        try {
            saveTo(file, recordingPath, page);
            page.problem.clear();
            if (file != beside && std::exchange(page.announcedFile, file) != file)
                m_notices << Tr::tr("The folder of %1 cannot be written, so its marks are saved in %2.")
                                 .arg(QFileInfo(recordingPath).fileName(), QDir::toNativeSeparators(file));
            break;
        } catch (const Error& error) {
            if (page.problem.isEmpty())
                page.problem = error.message();
        }
    }
    int conflicts = 0;
    page.current = std::make_shared<const std::vector<Mark>>(
        page.unsaved.empty() ? page.stored : withChanges(page.stored, page.unsaved, conflicts));
}

bool MarkBook::synchroniseSome(std::size_t count)
{
    if (m_pages.empty())
        return false;
    // How far each page lies after the one whose turn it is.
    std::size_t place = m_pages.size() - m_nextLookedAt % m_pages.size();
    m_nextLookedAt += count;
    bool changed = false;
    for (auto& [path, page] : m_pages) {
        const bool hasTurn = place++ % m_pages.size() < count;
        const MarkList before = page.current;
        if (!page.unsaved.empty()) {
            save(path, page);
        } else if (hasTurn && stampOf(path) != page.storedStamp) {
            try {
                reread(path, page);
                page.current = std::make_shared<const std::vector<Mark>>(page.stored);
            } catch (const Error& error) {
                m_notices << error.message();
            }
        }
        changed = changed || (before != page.current && *before != *page.current);
    }
    return changed;
}

QString MarkBook::saveProblem() const
{
    for (const auto& [path, page] : m_pages)
        if (!page.unsaved.empty())
            return page.problem;
    return {};
}

} // namespace ictoscope
