// MATLAB's levels 4 and 5, which versions 4 to 7 write, after MathWorks' "MAT-File Format".
#include "engine/core/limits.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/format.h"
#include "engine/recording/formats/matlab/matbytes.h"
#include "engine/recording/formats/matlab/matreading.h"

#include <QtEndian>

namespace ictoscope {
namespace {

/// How level 5 calls the types of its elements.
namespace element {
enum Type : std::uint32_t {
    Int8 = 1,
    UInt8,
    Int16,
    UInt16,
    Int32,
    UInt32,
    Single,
    Double = 9,
    Int64 = 12,
    UInt64,
    Array,
    Packed,
    Utf8,
    Utf16,
    Utf32
};
} // namespace element

/// The numbers of an element.
struct StoredNumbers {
    std::uint32_t type = 0;
    bool isBigEndian = false;

    /// 0 for a type that is no number.
    std::size_t width() const
    {
        static constexpr std::array<std::size_t, element::Utf32 + 1> widths{0, 1, 1, 2, 2, 4, 4, 4, 0, 8,
                                                                            0, 0, 8, 8, 0, 0, 1, 2, 4};
        return type < widths.size() ? widths[type] : 0;
    }

    template <typename Number>
    void decodeAs(const QByteArray& bytes, std::vector<double>& values) const
    {
        for (std::size_t index = 0; index < values.size(); ++index) {
            const char* at = bytes.data() + index * sizeof(Number);
            values[index] =
                static_cast<double>(isBigEndian ? qFromBigEndian<Number>(at) : qFromLittleEndian<Number>(at));
        }
    }

    std::vector<double> in(const QByteArray& bytes) const
    {
        std::vector<double> values(width() == 0 ? 0 : bytes.size() / width());
        switch (type) {
        case element::Int8:
            decodeAs<qint8>(bytes, values);
            break;
        case element::Int16:
            decodeAs<qint16>(bytes, values);
            break;
        case element::UInt16:
        case element::Utf16:
            decodeAs<quint16>(bytes, values);
            break;
        case element::Int32:
            decodeAs<qint32>(bytes, values);
            break;
        case element::UInt32:
        case element::Utf32:
            decodeAs<quint32>(bytes, values);
            break;
        case element::Int64:
            decodeAs<qint64>(bytes, values);
            break;
        case element::UInt64:
            decodeAs<quint64>(bytes, values);
            break;
        case element::Single:
            decodeAs<float>(bytes, values);
            break;
        case element::Double:
            decodeAs<double>(bytes, values);
            break;
        default:
            decodeAs<quint8>(bytes, values);
        }
        return values;
    }
};

QByteArray nextBytes(MatBytes& bytes, std::size_t count)
{
    QByteArray read(static_cast<qsizetype>(count), Qt::Uninitialized);
    bytes.read({read.data(), count});
    return read;
}

/// Makes `value` the `value.count` numbers that come next.
void takeNumbers(MatValue& value, MatBytes& bytes, StoredNumbers numbers)
{
    value.kind = MatValue::Kind::Numbers;
    if (value.count == 1)
        value.onlyNumber = numbers.in(nextBytes(bytes, numbers.width()))[0];
    if (value.count < 2)
        return;
    value.readNumbers = [place = bytes.place(), start = bytes.position(), numbers,
                         count = value.count](const MatValue::Consume& consume, const Progress& progress) {
        MatBytes again(place, progress.silent());
        again.skipTo(start);
        for (std::size_t done = 0; done < count; done += MatReading::pieceLength) {
            progress.report(static_cast<double>(done) / static_cast<double>(count));
            consume(numbers.in(nextBytes(again, std::min(MatReading::pieceLength, count - done) * numbers.width())));
        }
    };
}

/// Makes `value` the text of `size` bytes that comes next.
void takeCharacters(MatValue& value, MatBytes& bytes, StoredNumbers numbers, std::size_t size, MatReading& reading)
{
    constexpr std::size_t longest = 1 << 16;
    reading.keep(0, std::min(size, longest));
    const QByteArray stored = nextBytes(bytes, std::min(size, longest));
    value.kind = MatValue::Kind::Text;
    if (numbers.width() == 1)
        value.characters = decodeEdfText(stored);
    else
        for (const double code : numbers.in(stored))
            value.characters += QChar(isWithin(code, 0, 0xffff) ? static_cast<char16_t>(code) : u'?');
}

/// A variable is an array element that holds further elements, each with a type and a length.
class Level5Variable {
public:
    Level5Variable(MatBytes& bytes, bool isBigEndian, MatReading& reading)
        : m_bytes(bytes), m_isBigEndian(isBigEndian), m_reading(reading)
    {
    }

