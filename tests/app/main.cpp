#include "tests/support/harness.h"
#include "widgets/common/theme.h"

#include <QApplication>

int main(int argc, char** argv)
{
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    ictoscope::applyPalette(false);
    return ictoscope::test::runSuites(QApplication::arguments());
}
