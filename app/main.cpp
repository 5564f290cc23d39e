#include "app/mainwindow.h"
#include "app/offscreenreport.h"
#include "engine/core/language.h"
#include "engine/core/memory.h"
#include "engine/core/tr.h"
#include "widgets/preferences.h"
#include "widgets/theme.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv)
{
    using namespace ictoscope;
    keepFreedMemory();
    const QApplication application(argc, argv);
    QApplication::setApplicationName("ictoscope");
    QApplication::setApplicationVersion(ICTOSCOPE_VERSION);
    QApplication::setWindowIcon(QIcon(":/resources/ictoscope.png"));
    QApplication::setDesktopFileName("ictoscope");
    // Numbers on the screen follow the language; files never do.
    QLocale numbers(installLanguage(preferences().value("language").toString()));
    numbers.setNumberOptions(QLocale::OmitGroupSeparator);
    QLocale::setDefault(numbers);
    applyPalette(preferences().value("dark").toBool());

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Read EEG and ECoG, mark seizures, and train a detector for one patient."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption(QCommandLineOption("demo", Tr::tr("Open the synthetic demo patient.")));
    parser.addPositionalArgument("INPUT", Tr::tr("Recordings, a patient's folder, or a study."),
                                 "[FILE|FOLDER|STUDY]...");
    addReportOptions(parser);
    parser.process(application);
    if (parser.isSet("report"))
        return runReport(parser);

    MainWindow window;
    if (parser.isSet("demo"))
        window.openDemo();
    else
        window.open(parser.positionalArguments());
    window.show();
    return QApplication::exec();
}
