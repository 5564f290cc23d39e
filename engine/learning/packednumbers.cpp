#include "engine/learning/packednumbers.h"

#include "engine/core/limits.h"

#include <QtEndian>

#include <cmath>

namespace ictoscope {
namespace {

template <typename Number>
QString pack(std::span<const Number> numbers)
{
    QByteArray bytes(static_cast<qsizetype>(numbers.size_bytes()), Qt::Uninitialized);
    if (!numbers.empty())
        qToLittleEndian<Number>(numbers.data(), std::ssize(numbers), bytes.data());
    return QString::fromLatin1(bytes.toBase64());
}

template <typename Number>
std::vector<Number> unpack(const QJsonObject& object, const QString& key)
{
    const auto bytes =
        QByteArray::fromBase64Encoding(textAt(object, key).toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
    if (!bytes || bytes.decoded.size() % sizeof(Number) != 0)
        throw DamagedField(key);
    std::vector<Number> numbers(bytes.decoded.size() / sizeof(Number));
    if (!numbers.empty())
        qFromLittleEndian<Number>(bytes.decoded.constData(), std::ssize(numbers), numbers.data());
    if constexpr (std::is_floating_point_v<Number>)
        if (!std::ranges::all_of(numbers, [](Number number) { return std::isfinite(number); }))
            throw DamagedField(key);
    return numbers;
}

template <typename Number>
std::vector<Number> unpack(const QJsonObject& object, const QString& key, std::size_t count)
{
    std::vector<Number> numbers = unpack<Number>(object, key);
    if (numbers.size() != count)
        throw DamagedField(key);
    return numbers;
}

} // namespace

QString packed(std::span<const float> numbers)
{
    return pack(numbers);
}

QString packed(std::span<const double> numbers)
{
    return pack(numbers);
}

QString packed(std::span<const std::uint8_t> bytes)
{
    return pack(bytes);
}

QJsonObject packed(const Rows& rows)
{
    return {{"width", static_cast<qint64>(rows.width)}, {"values", packed(rows.values)}};
}

std::vector<float> floatsAt(const QJsonObject& object, const QString& key)
{
    return unpack<float>(object, key);
}

std::vector<float> floatsAt(const QJsonObject& object, const QString& key, std::size_t count)
{
    return unpack<float>(object, key, count);
}

std::vector<double> doublesAt(const QJsonObject& object, const QString& key)
{
    return unpack<double>(object, key);
}

std::vector<double> doublesAt(const QJsonObject& object, const QString& key, std::size_t count)
{
    return unpack<double>(object, key, count);
}

std::vector<std::uint8_t> bytesAt(const QJsonObject& object, const QString& key, std::size_t count)
{
    return unpack<std::uint8_t>(object, key, count);
}

Rows rowsAt(const QJsonObject& object, const QString& key)
{
    const QJsonObject stored = objectAt(object, key);
    Rows rows{countAt(stored, "width", limits::rowWidth), floatsAt(stored, "values")};
    if (rows.count() * rows.width != rows.values.size())
        throw DamagedField(key);
    return rows;
}

Rows rowsAt(const QJsonObject& object, const QString& key, std::size_t width)
{
    Rows rows = rowsAt(object, key);
    if (rows.width != width)
        throw DamagedField(key);
    return rows;
}

std::size_t countAt(const QJsonObject& object, const QString& key, std::size_t most)
{
    const double number = numberAt(object, key);
    if (number < 0 || number > static_cast<double>(most) || number != std::floor(number))
        throw DamagedField(key);
    return static_cast<std::size_t>(number);
}

} // namespace ictoscope
