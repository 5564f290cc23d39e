// Changing bytes at random mostly breaks the JSON, and then only Qt's parser is tried. So where an input is JSON, one
// of its values is changed instead, nine times in ten.

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <array>
#include <cstring>
#include <random>

extern "C" std::size_t LLVMFuzzerMutate(char* data, std::size_t size, std::size_t mostBytes);

namespace {

QJsonValue mutatedText(const QString& text, std::minstd_rand& random)
{
    constexpr std::array words{"", "0", "-1", "1", "2", "0.001", "1e9", "100000", "nan", "none", "yes", "no", "../x"};
    if (random() % 2 == 0)
        return words[random() % words.size()];
    // Packed numbers are changed under their encoding, mostly keeping their count.
    const auto packed = QByteArray::fromBase64Encoding(text.toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
    const bool isPacked = packed && text.size() > 16;
    QByteArray bytes = isPacked ? *packed : text.toUtf8();
    const auto size = static_cast<std::size_t>(bytes.size());
    bytes.append(8, '0');
    const std::size_t changed = LLVMFuzzerMutate(bytes.data(), size, size + 8);
    bytes.resize(static_cast<qsizetype>(isPacked && random() % 4 > 0 ? size : changed));
    return QString::fromUtf8(isPacked ? bytes.toBase64() : bytes);
}

QJsonValue mutated(const QJsonValue& value, std::minstd_rand& random)
{
    const auto choice = random() % 24;
    if (choice == 0)
        return std::array<QJsonValue, 6>{QJsonValue(), true, 1, "x", QJsonArray(), QJsonObject()}[random() % 6];
    if (QJsonObject object = value.toObject(); !object.isEmpty()) {
        const auto entry = object.begin() + static_cast<qsizetype>(random() % object.size());
        if (choice == 1)
            object.erase(entry);
        else
            *entry = mutated(*entry, random);
        return object;
    }
    if (QJsonArray array = value.toArray(); !array.isEmpty()) {
        const auto index = static_cast<qsizetype>(random() % array.size());
        if (choice < 4)
            array.removeAt(index);
        else if (choice < 7)
            array.insert(index, QJsonValue(array[index]));
        else
            array[index] = mutated(array[index], random);
        return array;
    }
    if (value.isString())
        return mutatedText(value.toString(), random);
    const double old = value.toDouble();
    const std::array numbers{0.0, -old, old + 1, old - 1, old * 2, old / 2, 1e-300, 65536.0, 2147483647.0, 9e15, 1e308};
    return value.isBool() ? QJsonValue(!value.toBool()) : numbers[random() % numbers.size()];
}

} // namespace

extern "C" std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t mostBytes, unsigned seed)
{
    std::minstd_rand random(seed);
    const QJsonObject object = QJsonDocument::fromJson({data, static_cast<qsizetype>(size)}).object();
    if (object.isEmpty() || random() % 10 == 0)
        return LLVMFuzzerMutate(data, size, mostBytes);
    const QByteArray json = QJsonDocument(mutated(object, random).toObject()).toJson(QJsonDocument::Compact);
    size = std::min(static_cast<std::size_t>(json.size()), mostBytes);
    std::memcpy(data, json.data(), size);
    return size;
}
