#pragma once

#include <QString>

namespace ictoscope {

/// While it lives, no trimming of the cache evicts the file at this path, which need not exist yet. On Unix that binds
/// other programs too. All the holds in a folder share one descriptor, since a study may have thousands of recordings.
/// Safe to use from any thread.
class CacheHold {
public:
    explicit CacheHold(const QString& path);
    ~CacheHold();
    Q_DISABLE_COPY_MOVE(CacheHold)

    /// Whether the file was removed.
    static bool removeUnlessHeld(const QString& path);

private:
    QString m_path;
};

} // namespace ictoscope
