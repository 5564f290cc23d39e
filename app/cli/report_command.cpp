#include "app/cli/commands.h"
#include "engine/core/error.h"
#include "engine/core/outputfile.h"
#include "engine/core/tr.h"
#include "engine/jobs/parallel.h"
#include "engine/recording/stagedfiles.h"

#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>

namespace ictoscope::cli {
namespace {

/// Drawing needs Qt's painter, which this program does not link, so `ictoscope` does it without a display.
void runReport(const Call& call)
{
    // The other program does not share this one's streams.
    const QString out = call.required("out");
    StagedFiles piped;
    QStringList arguments{"--report=" + (isStream(out) ? piped.stage(out) : out),
                          "--threads=" + QString::number(threadLimit())};
    if (call.has("model"))
        arguments << "--model=" + call.value("model");
    for (const char* option : {"deidentify", "confirmed-pages", "overlay", "all-channels"})
        if (call.has(option))
            arguments << QString("--") + option;
    arguments << "--" << call.arguments(1);

    const QString program = QStandardPaths::findExecutable("ictoscope", {QCoreApplication::applicationDirPath()});
    if (program.isEmpty())
        throw Error(Tr::tr(
            "The report is drawn by the program ictoscope, which is not beside ictoscope-cli. Build or install it."));
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
#ifdef Q_OS_LINUX
    // Elsewhere there is always a display, and the off-screen platform would find no fonts.
    environment.insert("QT_QPA_PLATFORM", "offscreen");
    environment.remove("QT_QPA_PLATFORMTHEME");
#endif
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(program, arguments);
    const bool succeeded =
        process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0;
    // Qt remarks on a missing XDG_RUNTIME_DIR, which nothing here needs.
    static const QRegularExpression noise("^QStandardPaths: .*\\n", QRegularExpression::MultilineOption);
    const QString messages = QString::fromUtf8(process.readAllStandardError()).remove(noise).trimmed();
    if (!succeeded)
        throw Error(
            messages.isEmpty()
                ? Tr::tr("The report could not be drawn: %1. Try it from the window.").arg(process.errorString())
                : messages);
    piped.commit();
    if (!messages.isEmpty())
        tell(messages);
}

} // namespace

Command reportCommand()
{
    return {.name = "report",
            .arguments = "INPUT... --out PDF",
            .summary = Tr::tr("Write a study's report: recordings, seizures, the EEG at each onset, and the model."),
            .example = "patient-7/ --deidentify --out report.pdf",
            .options = {{"out", Tr::tr("The report's file."), "PDF"},
                        {"model", Tr::tr("Scan with this model instead of the study's own."), "MODEL"},
                        QCommandLineOption("deidentify", Tr::tr("Leave out names, file names, dates and notes.")),
                        QCommandLineOption("confirmed-pages", Tr::tr("Draw EEG pages for confirmed seizures only.")),
                        QCommandLineOption(
                            "all-channels",
                            Tr::tr("Draw all channels of an intracranial seizure, not only the leading ones.")),
                        QCommandLineOption("overlay",
                                           Tr::tr("Draw the model's detections and ictal channels on the EEG pages."))},
            .run = runReport};
}

} // namespace ictoscope::cli
