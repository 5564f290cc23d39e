#pragma once

#include "engine/core/units.h"
#include "engine/jobs/progress.h"
#include "engine/marks/notes/notemeanings.h"

#include <QCommandLineParser>

#include <functional>
#include <optional>

namespace ictoscope::cli {

/// One run of a command. Whatever finds wrong usage throws UsageError.
class Call {
public:
    explicit Call(const QCommandLineParser& parser) : m_parser(parser) {}

    bool has(const QString& option) const { return m_parser.isSet(option); }
    QString value(const QString& option) const { return m_parser.value(option); }
    QStringList values(const QString& option) const { return m_parser.values(option); }
    /// The name of each option that was given, as often as it was.
    QStringList optionsInOrder() const { return m_parser.optionNames(); }
    QString required(const QString& option) const;
    double number(const QString& option, double fallback) const;
    int integer(const QString& option, int fallback, int minimum) const;
    /// --from and --to; an end that is not given is open.
    Span span() const;
    /// Every --meaning.
    NoteMeanings meanings() const;
    /// The arguments that are not options, of which there must be `least` to `most`.
    QStringList arguments(int least, int most = 1 << 30) const;

    /// The whole result: to --out, atomically, where the command has that option and it is given, else standard output.
    void writeResult(const QByteArray& bytes) const;
    /// Shown as a bar on a terminal.
    const Progress& progress() const { return m_progress; }

private:
    const QCommandLineParser& m_parser;
    Progress m_progress;
};

struct Command {
    QString name;
    QString arguments;
    QString summary;
    QString example; ///< What follows the command's name.
    QList<QCommandLineOption> options;
    std::function<void(const Call&)> run;
};

/// Writes to standard output at once. Throws Error where that fails.
void print(const QByteArray& bytes);
/// Writes a line to standard error.
void tell(const QString& message);
void warn(const QStringList& warnings);
void warn(const QString& file, const QStringList& warnings);

QCommandLineOption outOption();
QCommandLineOption jsonOption();
QCommandLineOption fromOption();
QCommandLineOption toOption();
QCommandLineOption meaningOption();

} // namespace ictoscope::cli
