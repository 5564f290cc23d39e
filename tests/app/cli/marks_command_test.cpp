#include "engine/core/files.h"
#include "tests/engine/marks/marktexts.h"
#include "tests/support/harness.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace ictoscope;
using namespace ictoscope::test;

class MarksCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_night = nightRecording().write(m_folder.filePath("night.edf"))->path();

    CliResult marksFrom(const QByteArray& table, const QStringList& options = {}) const
    {
        writeFileAtomically(m_folder.filePath("log.csv"), table);
        return runCli(QStringList{"marks", m_night, "--from", m_folder.filePath("log.csv")} + options);
    }

private slots:
    void namesTheOptionThatSettlesAQuestion()
    {
        const QByteArray table = "Start,End,Type\n00:10:00,00:10:40,seizure\nlater,,seizure\n";
        const CliResult open = marksFrom(table);
        QCOMPARE(open.exitCode, 1);
        QCOMPARE(open.out, "");
        VERIFY_CONTAINS(open.err, "--times \"elapsed\"");
        const CliResult settled = marksFrom(table, {"--times", "elapsed"});
        VERIFY_CONTAINS(settled.out, "\n600.00\t40.00\tsz\t");
        VERIFY_CONTAINS(settled.err, "Line 3 is skipped");
        QCOMPARE(marksFrom(table, {"--times", "sideways"}).exitCode, 2);
    }

    void takesAssignedColumns()
    {
        VERIFY_CONTAINS(marksFrom("10,30,seizure").err, "--columns start,end,type");
        VERIFY_CONTAINS(marksFrom("10,30,seizure", {"--columns", "start,duration,type"}).out, "\n10.00\t30.00\tsz\t");
        QCOMPARE(marksFrom("10,30,seizure", {"--columns", "start,colour"}).exitCode, 2);
    }

    void exportsAClipWithItsMarks()
    {
        const QString table = m_folder.filePath("night_events.tsv");
        const QString clip = m_folder.filePath("out/clip.edf");
        QCOMPARE(marksFrom("Start,End,Type\n100,200,seizure", {"--out", table}).exitCode, 0);
        QCOMPARE(runCli({"export", m_night, "--from", "120", "--to", "300", "--out", clip}).exitCode, 0);
        VERIFY_CONTAINS(runCli({"marks", clip}).out, "\n0.00\t80.00\tsz\tn/a\tn/a\t2024-03-14 23:32:00\t180.00\n");
        VERIFY_CONTAINS(runCli({"marks", clip, "--format", "csv"}).out, "clip.edf,0,80,2024-03-14 23:32:00,sz,");
        for (const char* command : {"export", "marks"})
            VERIFY_CONTAINS(runCli({command, m_night, "--out", m_night}).err, "never overwritten");
    }

    void readsTheSharedTables()
    {
        SKIP_WITHOUT_SHARED_DATA();
        const QJsonArray cases =
            QJsonDocument::fromJson(readFile(sharedPath("mark-tables/expected.json"), 1 << 20)).array();
        QVERIFY(!cases.isEmpty());
        for (const QJsonValue wanted : cases) {
            const CliResult result =
                runCli(QStringList{"marks", sharedPath("mark-tables/recordings/" + wanted["recording"].toString()),
                                   "--from", sharedPath("mark-tables/tables/" + wanted["table"].toString())} +
                       wanted["arguments"].toVariant().toStringList());
            QCOMPARE(result.exitCode, wanted["refused"].toBool() ? 1 : 0);
            const QJsonArray seizures = wanted["seizures"].toArray();
            QCOMPARE(result.out.count("\tsz"), seizures.size());
            for (const QJsonValue span : seizures)
                VERIFY_CONTAINS(result.out, QString("\n%1\t%2\tsz")
                                                .arg(span[0].toDouble(), 0, 'f', 2)
                                                .arg(span[1].toDouble() - span[0].toDouble(), 0, 'f', 2));
        }
    }
};

ICTOSCOPE_TEST(MarksCommandTest)
#include "marks_command_test.moc"
