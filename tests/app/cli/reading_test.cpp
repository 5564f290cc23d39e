#include "engine/core/files.h"
#include "tests/support/edfbuilder.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticeeg.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

using namespace ictoscope;
using namespace ictoscope::test;

/// The commands info and samples, and what all commands share.
class ReadingCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_path = m_folder.filePath("a b 夜.edf");

private slots:
    void initTestCase()
    {
        EdfBuilder{.samplesPerRecord = 2,
                   .signal = [](int, Seconds time) { return time + 0.2; },
                   .annotations = {{1.5, 2, "Anfall"}},
                   .gapBeforeRecord = {{5, 100}}}
            .write(m_path);
    }

    void describesARecording()
    {
        const QJsonObject info = QJsonDocument::fromJson(runCli({"info", m_path, "--json"}).out.toUtf8()).object();
        QCOMPARE(info["start"], "2020-03-02 10:11:12");
        QCOMPARE(info["duration"], 110);
        QCOMPARE(info["channels"][1]["samples"], 20);
        QCOMPARE(info["segments"][1]["start"], 105);
        QCOMPARE(info["annotations"][0]["onset"], 1.5);
    }

    void printsSamplesTheSameInEveryLanguage()
    {
        for (const char* language : {"en", "de"}) {
            qputenv("ICTOSCOPE_LANGUAGE", language);
            qputenv("LC_ALL", QByteArray(language) + "_DE.UTF-8");
            QCOMPARE(runCli({"samples", m_path, "--channel", "1", "--from", "4", "--to", "105.5"}).out,
                     "4.2\n4.7\n105.2\n");
        }
        VERIFY_CONTAINS(runCli({"info", "absent.edf"}).err, "kann nicht gelesen werden");
        qunsetenv("ICTOSCOPE_LANGUAGE");
        qunsetenv("LC_ALL");
    }

    void tellsBadInputFromWrongUsage()
    {
        QCOMPARE(runCli({"samples", m_path, "--channel", "2"}).exitCode, 1);
        QCOMPARE(runCli({"samples", m_path}).exitCode, 2);
        QCOMPARE(runCli({"info", m_path, "--threads", "0"}).exitCode, 2);
        QCOMPARE(runCli({"nonsense"}).exitCode, 2);
    }

    void explainsEveryCommandWithAnExample()
    {
        int count = 0;
        for (const auto& line : QRegularExpression("\n  (\\w+) ").globalMatch(runCli({"--help"}).out)) {
            VERIFY_CONTAINS(runCli({line.captured(1), "--help"}).out, "Example: ictoscope-cli " + line.captured(1));
            ++count;
        }
        QVERIFY(count >= 14);
    }

    void neverWritesOverAnInput()
    {
        const QString table = m_folder.filePath("log.csv");
        writeFileAtomically(table, "onset,duration,label\n1,2,seizure\n");
        const QByteArray before = readFile(m_path, 1 << 20) + readFile(table, 99);
        QCOMPARE(runCli({"info", m_path, "--out", m_path}).exitCode, 2);
        QCOMPARE(runCli({"score", table, table, "--out", m_path}).exitCode, 2);
        QCOMPARE(runCli({"marks", m_path, "--from", table, "--out", table}).exitCode, 2);
        QCOMPARE(readFile(m_path, 1 << 20) + readFile(table, 99), before);
    }

    void warnsOfARecordingWhoseNameCannotBeDecoded()
    {
#ifdef Q_OS_LINUX
        const QTemporaryDir folder;
        const QByteArray latin1Path = folder.path().toUtf8() + "/M\xfcller.edf";
        syntheticEeg(2, 100, 1).write(folder.filePath("a.edf"));
        QCOMPARE(std::rename(qPrintable(folder.filePath("a.edf")), latin1Path.constData()), 0);
        syntheticEeg(2, 100, 2).write(folder.filePath("b.edf"));
        const CliResult result = runCli({"candidates", folder.path()});
        std::remove(latin1Path.constData());
        QCOMPARE(result.exitCode, 0);
        VERIFY_CONTAINS(result.err, "ller.edf is left out");
#else
        QSKIP("Only Linux allows such a name.");
#endif
    }
};

ICTOSCOPE_TEST(ReadingCommandsTest)
#include "reading_test.moc"
