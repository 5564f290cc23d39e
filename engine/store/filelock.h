#pragma once

#include <QLockFile>

namespace ictoscope {

/// Keeps other windows and programs from a file between our reading it and our replacing it. It compares no clocks,
/// which differ between the computers on a share: a lock is stale once it has been watched unchanged for some seconds.
class FileLock {
public:
    /// Waits some seconds at most. Throws Error.
    explicit FileLock(const QString& path) : FileLock(path, true) {}

private:
    FileLock(const QString& path, bool takesTurnsToBreak);

    QLockFile m_lock;
};

} // namespace ictoscope
