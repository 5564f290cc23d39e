#pragma once

#include <QLockFile>

namespace ictoscope {

/// Keeps other windows and programs from a file between our reading it and our replacing it.
class FileLock {
public:
    /// Waits a few seconds at most. Throws Error.
    explicit FileLock(const QString& path);

private:
    QLockFile m_lock;
};

} // namespace ictoscope
