#include "app/cli/command.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/tr.h"
#include "engine/core/warnings.h"

#include <cmath>
#include <cstdio>

namespace ictoscope::cli {

QString Call::required(const QString& option) const
{
    if (!has(option))
        throw UsageError(Tr::tr("The option --%1 is required.").arg(option));
    return value(option);
}

double Call::number(const QString& option, double fallback) const
{
    if (!has(option))
        return fallback;
    bool valid = false;
    const double result = value(option).toDouble(&valid);
    if (!valid || !std::isfinite(result))
        throw UsageError(Tr::tr("--%1 takes a number such as 12.5, not \"%2\".").arg(option, value(option)));
    return result;
}

int Call::integer(const QString& option, int fallback, int minimum) const
{
    if (!has(option))
        return fallback;
    bool valid = false;
    const int result = value(option).toInt(&valid);
    if (!valid || result < minimum)
        throw UsageError(Tr::tr("--%1 takes a whole number of at least %2, not \"%3\".")
                             .arg(option, QString::number(minimum), value(option)));
    return result;
}

Span Call::span() const
{
    const Span result{number("from", allTime.start), number("to", allTime.end)};
    if (result.isEmpty())
        throw UsageError(Tr::tr("--to must be later than --from."));
    return result;
}

NoteMeanings Call::meanings() const
{
    NoteMeanings said;
    for (const QString& pair : m_parser.optionNames().contains("meaning") ? values("meaning") : QStringList()) {
        const qsizetype sign = pair.lastIndexOf('=');
        const qsizetype meaning = noteMeaningKeys().indexOf(pair.mid(sign + 1).trimmed().toLower());
        if (sign < 1 || meaning < 0)
            throw UsageError(Tr::tr("--meaning takes TEXT=MEANING, where MEANING is one of %1, not \"%2\".")
                                 .arg(noteMeaningKeys().join(", "), pair));
        said[noteKey(pair.left(sign))] = static_cast<NoteMeaning>(meaning);
    }
    return said;
}

QStringList Call::arguments(int least, int most) const
{
    const QStringList given = m_parser.positionalArguments();
    if (given.size() < least)
        throw UsageError(Tr::tr("An argument is missing."));
    if (given.size() > most)
        throw UsageError(Tr::tr("\"%1\" is one argument too many.").arg(given[most]));
    return given;
}

void Call::writeResult(const QByteArray& bytes) const
{
    if (m_parser.optionNames().contains("out"))
        writeFileAtomically(value("out"), bytes);
    else
        print(bytes);
}

void print(const QByteArray& bytes)
{
    const auto size = static_cast<std::size_t>(bytes.size());
    if (std::fwrite(bytes.constData(), 1, size, stdout) != size || std::fflush(stdout) != 0)
        throw Error(Tr::tr("The result cannot be written to standard output. Check the disk or pipe that it goes to."));
}

void tell(const QString& message)
{
    std::fputs((message + '\n').toUtf8().constData(), stderr);
}

void warn(const QStringList& warnings)
{
    for (const QString& warning : condensed(warnings))
        tell(Tr::tr("Warning: %1").arg(warning));
}

void warn(const QString& file, const QStringList& warnings)
{
    for (const QString& warning : condensed(warnings))
        tell(Tr::tr("Warning: %1: %2").arg(file, warning));
}

QCommandLineOption outOption()
{
    return {"out", Tr::tr("Write the result to PATH instead of standard output."), "PATH"};
}

QCommandLineOption jsonOption()
{
    return QCommandLineOption("json", Tr::tr("Print JSON."));
}

QCommandLineOption fromOption()
{
    return {"from", Tr::tr("Start at S seconds from the first sample."), "S"};
}

QCommandLineOption toOption()
{
    return {"to", Tr::tr("End at S seconds from the first sample."), "S"};
}

QCommandLineOption meaningOption()
{
    return {"meaning", Tr::tr("Say what a note means: %1. May be repeated.").arg(noteMeaningKeys().join(", ")),
            "TEXT=MEANING"};
}

} // namespace ictoscope::cli
