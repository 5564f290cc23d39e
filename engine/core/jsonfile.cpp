#include "engine/core/jsonfile.h"

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include "engine/core/tr.h"

#include <QDir>
#include <QJsonDocument>

namespace ictoscope {
namespace {

/// Counted on the text, since parsing takes several times its size.
struct JsonExtent {
    int depth = 0;
    std::int64_t objects = 0;
    std::int64_t values = 0;

    /// The file's own object comes on top of its marks.
    bool hasTooMany() const { return objects > limits::markCount + 1 || values > limits::jsonValues; }
};

JsonExtent extentOf(const QByteArray& json)
{
    JsonExtent extent;
    int depth = 0;
    for (const char *next = json.data(), *end = next + json.size(); next < end; ++next) {
        if (*next == '"') {
            for (++next; next < end && *next != '"'; ++next)
                next += *next == '\\' && next + 1 < end ? 1 : 0;
        } else if (*next == '[' || *next == '{') {
            extent.depth = std::max(extent.depth, ++depth);
            extent.objects += *next == '{' ? 1 : 0;
        } else if (*next == ']' || *next == '}') {
            --depth;
        } else if (*next == ',') {
            ++extent.values;
        }
    }
    return extent;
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

bool isWithinLimits(const QByteArray& json)
{
    // No text shorter than this can hold too much, so ordinary files are not gone through.
    return json.size() <= limits::markCount || (json.size() <= limits::jsonBytes && !extentOf(json).hasTooMany());
}

QJsonObject parseStoredFile(const QByteArray& bytes, const QString& path, FileFormat format)
{
    const JsonExtent extent = extentOf(bytes);
    if (extent.hasTooMany())
        throw Error(Tr::tr("%1 holds more than %2 marks or %3 values. Check that it is the right file, or split it.")
                        .arg(QDir::toNativeSeparators(path), QString::number(limits::markCount),
                             QString::number(limits::jsonValues)));
    if (extent.depth > limits::jsonDepth)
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
