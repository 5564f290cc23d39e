#include "tests/support/harness.h"

#include <QDir>
#include <QProcess>

#include <map>

namespace ictoscope::test {
namespace {

/// The SKIP_RETURN_CODE in tests/CMakeLists.txt.
constexpr int skippedStatus = 77;
bool hasMissedSharedData = false;

std::map<QString, std::unique_ptr<QObject> (*)()>& suites()
{
    static std::map<QString, std::unique_ptr<QObject> (*)()> registered;
    return registered;
}

} // namespace

bool registerSuite(const char* name, std::unique_ptr<QObject> (*make)())
{
    return suites().emplace(name, make).second;
}

int runSuites(QStringList arguments)
{
    const QTemporaryDir home;
    qputenv("ICTOSCOPE_HOME", home.path().toUtf8());
    QLocale::setDefault(QLocale::c());
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !suites().contains(wanted)) {
        qCritical("There is no suite %s.", qPrintable(wanted));
        return 1;
    }
    int failures = 0;
    for (const auto& [name, make] : suites())
        if (wanted.isEmpty() || name == wanted)
            failures += QTest::qExec(make().get(), arguments);
    return failures > 0 ? 1 : hasMissedSharedData ? skippedStatus : 0;
}

QString sharedPath(const QString& relative)
{
    const QDir project(ICTOSCOPE_SOURCE_DIR);
    return QDir::cleanPath(project.filePath(qEnvironmentVariable("ICTOSCOPE_TEST_DATA", "../shared")) + '/' + relative);
}

bool missesSharedData()
{
    hasMissedSharedData = hasMissedSharedData || !QFileInfo::exists(sharedPath("data"));
    return hasMissedSharedData;
}

QString testsPath(const QString& relative)
{
    return ICTOSCOPE_SOURCE_DIR "/tests/" + relative;
}

QString errorOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

CliResult runCli(const QStringList& arguments)
{
    QProcess process;
    process.start(QCoreApplication::applicationDirPath() + "/ictoscope-cli", arguments);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            QString::fromUtf8(process.readAllStandardOutput()), QString::fromUtf8(process.readAllStandardError())};
}

} // namespace ictoscope::test
