#include "app/cli/commands.h"
#include "app/cli/progressbar.h"
#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/language.h"
#include "engine/core/memory.h"
#include "engine/core/tr.h"
#include "engine/core/vectors.h"
#include "engine/jobs/parallel.h"
#include "engine/recording/formats/formats.h"

#include <QFileInfo>
#include <QLocale>
#include <QRegularExpression>

namespace ictoscope::cli {
namespace {

enum ExitCode { Success = 0, UnusableInput = 1, WrongUsage = 2 };

QString overview(const std::vector<Command>& commands)
{
    QString text = Tr::tr("Usage: ictoscope-cli COMMAND [OPTION]... [ARGUMENT]...") + "\n" +
                   Tr::tr("Research software, not a medical device.") + "\n\n";
    for (const Command& command : commands)
        text += "  " + command.name.leftJustified(15) + command.summary + '\n';
    return text + '\n' + Tr::tr("ictoscope-cli COMMAND --help describes a command, with an example.") + '\n';
}

QString help(const Command& command, const QList<QCommandLineOption>& options)
{
    QString text =
        Tr::tr("Usage: ictoscope-cli %1 %2").arg(command.name, command.arguments) + '\n' + command.summary + "\n\n";
    for (const QCommandLineOption& option : options)
        text += ("  --" + option.names().last() + ' ' + option.valueName() + ' ').leftJustified(26) +
                option.description() + '\n';
    return text + '\n' + Tr::tr("Example: ictoscope-cli %1 %2").arg(command.name, command.example) + '\n';
}

/// A slip of the hand must not cost a recording, its marks, or the table that was being read.
void checkOut(const Command& command, const QCommandLineParser& parser)
{
    if (!parser.optionNames().contains("out"))
        return;
    const QFileInfo out(parser.value("out"));
    QStringList inputs = parser.positionalArguments();
    for (const QString& option : parser.optionNames())
        if (option == "from" || option == "model" || option == "base")
            inputs << parser.value(option);
    const bool isInput =
        out.isFile() && std::ranges::any_of(inputs, [&](const QString& path) { return QFileInfo(path) == out; });
    static const QRegularExpression recording("\\.[eb]df\\+?$", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression stored("\\.(marks\\.json|ictoscope)$", QRegularExpression::CaseInsensitiveOption);
    // An export is a recording itself, and guards the others on its own.
    if (out.fileName().contains(stored) || (command.name != "export" && command.name != "convert" &&
                                            (isInput || out.fileName().contains(recording) ||
                                             (out.isFile() && isRecordingFile(mainFileOf(out.filePath()))))))
        throw UsageError(Tr::tr("--out names %1. Inputs, recordings, marks and studies are never overwritten. Give the "
                                "result a name of its own.")
                             .arg(out.filePath()));
}

void run(const Command& command, const QStringList& words)
{
    QList<QCommandLineOption> options = command.options;
    options << QCommandLineOption("threads", Tr::tr("Use at most N cores."), "N")
            << QCommandLineOption({"h", "help"}, Tr::tr("Show this help."));
    QCommandLineParser parser;
    parser.addOptions(options);
    if (!parser.parse(words))
        throw UsageError(parser.errorText());
    if (parser.isSet("help")) {
        print(help(command, options).toUtf8());
        return;
    }
    checkOut(command, parser);
    const Call call(parser);
    setThreadLimit(call.integer("threads", threadLimit(), 1));
    const ProgressBar bar(call.progress());
    command.run(call);
}

ExitCode dispatch(QStringList words)
{
    const std::vector<Command> commands = allCommands();
    // --threads may also stand before the command.
    if (words.size() > 2 && words[0] == "--threads")
        words.move(2, 0);
    else if (words.size() > 1 && words[0].startsWith("--threads="))
        words.move(1, 0);
    const QString name = words.value(0);
    const auto command = std::ranges::find(commands, name, &Command::name);
    try {
        if (name == "--help" || name == "-h" || name == "help")
            print(overview(commands).toUtf8());
        else if (name == "--version")
            print("ictoscope-cli " ICTOSCOPE_VERSION "\n");
        else if (command != commands.end())
            run(*command, words);
        else
            throw UsageError(name.isEmpty() ? Tr::tr("No command was given.")
                                            : Tr::tr("\"%1\" is not a command.").arg(name));
        return Success;
    } catch (const UsageError& error) {
        tell(error.message());
        tell(command == commands.end() ? overview(commands) : Tr::tr("See ictoscope-cli %1 --help.").arg(name));
        return WrongUsage;
    } catch (const std::bad_alloc&) {
        tell(Tr::tr("There is not enough memory. Close other programs and try again."));
    } catch (const std::exception& error) {
        tell(QString::fromUtf8(error.what()));
    }
    return UnusableInput;
}

} // namespace
} // namespace ictoscope::cli

int main(int argc, char** argv)
{
    ictoscope::keepFreedMemory();
    ictoscope::chooseVectors();
    ictoscope::surviveFileSizeLimit();
    const QCoreApplication application(argc, argv);
    ictoscope::installLanguage("en");
    QLocale::setDefault(QLocale::c());
    return ictoscope::cli::dispatch(QCoreApplication::arguments().mid(1));
}
