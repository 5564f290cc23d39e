#pragma once

#include <QMap>
#include <QStringList>

#include <vector>

namespace ictoscope {

/// One adjustable value of a part of a method. The training dialog and `--set` are both built from these.
struct Parameter {
    enum class Kind { Number, Integer, Choice, Text };

    QString key;
    QString title;       ///< Translated, with the unit.
    QString description; ///< Translated; one sentence.
    Kind kind = Kind::Number;
    QString defaultValue;
    double minimum = 0;
    double maximum = 1e9;
    QStringList choices; ///< A switch is the choice of "yes" and "no".
    QString zeroText;    ///< Translated: what a form shows in place of 0, where that has a meaning of its own.
    /// It has no effect while the parameter of this key has one of these values.
    std::pair<QString, QStringList> idleWhen;
    /// Where not empty, the other settings leave it only its default, which replaces any value that is given. This says
    /// why, translated.
    QString fixedBecause;

    Parameter withZeroAs(const QString& text) &&
    {
        zeroText = text;
        return std::move(*this);
    }
    Parameter idleWith(const QString& otherKey, const QStringList& values) &&
    {
        idleWhen = {otherKey, values};
        return std::move(*this);
    }

    /// Throws UsageError, saying what is allowed.
    void check(const QString& value) const;
};

/// Values by parameter key, as text in the C locale. Reading a key that is absent throws UsageError.
class Settings {
public:
    Settings() = default;
    Settings(std::initializer_list<std::pair<QString, QString>> values) : m_values(values) {}

    bool has(const QString& key) const { return m_values.contains(key); }
    QString text(const QString& key) const;
    double number(const QString& key) const;
    int integer(const QString& key) const;
    bool isOn(const QString& key) const { return text(key) == "yes"; }
    void set(const QString& key, const QString& value) { m_values[key] = value; }

    /// A copy with the defaults of `parameters` wherever a key is absent or fixed. Checks the values of those
    /// parameters.
    Settings completed(const std::vector<Parameter>& parameters) const;

    const QMap<QString, QString>& values() const { return m_values; }
    bool operator==(const Settings&) const = default;

private:
    QMap<QString, QString> m_values;
};

} // namespace ictoscope
