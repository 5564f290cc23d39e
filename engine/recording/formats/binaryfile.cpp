#include "engine/recording/formats/binaryfile.h"

#include "engine/core/tr.h"
#include "engine/recording/formats/format.h"

#include <ranges>

namespace ictoscope {

BinaryFile::BinaryFile(const QString& path) : m_file(path)
{
    if (!m_file.open(QIODevice::ReadOnly))
        throw damagedRecording(path, m_file.errorString());
}

QByteArray BinaryFile::bytes(qint64 position, qint64 count)
{
    QByteArray read = m_file.seek(position) ? m_file.read(count) : QByteArray();
    if (read.size() != count)
        throw damagedRecording(m_file.fileName(), Tr::tr("it has been cut short"));
    return read;
}

QString BinaryFile::text(qint64 position, qint64 count)
{
    return decodeEdfText(bytes(position, count).split('\0')[0]).trimmed();
}

qint64 BinaryFile::number(qint64 position, int byteCount)
{
    qint64 value = 0;
    const QByteArray stored = bytes(position, byteCount);
    for (const char byte : stored | std::views::reverse)
        value = value << 8 | static_cast<std::uint8_t>(byte);
    return value;
}

} // namespace ictoscope
