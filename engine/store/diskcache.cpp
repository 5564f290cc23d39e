#include "engine/store/diskcache.h"

#include "engine/core/files.h"
#include "engine/core/limits.h"

#include <QDateTime>
#include <QDir>

#include <map>

namespace ictoscope {
namespace {

/// What a file counts as at least, which bounds their number too.
constexpr std::int64_t leastCachedBytes = 16 << 10;

DiskCache usersCacheOf(Cached kind)
{
    const QString root = userCacheFolder();
    switch (kind) {
    case Cached::Features:
        return {root + "/features", limits::featureCacheBytes, 64};
    case Cached::Summaries:
        return {root + "/summaries", limits::summaryCacheBytes};
    case Cached::Trends:
        return {root + "/trends", limits::trendCacheBytes};
    case Cached::Scans:
        return {root + "/scans", limits::scanCacheBytes};
    case Cached::Conversions:
        break;
    }
    return {root + "/converted", limits::convertedCacheBytes};
}

} // namespace

DiskCache::DiskCache(Cached kind) : DiskCache(usersCacheOf(kind)) {}

DiskCache::DiskCache(QString folder, std::int64_t maximumBytes, int subfolderCount)
    : m_folder(std::move(folder)), m_maximumBytes(maximumBytes), m_subfolderCount(subfolderCount)
{
}

QString DiskCache::pathOf(const QString& name) const
{
    if (m_subfolderCount == 1)
        return m_folder + '/' + name;
    return m_folder + '/' + QString::number(name.left(2).toInt(nullptr, 16) % m_subfolderCount) + '/' + name;
}

CacheReader DiskCache::reader(const QString& name) const
{
    return CacheReader(pathOf(name));
}

CacheWriter DiskCache::writer(const QString& name) const
{
    const QString path = pathOf(name);
    return {path, m_maximumBytes / m_subfolderCount, [cache = *this, path] { cache.trimAround(path); }};
}

std::optional<QByteArray> DiskCache::read(const QString& name) const
{
    CacheReader entry = reader(name);
    if (entry.size() < 0)
        return std::nullopt;
    QByteArray bytes(entry.size(), Qt::Uninitialized);
    if (!entry.read(0, as_writable_bytes(std::span(bytes.data(), bytes.size()))))
        return std::nullopt;
    return bytes;
}

void DiskCache::write(const QString& name, const QByteArray& bytes) const
{
    CacheWriter entry = writer(name);
    entry.write(as_bytes(std::span(bytes.data(), bytes.size())));
    entry.commit();
}

std::shared_ptr<const CacheHold> DiskCache::hold(const QString& name) const
{
    auto held = std::make_shared<const CacheHold>(pathOf(name));
    if (QFile file(pathOf(name)); file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly))
        noteCacheUse(file);
    return held;
}

void DiskCache::trimAround(const QString& path) const
{
    const auto cost = [](const QFileInfo& file) { return std::max<std::int64_t>(file.size(), leastCachedBytes); };
    const QFileInfo newest(path);
    const QFileInfoList files = newest.dir().entryInfoList(QDir::Files, QDir::Unsorted);
    std::int64_t excess = -m_maximumBytes / m_subfolderCount;
    for (const QFileInfo& file : files)
        excess += cost(file);
    if (excess <= 0)
        return;
    std::multimap<qint64, QFileInfo> byUse;
    for (const QFileInfo& file : files)
        if (file.fileName() != newest.fileName())
            byUse.emplace(std::max(file.lastRead(), file.lastModified()).toMSecsSinceEpoch(), file);
    for (auto oldest = byUse.begin(); oldest != byUse.end() && excess > 0; ++oldest)
        if (const QString old = oldest->second.filePath(); CacheHold::removeUnlessHeld(old) || !QFile::exists(old))
            excess -= cost(oldest->second);
}

} // namespace ictoscope
