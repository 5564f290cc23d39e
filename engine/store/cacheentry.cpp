#include "engine/store/cacheentry.h"

#include <QDateTime>
#include <QDir>

#include <bit>
#include <cstring>

namespace ictoscope {
namespace {

constexpr std::int64_t cacheBlockBytes = 1 << 16;
constexpr std::int64_t checksumBytes = sizeof(std::uint64_t);
constexpr std::int64_t storedBlockBytes = cacheBlockBytes + checksumBytes;

/// Against accidents only, and about as fast as copying the bytes.
std::uint64_t addedToChecksum(std::uint64_t sum, std::span<const std::byte> bytes)
{
    const auto add = [&sum](std::uint64_t word) { sum = std::rotl((sum ^ word) * 0x9e3779b97f4a7c15U, 29) + 1; };
    add(bytes.size());
    for (std::uint64_t word = 0; bytes.size() >= sizeof word; bytes = bytes.subspan(sizeof word)) {
        std::memcpy(&word, bytes.data(), sizeof word);
        add(word);
    }
    for (const std::byte rest : bytes)
        add(std::to_integer<std::uint64_t>(rest));
    return sum;
}

std::uint64_t checksumOfName(const QString& path)
{
    const QByteArray name = QFileInfo(path).fileName().toUtf8();
    return addedToChecksum(0, as_bytes(std::span(name.data(), name.size())));
}

std::uint64_t checksumOfBlock(std::uint64_t nameSum, std::int64_t number, bool isLast, std::span<const std::byte> bytes)
{
    return addedToChecksum(nameSum + ((2 * static_cast<std::uint64_t>(number) + (isLast ? 1 : 0)) << 32), bytes);
}

} // namespace

void noteCacheUse(QFile& file)
{
    file.setFileTime(QDateTime::currentDateTimeUtc(), QFileDevice::FileAccessTime);
}

CacheReader::CacheReader(const QString& path) : m_file(path), m_nameSum(checksumOfName(path))
{
    // Some systems set a file's times only where it is open for writing.
    if (!m_file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly | QIODevice::Unbuffered) &&
        !m_file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        return;
    // The last block is never full, though it may be empty.
    const std::int64_t stored = m_file.size();
    if (stored % storedBlockBytes < checksumBytes)
        return;
    m_size = stored - (stored / storedBlockBytes + 1) * checksumBytes;
    if (load(m_size / cacheBlockBytes))
        noteCacheUse(m_file);
    else
        m_size = -1;
}

bool CacheReader::load(std::int64_t block)
{
    if (block == m_loaded)
        return true;
    m_loaded = -1;
    const std::int64_t length = std::min(cacheBlockBytes, m_size - block * cacheBlockBytes);
    m_block.resize(length + checksumBytes);
    if (!m_file.seek(block * storedBlockBytes) ||
        m_file.read(reinterpret_cast<char*>(m_block.data()), std::ssize(m_block)) != std::ssize(m_block))
        return false;
    std::uint64_t stated = 0;
    std::memcpy(&stated, &m_block[length], sizeof stated);
    if (stated != checksumOfBlock(m_nameSum, block, length < cacheBlockBytes, std::span(m_block).first(length)))
        return false;
    m_loaded = block;
    return true;
}

bool CacheReader::read(std::int64_t position, std::span<std::byte> out)
{
    if (position < 0 || position + std::ssize(out) > m_size)
        return false;
    while (!out.empty()) {
        if (!load(position / cacheBlockBytes))
            return false;
        const std::int64_t offset = position % cacheBlockBytes;
        const std::int64_t count = std::min<std::int64_t>(std::ssize(out), cacheBlockBytes - offset);
        std::memcpy(out.data(), &m_block[offset], count);
        out = out.subspan(count);
        position += count;
    }
    return true;
}

CacheWriter::CacheWriter(QString path, std::int64_t maximumBytes, std::function<void()> onCommitted)
    : m_path(std::move(path)), m_maximumBytes(maximumBytes), m_onCommitted(std::move(onCommitted)),
      m_file(m_path + ".XXXXXX"), m_nameSum(checksumOfName(m_path)),
      m_isIntact(QDir().mkpath(QFileInfo(m_path).path()) && m_file.open())
{
}

void CacheWriter::write(std::span<const std::byte> bytes)
{
    while (m_isIntact && !bytes.empty()) {
        const auto piece = bytes.first(std::min<std::size_t>(bytes.size(), cacheBlockBytes - m_block.size()));
        m_block.insert(m_block.end(), piece.begin(), piece.end());
        bytes = bytes.subspan(piece.size());
        if (std::ssize(m_block) == cacheBlockBytes)
            writeBlock(false);
    }
}

void CacheWriter::writeBlock(bool isLast)
{
    const std::uint64_t sum = checksumOfBlock(m_nameSum, m_blockCount++, isLast, m_block);
    m_block.resize(m_block.size() + sizeof sum);
    std::memcpy(&m_block[m_block.size() - sizeof sum], &sum, sizeof sum);
    m_isIntact =
        m_isIntact && m_file.pos() + std::ssize(m_block) <= m_maximumBytes &&
        m_file.write(reinterpret_cast<const char*>(m_block.data()), std::ssize(m_block)) == std::ssize(m_block);
    m_block.clear();
}

void CacheWriter::commit()
{
    writeBlock(true);
    // What a power cut leaves half written fails its checksums, so there is no need to wait for the disk.
    if (!std::exchange(m_isIntact, false) || !m_file.flush())
        return;
    QFile::remove(m_path);
    if (!m_file.rename(m_path))
        return;
    m_file.setAutoRemove(false);
    m_onCommitted();
}

} // namespace ictoscope
