#include "engine/core/settings.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

#include <cmath>

namespace ictoscope {

void Parameter::check(const QString& value) const
{
    if (kind == Kind::Text)
        return;
    if (kind == Kind::Choice) {
        if (!choices.contains(value))
            throw UsageError(Tr::tr("%1 cannot be \"%2\". Choose one of: %3.").arg(key, value, choices.join(", ")));
        return;
    }
    bool isNumber = false;
    const double number = value.toDouble(&isNumber);
    if (isNumber && number >= minimum && number <= maximum && (kind == Kind::Number || number == std::floor(number)))
        return;
    const QString message = kind == Kind::Number ? Tr::tr("%1 cannot be \"%2\". Give a number from %3 to %4.")
                                                 : Tr::tr("%1 cannot be \"%2\". Give a whole number from %3 to %4.");
    throw UsageError(message.arg(key, value, QString::number(minimum), QString::number(maximum)));
}

QString Settings::text(const QString& key) const
{
    if (!has(key))
        throw UsageError(Tr::tr("The parameter %1 has no value. Give it one.").arg(key));
    return m_values[key];
}

double Settings::number(const QString& key) const
{
    return text(key).toDouble();
}

int Settings::integer(const QString& key) const
{
    return static_cast<int>(std::lround(number(key)));
}

Settings Settings::completed(const std::vector<Parameter>& parameters) const
{
    Settings result = *this;
    for (const Parameter& parameter : parameters) {
        if (has(parameter.key))
            parameter.check(text(parameter.key));
        if (!has(parameter.key) || !parameter.fixedBecause.isEmpty())
            result.set(parameter.key, parameter.defaultValue);
    }
    return result;
}

} // namespace ictoscope
