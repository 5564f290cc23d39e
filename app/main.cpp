#include "app/mainwindow.h"
#include "app/offscreenreport.h"
#include "app/remembered.h"
#include "engine/core/files.h"
#include "engine/core/memory.h"
#include "engine/core/tr.h"
#include "engine/core/vectors.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv)
{
    using namespace ictoscope;
    keepFreedMemory();
    chooseVectors();
    surviveFileSizeLimit();
    const QApplication application(argc, argv);
    QApplication::setApplicationName("ictoscope");
    QApplication::setApplicationVersion(ICTOSCOPE_VERSION);
    QApplication::setWindowIcon(QIcon(":/resources/ictoscope.png"));
    QApplication::setDesktopFileName("ictoscope");
    restoreAppearance();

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