    MatValue readArray(int depth)
    {
        enum ArrayClass : std::uint32_t { Cell = 1, Struct, Char = 4, FirstNumeric = 6, LastNumeric = 15, Opaque = 17 };
        constexpr std::uint32_t complexFlag = 0x800;
        m_reading.keep(depth);
        const Tag whole = arrayTag();
        if (whole.size == 0)
            return {.kind = MatValue::Kind::Numbers};
        const std::uint32_t flags = wordIn(content(nextTag()), 0);
        const std::uint32_t arrayClass = flags & 0xff;
        MatValue value{.kind = MatValue::Kind::Other};
        // An object, such as a string or a table, has no dimensions before its name.
        if (arrayClass != Opaque)
            readDimensions(value);
        value.name = QString::fromUtf8(content(nextTag()));
        m_reading.keep(depth, value.name.size());
        if (arrayClass == Cell || arrayClass == Struct) {
            readParts(value, arrayClass == Struct, depth);
        } else if (arrayClass == Char ||
                   (arrayClass >= FirstNumeric && arrayClass <= LastNumeric && (flags & complexFlag) == 0)) {
            const Tag data = value.count > 0 ? nextTag() : Tag{.type = element::UInt8};
            const StoredNumbers numbers{data.type, m_isBigEndian};
            if (numbers.width() == 0 || (arrayClass != Char && data.size != value.count * numbers.width()))
                throw misfit();
            if (arrayClass == Char)
                takeCharacters(value, m_bytes, numbers, data.size, m_reading);
            else
                takeNumbers(value, m_bytes, numbers);
        }
        m_bytes.skipTo(whole.start + whole.size);
        return value;
    }

private:
    struct Tag {
        std::uint32_t type = 0;
        std::uint32_t size = 0;
        std::int64_t start = 0;
    };

    Error misfit() const
    {
        return damagedRecording(m_reading.path, Tr::tr("the lengths of its variables do not fit together"));
    }

    std::uint32_t wordIn(const QByteArray& bytes, qsizetype index) const
    {
        if (bytes.size() < 4 * (index + 1))
            throw misfit();
        const char* at = bytes.data() + 4 * index;
        return m_isBigEndian ? qFromBigEndian<quint32>(at) : qFromLittleEndian<quint32>(at);
    }

    /// Elements start at every eighth byte. One of up to four bytes has its size in the upper half of its type.
    Tag nextTag()
    {
        m_bytes.skipTo((m_bytes.position() + 7) / 8 * 8);
        const std::uint32_t first = wordIn(nextBytes(m_bytes, 4), 0);
        const std::uint32_t size = first > 0xffff ? first >> 16 : wordIn(nextBytes(m_bytes, 4), 0);
        return {first & 0xffff, size, m_bytes.position()};
    }

    Tag arrayTag()
    {
        const Tag tag = nextTag();
        if (tag.type != element::Array)
            throw misfit();
        return tag;
    }

    /// Of an element that describes an array.
    QByteArray content(Tag tag)
    {
        if (tag.size > limits::mebibyte)
            throw misfit();
        return nextBytes(m_bytes, tag.size);
    }

    void readDimensions(MatValue& value)
    {
        const QByteArray sizes = content(nextTag());
        double count = 1;
        for (qsizetype axis = 0; axis < sizes.size() / 4; ++axis)
            count = std::min(1e15, count * wordIn(sizes, axis));
        value.count = static_cast<std::size_t>(count);
        value.rows = value.count > 0 ? wordIn(sizes, 0) : 0;
    }

    void readParts(MatValue& value, bool isStruct, int depth)
    {
        value.kind = isStruct ? MatValue::Kind::Structs : MatValue::Kind::Cells;
        std::vector<bool> isWanted(isStruct ? 0 : 1, true);
        if (isStruct) {
            const qsizetype length = std::max(1U, wordIn(content(nextTag()), 0));
            const QByteArray names = content(nextTag());
            m_reading.keep(depth, 16 * names.size() / length + names.size());
            for (qsizetype start = 0; start + length <= names.size(); start += length) {
                const QString key = QString::fromUtf8(names.mid(start, length).split('\0')[0]);
                isWanted.push_back(m_reading.wants(key));
                if (isWanted.back())
                    value.keys << key;
            }
        }
        for (std::size_t index = 0; index < value.count && std::ranges::count(isWanted, true) > 0; ++index) {
            for (const bool wanted : isWanted) {
                if (wanted) {
                    value.parts.push_back(readArray(depth + 1));
                } else {
                    const Tag passed = arrayTag();
                    m_bytes.skipTo(passed.start + passed.size);
                }
            }
        }
    }

