#pragma once

#include "engine/core/error.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>

namespace ictoscope {

/// One of our file formats: a JSON object with "format" and "version".
struct FileFormat {
    const char* name;
    int version;
};

/// Thrown by the typed accessors below; readStoredFile turns it into a message that names the file.
class DamagedField : public Error {
public:
    explicit DamagedField(const QString& key);
};

/// Whether a file of this content would be small enough to be read again.
bool isWithinLimits(const QByteArray& json);

/// Parses and checks size, depth, format and version. Throws Error, naming `path`.
QJsonObject parseStoredFile(const QByteArray& bytes, const QString& path, FileFormat format);
QByteArray storedFileBytes(QJsonObject content, FileFormat format, bool indented = true);
void writeStoredFile(const QString& path, QJsonObject content, FileFormat format, bool indented = true);

QJsonObject readStoredObject(const QString& path, FileFormat format);
Error damagedFileError(const QString& path, const QString& cause);

/// Reads a file and converts it with `fromJson`, which may throw DamagedField.
template <typename FromJson>
auto readStoredFile(const QString& path, FileFormat format, const FromJson& fromJson)
{
    try {
        return fromJson(readStoredObject(path, format));
    } catch (const DamagedField& field) {
        throw damagedFileError(path, field.message());
    }
}

// Each throws DamagedField where the key is missing or of another type.
double numberAt(const QJsonObject& object, const QString& key);
QString textAt(const QJsonObject& object, const QString& key);
QJsonArray arrayAt(const QJsonObject& object, const QString& key);
QJsonObject objectAt(const QJsonObject& object, const QString& key);
QStringList textsAt(const QJsonObject& object, const QString& key);

} // namespace ictoscope
