#pragma once

#include "engine/core/jsonfile.h"

#include <QMap>

/// How the parts of a study's file are read and written. All that read throw DamagedField.
namespace ictoscope::studyfield {

template <typename Enum>
Enum choiceAt(const QJsonObject& object, const QString& key, const QStringList& keys)
{
    const qsizetype index = keys.indexOf(textAt(object, key));
    if (index < 0)
        throw DamagedField(key);
    return static_cast<Enum>(index);
}

inline double numberWithin(const QJsonObject& object, const QString& key, double least, double most)
{
    const double value = numberAt(object, key);
    if (value < least || value > most)
        throw DamagedField(key);
    return value;
}

template <typename Value, typename Write>
QJsonObject objectOf(const QMap<QString, Value>& map, const Write& write)
{
    QJsonObject object;
    for (const auto& [key, value] : map.asKeyValueRange())
        object[key] = write(value);
    return object;
}

/// `read` gets the object under `key`, and each of its keys in turn.
template <typename Value, typename Read>
void readMap(const QJsonObject& content, const QString& key, QMap<QString, Value>& map, const Read& read)
{
    const QJsonObject object = content.contains(key) ? objectAt(content, key) : QJsonObject();
    for (const QString& name : object.keys())
        map[name] = read(object, name);
}

} // namespace ictoscope::studyfield
