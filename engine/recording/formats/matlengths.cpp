#include "engine/recording/formats/matlengths.h"

#include <QDataStream>
#include <QFile>
#include <QtEndian>

#include <array>

namespace ictoscope {
namespace {

/// A variable is a matrix element that holds further elements, each with a type and a length.
bool overstatesInLevel5(QFile& file, QDataStream& stream)
{
    constexpr quint32 matrix = 14;
    constexpr quint32 compressed = 15;
    qint64 variableEnd = 0;
    for (qint64 at = 128; at + 8 <= file.size() && file.seek(at);) {
        quint32 type = 0;
        quint32 length = 0;
        stream >> type >> length;
        const bool isInside = at < variableEnd;
        at += 8;
        // A small element has its length in the type's upper half, and its data in place of the length.
        if (type > 0xffff)
            continue;
        if (!isInside && type == matrix)
            variableEnd = at + length;
        else if (isInside && length > file.size())
            return true;
        if (type != matrix)
            at += type == compressed ? qint64{length} : (qint64{length} + 7) / 8 * 8;
    }
    return false;
}

/// A variable is five numbers, a name and the values.
bool overstatesInLevel4(QFile& file, QDataStream& stream)
{
    constexpr quint32 highestType = 4052;
    constexpr std::array<double, 10> valueBytes{8, 4, 4, 2, 2, 1};
    for (double at = 0; at + 20 <= static_cast<double>(file.size()) && file.seek(static_cast<qint64>(at));) {
        std::array<quint32, 5> header{};
        for (quint32& word : header)
            stream >> word;
        if (header[0] > highestType)
            std::ranges::transform(header, header.begin(), [](quint32 word) { return qbswap(word); });
        const auto [type, rows, columns, isComplex, nameLength] = header;
        if (type > highestType)
            return false;
        if (nameLength > file.size())
            return true;
        at += 20.0 + nameLength + valueBytes[type / 10 % 10] * rows * columns * (isComplex != 0 ? 2 : 1);
    }
    return false;
}

} // namespace

bool overstatesALength(const QString& matPath)
{
    QFile file(matPath);
    if (!file.open(QIODevice::ReadOnly))
        return false;
    const QByteArray version = file.read(128).mid(124);
    const bool isBigEndian = version.endsWith("MI");
    QDataStream stream(&file);
    stream.setByteOrder(isBigEndian ? QDataStream::BigEndian : QDataStream::LittleEndian);
    const int level = version.size() == 4 && (isBigEndian || version.endsWith("IM")) ? version[isBigEndian ? 0 : 1] : 0;
    return level == 1 ? overstatesInLevel5(file, stream) : level != 2 && overstatesInLevel4(file, stream);
}

} // namespace ictoscope
