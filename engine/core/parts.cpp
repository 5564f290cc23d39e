#include "engine/core/parts.h"

namespace ictoscope::part {

Parameter number(const QString& key, const QString& title, const QString& description, double value, double minimum,
                 double maximum)
{
    return {key, title, description, Parameter::Kind::Number, QString::number(value), minimum, maximum};
}

Parameter integer(const QString& key, const QString& title, const QString& description, int value, int minimum,
                  int maximum)
{
    Parameter parameter = number(key, title, description, value, minimum, maximum);
    parameter.kind = Parameter::Kind::Integer;
    parameter.defaultValue = QString::number(value);
    return parameter;
}

Parameter choice(const QString& key, const QString& title, const QString& description, const QString& value,
                 const QStringList& choices)
{
    return {.key = key,
            .title = title,
            .description = description,
            .kind = Parameter::Kind::Choice,
            .defaultValue = value,
            .choices = choices};
}

Parameter choice(const QString& key, const QString& title, const QString& description, const QStringList& choices)
{
    return choice(key, title, description, choices.front(), choices);
}

Parameter text(const QString& key, const QString& title, const QString& description, const QString& value)
{
    return {key, title, description, Parameter::Kind::Text, value};
}

std::vector<Parameter> noParameters()
{
    return {};
}

} // namespace ictoscope::part
