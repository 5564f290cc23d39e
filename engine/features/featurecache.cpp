#include "engine/features/featurecache.h"

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/features/featureplan.h"
#include "engine/store/cache.h"

#include <QDataStream>
#include <QDir>

#include <array>
#include <bit>
#include <cstring>

namespace ictoscope {
namespace {

/// The first two digits of a name choose its folder, and each folder keeps to its share of the bound. That holds the
/// bound at every write without ever listing more than a few files.
constexpr int folderCount = 64;
/// What a file costs at least, which also bounds their number.
constexpr std::int64_t leastFileBytes = 16 << 10;

QByteArray recipeKey(const Recording& recording, std::span<const Derivation> traces, const FeaturePlan& plan)
{
    QByteArray key;
    QDataStream stream(&key, QIODevice::WriteOnly);
    stream << QByteArray(ICTOSCOPE_VERSION) << recording.cacheKey() << plan.settings().values() << plan.fingerprint();
    for (const Derivation& trace : traces)
        stream << trace.channel << QList<int>(trace.reference.begin(), trace.reference.end());
    return digestOf(key).toLatin1();
}

QString nameOf(QByteArray key, const Chunk& chunk)
{
    QDataStream(&key, QIODevice::Append) << quint64{chunk.segment} << chunk.piece.start << chunk.piece.end
                                         << qint64{chunk.firstWindow} << qint64{chunk.endWindow};
    return digestOf(key);
}

/// The parts of a block that are stored, in their order. A checksum follows them.
std::array<std::span<std::byte>, 4> partsOf(FeatureBlock& block)
{
    return {as_writable_bytes(std::span(block.windowStarts)), as_writable_bytes(std::span(block.knownAt)),
            as_writable_bytes(std::span(block.values)), as_writable_bytes(std::span(block.usable))};
}

/// It covers the name too, so that a whole file in the wrong place is not believed.
std::uint64_t checksumOf(FeatureBlock& block, const QString& path)
{
    std::uint64_t sum = 0;
    const auto add = [&sum](std::span<const std::byte> bytes) {
        for (std::size_t done = 0; done < bytes.size(); done += sizeof sum) {
            std::uint64_t word = 0;
            if (bytes.size() - done >= sizeof word)
                std::memcpy(&word, &bytes[done], sizeof word);
            else
                std::memcpy(&word, &bytes[done], bytes.size() - done);
            sum = std::rotl((sum ^ word) * 0x9e3779b97f4a7c15U, 29) + 1;
        }
    };
    const QByteArray name = QFileInfo(path).fileName().toLatin1();
    add(as_bytes(std::span(name.data(), name.size())));
    std::ranges::for_each(partsOf(block), add);
    return sum;
}

/// Fills a block that already has its sizes.
bool load(const QString& path, FeatureBlock& block)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly) && !file.open(QIODevice::ReadOnly))
        return false;
    for (const std::span<std::byte> part : partsOf(block))
        if (file.read(reinterpret_cast<char*>(part.data()), std::ssize(part)) != std::ssize(part))
            return false;
    std::uint64_t checksum = 0;
    if (file.read(reinterpret_cast<char*>(&checksum), sizeof checksum) != sizeof checksum ||
        checksum != checksumOf(block, path))
        return false;
    file.setFileTime(QDateTime::currentDateTimeUtc(), QFileDevice::FileModificationTime);
    return true;
}

/// A half-written file fails its checksum, so there is no need to wait for the disk.
void store(const QString& path, FeatureBlock& block, std::int64_t folderBytes)
{
    std::int64_t bytes = sizeof(std::uint64_t);
    for (const std::span<std::byte> part : partsOf(block))
        bytes += std::ssize(part);
    const QDir folder = QFileInfo(path).dir();
    if (bytes > folderBytes || !folder.mkpath("."))
        return;
    QFile::remove(path);
    trimCache(folder.path(), folderBytes - bytes, leastFileBytes);
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly))
        return;
    for (const std::span<std::byte> part : partsOf(block))
        file.write(reinterpret_cast<const char*>(part.data()), std::ssize(part));
    const std::uint64_t checksum = checksumOf(block, path);
    file.write(reinterpret_cast<const char*>(&checksum), sizeof checksum);
}

void resize(FeatureBlock& block, std::size_t windows)
{
    block.windowStarts.resize(windows);
    block.knownAt.resize(windows);
    block.usable.resize(windows * block.traceCount);
    block.values.resize(windows * block.traceCount * block.featureCount);
}

void dropFirst(FeatureBlock& block, std::size_t windows)
{
    const auto drop = [](auto& values, std::size_t count) { values.erase(values.begin(), values.begin() + count); };
    drop(block.windowStarts, windows);
    drop(block.knownAt, windows);
    drop(block.usable, windows * block.traceCount);
    drop(block.values, windows * block.traceCount * block.featureCount);
}

} // namespace

FeatureCache::FeatureCache() : FeatureCache(userCacheFolder() + "/features", limits::featureCacheBytes) {}

FeatureCache::FeatureCache(QString folder, std::int64_t maximumBytes)
    : m_folder(std::move(folder)), m_maximumBytes(maximumBytes)
{
}

void FeatureCache::extract(const Recording& recording, std::span<const Derivation> traces, const Settings& settings,
                           Span span, const Progress& progress,
                           const std::function<void(const FeatureBlock&)>& consume) const
{
    const FeaturePlan plan(recording, traces, familyOf(settings), settings);
    const QByteArray key = recipeKey(recording, traces, plan);
    const auto source = [&](const Chunk& chunk, RecordReader& reader) {
        // Whole chunks are kept, so that a moved mark or another fold finds them again.
        const Chunk whole = plan.enclosing(chunk);
        const QString name = nameOf(key, whole);
        const QString path =
            m_folder + '/' + QString::number(name.left(2).toInt(nullptr, 16) % folderCount) + '/' + name;
        FeatureBlock block{.traceCount = traces.size(), .featureCount = plan.featureCount()};
        resize(block, whole.endWindow - whole.firstWindow);
        if (!load(path, block)) {
            block = plan.compute(whole, reader, progress);
            store(path, block, m_maximumBytes / folderCount);
        }
        dropFirst(block, chunk.firstWindow - whole.firstWindow);
        resize(block, chunk.endWindow - chunk.firstWindow);
        block.startsSegment = chunk.startsSegment;
        return block;
    };
    plan.stream(span, progress, source, consume);
}

void extractFeaturesCached(const Recording& recording, std::span<const Derivation> traces, const Settings& settings,
                           Span span, const Progress& progress, const std::function<void(const FeatureBlock&)>& consume)
{
    FeatureCache().extract(recording, traces, settings, span, progress, consume);
}

} // namespace ictoscope
