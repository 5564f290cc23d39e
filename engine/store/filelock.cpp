#include "engine/store/filelock.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QThread>

#ifdef Q_OS_UNIX
#include <cerrno>
#include <sys/file.h>
#endif

namespace ictoscope {
namespace {

using namespace std::chrono_literals;

/// A save takes milliseconds, so a lock that lasts this long was left by a program that was killed while making it.
constexpr auto staleAfter = 3s;
constexpr auto longestWait = 8s;

/// Differs from one lock to the next.
std::pair<QDateTime, qint64> lockStamp(const QString& path)
{
    // Opening the file makes a network share give its present state.
    QFile file(path);
    file.open(QIODevice::ReadOnly);
    return {file.fileTime(QFile::FileModificationTime), file.size()};
}

/// Whether a program that is still running holds it, as far as the file system tells.
bool isHeld([[maybe_unused]] const QString& path)
{
#ifdef Q_OS_UNIX
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && flock(file.handle(), LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK;
#else
    return false; // There it cannot be removed while it is held.
#endif
}

} // namespace

FileLock::FileLock(const QString& path, bool takesTurnsToBreak) : m_lock(path + ".lock")
{
    const QString lockPath = path + ".lock";
    QDir().mkpath(QFileInfo(path).absolutePath());
    m_lock.setStaleLockTime(0);
    const QDeadlineTimer patience(longestWait);
    QDeadlineTimer unchanged(staleAfter);
    std::pair<QDateTime, qint64> watched;
    // Qt's own waiting looks ever more seldom, and would never get a turn beside a program that saves often.
    while (!m_lock.tryLock(0) && m_lock.error() == QLockFile::LockFailedError && !patience.hasExpired()) {
        if (const auto stamp = lockStamp(lockPath); std::exchange(watched, stamp) != stamp) {
            unchanged.setRemainingTime(staleAfter);
        } else if (unchanged.hasExpired() && !isHeld(lockPath)) {
            // Of two that find it stale at once, the second must not remove the lock that the first has made since.
            const std::unique_ptr<FileLock> turn(takesTurnsToBreak ? new FileLock(lockPath, false) : nullptr);
            // Qt would first open it for writing, which another user's file does not allow.
            if (lockStamp(lockPath) == watched && QFile::remove(lockPath))
                continue;
        }
        QThread::msleep(1);
    }
    if (m_lock.isLocked())
        return;
    if (m_lock.error() == QLockFile::LockFailedError)
        throw Error(Tr::tr("%1 cannot be written, because another program holds it. If none does, delete %2.")
                        .arg(QDir::toNativeSeparators(path), QDir::toNativeSeparators(lockPath)));
    throw Error(Tr::tr("%1 cannot be written: the disk is full or the folder is read-only. Free some disk space, or "
                       "check the folder's permissions.")
                    .arg(QDir::toNativeSeparators(path)));
}

} // namespace ictoscope
