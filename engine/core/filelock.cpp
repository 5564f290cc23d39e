#include "engine/core/filelock.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

#include <QDir>

namespace ictoscope {

FileLock::FileLock(const QString& path) : m_lock(path + ".lock")
{
    QDir().mkpath(QFileInfo(path).absolutePath());
    // A save takes milliseconds, so an older lock was left by a program that was killed while making it.
    m_lock.setStaleLockTime(std::chrono::seconds(3));
    if (!m_lock.tryLock(std::chrono::seconds(4)))
        throw Error(Tr::tr("%1 cannot be written: the disk is full, the folder is read-only, or another program holds "
                           "the file. Free some disk space, or check the folder's permissions.")
                        .arg(QDir::toNativeSeparators(path)));
}

} // namespace ictoscope