    MatBytes& m_bytes;
    bool m_isBigEndian;
    MatReading& m_reading;
};

/// Whether nothing but padding follows.
bool isAtEnd(QFile& file, std::int64_t position, const Progress& progress)
{
    for (file.seek(position); !file.atEnd(); progress.check())
        if (const QByteArray rest = file.read(file.pos() == position ? 64 : 1 << 16);
            rest.isEmpty() || rest.count('\0') != rest.size())
            return false;
    return true;
}

std::vector<MatValue> readLevel5(QFile& file, bool isBigEndian, MatReading& reading)
{
    std::vector<MatValue> variables;
    for (std::int64_t at = 128; !isAtEnd(file, at, reading.progress);) {
        MatBytes head({reading.path, at, 8}, reading.progress);
        const std::vector<double> tag = StoredNumbers{element::UInt32, isBigEndian}.in(nextBytes(head, 8));
        const auto size = static_cast<std::int64_t>(tag[1]);
        const bool isPacked = tag[0] == static_cast<double>(element::Packed);
        MatBytes bytes({reading.path, at + (isPacked ? 8 : 0), size + (isPacked ? 0 : 8), isPacked}, reading.progress);
        variables.push_back(Level5Variable(bytes, isBigEndian, reading).readArray(0));
        bytes.finish();
        at += 8 + (isPacked ? size : (size + 7) / 8 * 8);
    }
    return variables;
}

/// A variable is five numbers, a name and the values. The first number's digits give byte order, type and kind.
std::vector<MatValue> readLevel4(QFile& file, MatReading& reading)
{
    static constexpr std::array<std::uint32_t, 10> types{element::Double, element::Single, element::Int32,
                                                         element::Int16,  element::UInt16, element::UInt8};
    std::vector<MatValue> variables;
    for (std::int64_t at = 0; !isAtEnd(file, at, reading.progress);) {
        reading.keep(0);
        MatBytes bytes({reading.path, at, file.size() - at}, reading.progress);
        const QByteArray head = nextBytes(bytes, 20);
        const bool isBigEndian = StoredNumbers{element::UInt32}.in(head)[0] >= 1000;
        const std::vector<double> words = StoredNumbers{element::UInt32, isBigEndian}.in(head);
        const auto code = static_cast<std::size_t>(words[0]);
        const StoredNumbers numbers{types[code / 10 % 10], isBigEndian};
        if (code / 100 != (isBigEndian ? 10U : 0U) || numbers.width() == 0 || !isWithin(words[4], 1, 4096))
            throw damagedRecording(reading.path, Tr::tr("it is not a MATLAB file that can be read"));
        const double size = words[1] * words[2] * static_cast<double>(numbers.width()) * (words[3] != 0 ? 2 : 1);
        if (static_cast<double>(at) + 20 + words[4] + size > static_cast<double>(file.size()))
            throw damagedRecording(reading.path, Tr::tr("it has been cut short"));
        MatValue value{.name = QString::fromUtf8(nextBytes(bytes, static_cast<std::size_t>(words[4])).split('\0')[0]),
                       .kind = MatValue::Kind::Other,
                       .rows = static_cast<std::size_t>(words[2] > 0 ? words[1] : 0),
                       .count = static_cast<std::size_t>(words[1] * words[2])};
        at += bytes.position() + static_cast<std::int64_t>(size);
        if (code % 10 == 1)
            takeCharacters(value, bytes, numbers, static_cast<std::size_t>(size), reading);
        else if (code % 10 == 0 && words[3] == 0)
            takeNumbers(value, bytes, numbers);
        variables.push_back(std::move(value));
    }
    return variables;
}

} // namespace

std::vector<MatValue> readStreamedMatlab(MatReading& reading)
{
    QFile file(reading.path);
    const QByteArray header = file.open(QIODevice::ReadOnly) ? file.read(128) : QByteArray();
    if (header.left(4).contains('\0'))
        return readLevel4(file, reading);
    if (header.size() < 128 || !(header.endsWith("IM") || header.endsWith("MI")))
        throw damagedRecording(reading.path, Tr::tr("it is not a MATLAB file that can be read"));
    return readLevel5(file, header.endsWith("MI"), reading);
}

} // namespace ictoscope
