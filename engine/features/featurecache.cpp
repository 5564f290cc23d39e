#include "engine/features/featurecache.h"

#include "engine/core/files.h"
#include "engine/features/featureplan.h"

#include <QDataStream>

#include <array>

namespace ictoscope {
namespace {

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

/// The parts of a block that are stored, in their order.
std::array<std::span<std::byte>, 4> partsOf(FeatureBlock& block)
{
    return {as_writable_bytes(std::span(block.windowStarts)), as_writable_bytes(std::span(block.knownAt)),
            as_writable_bytes(std::span(block.values)), as_writable_bytes(std::span(block.usable))};
}

/// Fills a block that already has its sizes.
bool loadFeatures(CacheReader entry, FeatureBlock& block)
{
    std::int64_t position = 0;
    for (const std::span<std::byte> part : partsOf(block))
        if (!entry.read(std::exchange(position, position + std::ssize(part)), part))
            return false;
    return position == entry.size();
}

void storeFeatures(CacheWriter entry, FeatureBlock& block)
{
    for (const std::span<std::byte> part : partsOf(block))
        entry.write(part);
    entry.commit();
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

FeatureCache::FeatureCache() : m_cache(Cached::Features) {}

FeatureCache::FeatureCache(QString folder, std::int64_t maximumBytes) : m_cache(std::move(folder), maximumBytes) {}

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
        FeatureBlock block{.traceCount = traces.size(), .featureCount = plan.featureCount()};
        resize(block, whole.endWindow - whole.firstWindow);
        if (!loadFeatures(m_cache.reader(name), block)) {
            block = plan.compute(whole, reader, progress);
            storeFeatures(m_cache.writer(name), block);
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
