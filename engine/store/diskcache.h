#pragma once

#include "engine/store/cacheentry.h"
#include "engine/store/cachehold.h"

#include <memory>
#include <optional>

namespace ictoscope {

/// Each has a folder and a bound of its own in the user's cache, so that one kind cannot push out another.
enum class Cached { Features, Summaries, Trends, Scans, Conversions };

/// Keeps what can be made again. Beyond its bound, what was used longest ago goes first, unless it is held. Any file
/// may be deleted or damaged at any time, which makes it count as absent, and any number of threads and programs may
/// share the folder. A name starts with a digestOf() of all that the content depends on. Cheap to copy.
class DiskCache {
public:
    explicit DiskCache(Cached kind);
    /// For very many entries, the first digits of a name choose among `subfolderCount` folders, and each keeps to its
    /// share of the bound. A write then never lists more than a few files.
    DiskCache(QString folder, std::int64_t maximumBytes, int subfolderCount = 1);

    std::optional<QByteArray> read(const QString& name) const;
    /// A folder that cannot be written is no error.
    void write(const QString& name, const QByteArray& bytes) const;

    /// The same for an entry that is read or written in parts.
    CacheReader reader(const QString& name) const;
    CacheWriter writer(const QString& name) const;

    /// For a plain file, which its users write and open by pathOf() and check themselves: keeps it from eviction, and
    /// counts it as just used.
    std::shared_ptr<const CacheHold> hold(const QString& name) const;
    QString pathOf(const QString& name) const;

private:
    /// Brings the folder of a file that was just written within its bound, and spares that file.
    void trimAround(const QString& path) const;

    QString m_folder;
    std::int64_t m_maximumBytes;
    int m_subfolderCount;
};

} // namespace ictoscope
