#pragma once

#include "engine/core/error.h"
#include "engine/core/settings.h"
#include "engine/core/tr.h"

/// Builds parameters, and chooses from tables of interchangeable parts. A part is any struct with an `id`.
namespace ictoscope::part {

Parameter number(const QString& key, const QString& title, const QString& description, double value, double minimum,
                 double maximum);
Parameter integer(const QString& key, const QString& title, const QString& description, int value, int minimum,
                  int maximum);
Parameter choice(const QString& key, const QString& title, const QString& description, const QString& value,
                 const QStringList& choices);
/// The first choice is the default.
Parameter choice(const QString& key, const QString& title, const QString& description, const QStringList& choices);
Parameter text(const QString& key, const QString& title, const QString& description, const QString& value = {});

std::vector<Parameter> noParameters();

template <typename Part>
QStringList ids(const std::vector<Part>& table)
{
    QStringList result;
    for (const Part& entry : table)
        result << entry.id;
    return result;
}

/// The part that `settings` names under `key`. Throws UsageError.
template <typename Part>
const Part& chosen(const std::vector<Part>& table, const Settings& settings, const QString& key)
{
    const QString id = settings.text(key);
    choice(key, {}, {}, ids(table)).check(id);
    return table[ids(table).indexOf(id)];
}

/// The choice among `table`, followed by the parameters of the part that `settings` names, or else of the first.
template <typename Part>
std::vector<Parameter> parameters(const std::vector<Part>& table, const Settings& settings, const QString& key,
                                  const QString& title, const QString& description)
{
    std::vector<Parameter> result = (settings.has(key) ? chosen(table, settings, key) : table.front()).parameters();
    result.insert(result.begin(), choice(key, title, description, ids(table)));
    return result;
}

} // namespace ictoscope::part
