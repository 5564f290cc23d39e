#pragma once

#include "engine/core/error.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <QTest>

#include <cmath>
#include <functional>
#include <memory>

namespace ictoscope::test {

bool registerSuite(const char* name, std::unique_ptr<QObject> (*make)());

/// Runs the suite named by the first argument, or all of them, with the user's folders redirected to a temporary one.
int runSuites(QStringList arguments);

/// A path within the shared recordings, which ICTOSCOPE_TEST_DATA locates.
QString sharedPath(const QString& relative = {});

/// Whether they are absent. A suite that has had to ask in vain, and has no failure, counts as skipped and not as
/// passed.
bool missesSharedData();
/// A path within the project's tests folder.
QString testsPath(const QString& relative);

/// The message of the Error that `action` throws; empty where it throws none.
QString errorOf(const std::function<void()>& action);

template <typename Part>
QString quotedUnlessItContains(const QString& text, const Part& part)
{
    return text.contains(part) ? QString() : '"' + text + '"';
}

struct CliResult {
    int exitCode = -1;
    QString out;
    QString err;
};
CliResult runCli(const QStringList& arguments);

} // namespace ictoscope::test

/// Makes a QtTest class a CTest test. It must start a line.
#define ICTOSCOPE_TEST(Suite)                                                                                          \
    [[maybe_unused]] static const bool registered##Suite =                                                             \
        ictoscope::test::registerSuite(#Suite, [] { return std::unique_ptr<QObject>(std::make_unique<Suite>()); });

#define SKIP_WITHOUT_SHARED_DATA()                                                                                     \
    if (ictoscope::test::missesSharedData())                                                                           \
    QSKIP("The shared recordings are absent; set ICTOSCOPE_TEST_DATA to their folder.")

#define COMPARE_NEAR(actual, expected, tolerance)                                                                      \
    do {                                                                                                               \
        const auto nearActual = static_cast<double>(actual);                                                           \
        const auto nearExpected = static_cast<double>(expected);                                                       \
        QVERIFY2(                                                                                                      \
            std::abs(nearActual - nearExpected) <= (tolerance),                                                        \
            qPrintable(QString(#actual " is %1, not %2").arg(nearActual, 0, 'g', 10).arg(nearExpected, 0, 'g', 10)));  \
    } while (false)

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const QString containsFailure = ictoscope::test::quotedUnlessItContains(text, part);                           \
        QVERIFY2(containsFailure.isEmpty(), qPrintable(containsFailure));                                              \
    } while (false)
