#include "engine/store/cachehold.h"

#include "engine/core/files.h"

#include <QDir>

#include <functional>
#include <map>
#include <mutex>

#ifdef Q_OS_UNIX
#include <cerrno>
#include <fcntl.h>
#include <sys/stat.h>
#endif

namespace ictoscope {
namespace {

/// The holds of this program in one folder. Each file has a byte in FOLDER.holds, on which its holders have a shared
/// lock and whoever evicts it an exclusive one. The system ends these locks with the program, however that ends.
class FolderHolds {
public:
    explicit FolderHolds(const QString& folder) : m_lockFile(folder + ".holds") {}

    void add(const QString& name)
    {
        if (!m_lockFile.exists() || wasReplaced()) {
            m_lockFile.close();
            QDir().mkpath(QFileInfo(m_lockFile).path());
        }
        openLockFile(QIODevice::ReadWrite);
        if (++m_counts[byteOf(name)] == 1)
            lock(byteOf(name), Lock::Shared);
    }

    void drop(const QString& name)
    {
        if (--m_counts[byteOf(name)] > 0)
            return;
        m_counts.erase(byteOf(name));
        lock(byteOf(name), Lock::None);
    }

    bool removeUnlessHeld(const QFileInfo& file)
    {
        if (wasReplaced())
            m_lockFile.close();
        openLockFile(QIODevice::ReadWrite | QIODevice::ExistingOnly);
        const std::int64_t byte = byteOf(file.fileName());
        if (m_counts.contains(byte) || !lock(byte, Lock::Exclusive))
            return false;
        const bool isRemoved = QFile::remove(file.filePath());
        lock(byte, Lock::None);
        return isRemoved;
    }

private:
    enum class Lock { None, Shared, Exclusive };

    static std::int64_t byteOf(const QString& name) { return digestOf(name.toUtf8()).left(15).toLongLong(nullptr, 16); }

    void openLockFile(QIODevice::OpenMode mode)
    {
        if (!m_lockFile.isOpen() && m_lockFile.open(mode))
            for (const auto& [byte, count] : m_counts)
                lock(byte, Lock::Shared);
    }

    /// As happens when the user deletes the cache.
    bool wasReplaced() const
    {
#ifdef Q_OS_UNIX
        struct stat status{};
        return m_lockFile.isOpen() && fstat(m_lockFile.handle(), &status) == 0 && status.st_nlink == 0;
#else
        return false;
#endif
    }

    /// False only where another program holds the byte. A shared lock waits for an eviction that is under way.
    bool lock([[maybe_unused]] std::int64_t byte, [[maybe_unused]] Lock kind) const
    {
#ifdef Q_OS_UNIX
        struct flock range{};
        range.l_type = static_cast<short>(kind == Lock::None ? F_UNLCK : kind == Lock::Shared ? F_RDLCK : F_WRLCK);
        range.l_start = byte;
        range.l_len = 1;
        return !m_lockFile.isOpen() ||
               fcntl(m_lockFile.handle(), kind == Lock::Shared ? F_SETLKW : F_SETLK, &range) == 0 ||
               (errno != EAGAIN && errno != EACCES);
#else
        return true;
#endif
    }

    QFile m_lockFile;
    std::map<std::int64_t, int> m_counts; ///< By byte.
};

/// The system's locks belong to the process, so their book is kept once. It is never destroyed, because a hold may
/// last until the program ends.
void withFolderHolds(const QString& path, const std::function<void(FolderHolds&, const QFileInfo&)>& action)
{
    struct Book {
        std::mutex mutex;
        std::map<QString, FolderHolds> folders;
    };
    static Book& book = *new Book;
    const QFileInfo file(path);
    const std::scoped_lock lock(book.mutex);
    action(book.folders.try_emplace(file.absolutePath(), file.absolutePath()).first->second, file);
}

} // namespace

CacheHold::CacheHold(const QString& path) : m_path(QFileInfo(path).absoluteFilePath())
{
    withFolderHolds(m_path, [](FolderHolds& holds, const QFileInfo& file) { holds.add(file.fileName()); });
}

CacheHold::~CacheHold()
{
    withFolderHolds(m_path, [](FolderHolds& holds, const QFileInfo& file) { holds.drop(file.fileName()); });
}

bool CacheHold::removeUnlessHeld(const QString& path)
{
    bool isRemoved = false;
    withFolderHolds(path, [&](FolderHolds& holds, const QFileInfo& file) { isRemoved = holds.removeUnlessHeld(file); });
    return isRemoved;
}

} // namespace ictoscope
