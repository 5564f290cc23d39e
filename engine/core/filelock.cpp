#include "engine/core/filelock.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QThread>

namespace ictoscope {

FileLock::FileLock(const QString& path) : m_lock(path + ".lock")
{
    QDir().mkpath(QFileInfo(path).absolutePath());
    // A save takes milliseconds, so an older lock was left by a program that was killed while making it.
    m_lock.setStaleLockTime(std::chrono::seconds(3));
    // Qt's own waiting looks ever more seldom, and would never get a turn beside a program that saves often.
    const QDeadlineTimer patience(std::chrono::seconds(4));
    while (!m_lock.tryLock(0) && m_lock.error() == QLockFile::LockFailedError && !patience.hasExpired())
        QThread::msleep(1);
    if (!m_lock.isLocked())
        throw Error(Tr::tr("%1 cannot be written: the disk is full, the folder is read-only, or another program holds "
                           "the file. Free some disk space, or check the folder's permissions.")
                        .arg(QDir::toNativeSeparators(path)));
}

} // namespace ictoscope
