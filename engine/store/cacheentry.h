#pragma once

#include <QFile>
#include <QTemporaryFile>

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

/// An entry of the cache is a file of blocks. Each ends in a checksum that also covers the entry's name, the block's
/// number and whether it is the last, so any part can be trusted without reading the rest.
namespace ictoscope {

/// Reads one entry, which stays readable even if it is evicted or deleted meanwhile. One thread uses it.
class CacheReader {
public:
    explicit CacheReader(const QString& path);

    /// In bytes; -1 where there is no such entry.
    std::int64_t size() const { return m_size; }
    /// False where these bytes are missing or damaged.
    bool read(std::int64_t position, std::span<std::byte> out);

private:
    bool load(std::int64_t block);

    QFile m_file;
    std::uint64_t m_nameSum;
    std::int64_t m_size = -1;
    std::int64_t m_loaded = -1;
    std::vector<std::byte> m_block;
};

/// Writes one entry, which appears whole at commit() or not at all. A folder that cannot be written is no error. One
/// thread uses it.
class CacheWriter {
public:
    /// An entry of more than `maximumBytes` is dropped. `onCommitted` is called once it has appeared.
    CacheWriter(QString path, std::int64_t maximumBytes, std::function<void()> onCommitted);

    void write(std::span<const std::byte> bytes);
    void commit();

private:
    void writeBlock(bool isLast);

    QString m_path;
    std::int64_t m_maximumBytes;
    std::function<void()> m_onCommitted;
    QTemporaryFile m_file;
    std::uint64_t m_nameSum;
    bool m_isIntact = false;
    std::int64_t m_blockCount = 0;
    std::vector<std::byte> m_block;
};

/// Makes an open file the last of its folder to be evicted. Its modification time stays.
void noteCacheUse(QFile& file);

} // namespace ictoscope
