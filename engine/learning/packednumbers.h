#pragma once

#include "engine/core/jsonfile.h"
#include "engine/learning/examples.h"

/// Arrays in our JSON files, as Base64 of little-endian IEEE numbers: exact, and a quarter the size of decimal text.
/// Each reader throws DamagedField where the entry is missing, of the wrong size or not finite.
namespace ictoscope {

QString packed(std::span<const float> numbers);
QString packed(std::span<const double> numbers);
QString packed(std::span<const std::uint8_t> bytes);
QJsonObject packed(const Rows& rows);

std::vector<float> floatsAt(const QJsonObject& object, const QString& key);
std::vector<float> floatsAt(const QJsonObject& object, const QString& key, std::size_t count);
std::vector<double> doublesAt(const QJsonObject& object, const QString& key);
std::vector<double> doublesAt(const QJsonObject& object, const QString& key, std::size_t count);
std::vector<std::uint8_t> bytesAt(const QJsonObject& object, const QString& key, std::size_t count);
Rows rowsAt(const QJsonObject& object, const QString& key);
Rows rowsAt(const QJsonObject& object, const QString& key, std::size_t width);

/// A whole number from 0 to `most`.
std::size_t countAt(const QJsonObject& object, const QString& key, std::size_t most);

} // namespace ictoscope
