#include "engine/core/jsonfile.h"

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"

#include <QDir>
#include <QJsonDocument>

namespace ictoscope {
namespace {

bool nestsTooDeeply(const QByteArray& json)
{
    int depth = 0;
    bool inText = false;
    for (qsizetype i = 0; i < json.size(); ++i) {
        const char c = json[i];
        if (inText && c == '\\')
            ++i;
        else if (c == '"')
            inText = !inText;
        else if (!inText && (c == '[' || c == '{'))
            ++depth;
        else if (!inText && (c == ']' || c == '}'))
            --depth;
        if (depth > limits::jsonDepth)
            return true;
    }
    return false;
}

QJsonValue valueAt(const QJsonObject& object, const QString& key, QJsonValue::Type type)
{
    const QJsonValue value = object.value(key);
    if (value.type() != type)
        throw DamagedField(key);
    return value;
}

} // namespace

DamagedField::DamagedField(const QString& key) : Error(Tr::tr("its entry \"%1\" is missing or invalid").arg(key)) {}

Error damagedFileError(const QString& path, const QString& cause)
{
    return Error(Tr::tr("%1 is damaged: %2. It was left as it is; restore it from a backup, or move it away.")
                     .arg(QDir::toNativeSeparators(path), cause));
}

QJsonObject parseStoredFile(const QByteArray& bytes, const QString& path, FileFormat format)
{
    if (nestsTooDeeply(bytes))
        throw damagedFileError(path, Tr::tr("it nests deeper than %1 levels").arg(limits::jsonDepth));
    QJsonParseError problem;
    const QJsonObject object = QJsonDocument::fromJson(bytes, &problem).object();
    if (problem.error != QJsonParseError::NoError)
        throw damagedFileError(path, Tr::tr("it is not valid JSON at byte %1").arg(problem.offset));
    if (object["format"].toString() != QLatin1String(format.name))
        throw Error(Tr::tr("%1 is not a file of the format \"%2\". Choose another file.")
                        .arg(QDir::toNativeSeparators(path), QLatin1String(format.name)));
    const int version = object["version"].toInt();
    if (version < 1)
        throw damagedFileError(path, DamagedField("version").message());
    if (version > format.version)
        throw Error(Tr::tr("%1 was written by a newer Ictoscope (format version %2). It was left as it is; update "
                           "Ictoscope to open it.")
                        .arg(QDir::toNativeSeparators(path), QString::number(version)));
    return object;
}

QJsonObject readStoredObject(const QString& path, FileFormat format)
{
    return parseStoredFile(readFile(path, limits::jsonBytes), path, format);
}

QByteArray storedFileBytes(QJsonObject content, FileFormat format, bool indented)
{
    content["format"] = format.name;
    content["version"] = format.version;
    return QJsonDocument(content).toJson(indented ? QJsonDocument::Indented : QJsonDocument::Compact);
}

void writeStoredFile(const QString& path, QJsonObject content, FileFormat format, bool indented)
{
    writeFileAtomically(path, storedFileBytes(std::move(content), format, indented));
}

double numberAt(const QJsonObject& object, const QString& key)
{
    return valueAt(object, key, QJsonValue::Double).toDouble();
}

QString textAt(const QJsonObject& object, const QString& key)
{
    return valueAt(object, key, QJsonValue::String).toString();
}

QJsonArray arrayAt(const QJsonObject& object, const QString& key)
{
    return valueAt(object, key, QJsonValue::Array).toArray();
}

QJsonObject objectAt(const QJsonObject& object, const QString& key)
{
    return valueAt(object, key, QJsonValue::Object).toObject();
}

QStringList textsAt(const QJsonObject& object, const QString& key)
{
    QStringList texts;
    for (const auto& value : arrayAt(object, key)) {
        if (!value.isString())
            throw DamagedField(key);
        texts << value.toString();
    }
    return texts;
}

} // namespace ictoscope
