#include "engine/core/files.h"
#include "engine/marks/eventstable.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace ictoscope;
using namespace ictoscope::test;

class DetectionCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString path(const QString& name) const { return m_folder.filePath(name); }
    QByteArray contents(const QString& name) const { return readFile(path(name), 1 << 20); }

    static QJsonValue jsonOf(const QStringList& arguments)
    {
        return QJsonDocument::fromJson(runCli(arguments + QStringList("--json")).out.toUtf8()).object();
    }

    void writeTable(const QString& name, const std::vector<Span>& seizures) const
    {
        EventsTable table{.recordingDuration = 3600};
        for (const Span span : seizures)
            table.rows.push_back({span});
        writeFileAtomically(path(name), eventsTableBytes(table));
    }

private slots:
    void initTestCase()
    {
        QDir(m_folder.path()).mkdir("patient");
        for (const int seed : {1, 2, 3})
            writeEventsBeside(labelled(seizureEeg(120, seed, {{40, 80}}), path(QString("patient/r%1.edf").arg(seed)),
                                       {{40, 80}}, {"E1", "E2"}));
        QCOMPARE(runCli({"train", "--out", path("model"), path("patient/r1.edf"), path("patient/r2.edf")}).exitCode, 0);
    }

    void detectGivesTheEnginesNumbers()
    {
        const CliResult result = runCli({"detect", "--model", path("model"), path("patient/r3.edf")});
        QCOMPARE(result.exitCode, 0);
        const Model model = loadModel(path("model"));
        const std::vector<Detection> expected = decide(model, scan(model, *Recording::open(path("patient/r3.edf"))));
        writeFileAtomically(path("one.tsv"), result.out.toUtf8());
        const EventsTable table = readEventsTable(path("one.tsv"));
        QCOMPARE(table.rows.size(), 1U);
        COMPARE_NEAR(table.rows[0].span.start, expected[0].span.start, 0.005);
        COMPARE_NEAR(*table.rows[0].alarm, expected[0].alarm, 0.01);
        QCOMPARE(table.rows[0].channels, QStringList({"E1", "E2"}));

        const CliResult followed =
            runCli({"detect", "--model", path("model"), "--follow", "--idle", "0.1", path("patient/r3.edf")});
        QCOMPARE(followed.out, result.out);
        VERIFY_CONTAINS(followed.err, "Alert");
        VERIFY_CONTAINS(runCli({"detect", "--model", path("model"), "--sensitivity", "0", path("patient/r3.edf")}).out,
                        "bckg");
    }

    void detectFillsAFolderThatScoreSums()
    {
        const QStringList detect{"detect", "--model", path("model"), "--out", path("found"), path("patient")};
        QCOMPARE(runCli(detect).exitCode, 0);
        QCOMPARE(QDir(path("found")).entryList(QDir::Files),
                 QStringList({"r1_events.tsv", "r2_events.tsv", "r3_events.tsv"}));
        QCOMPARE(jsonOf({"score", path("patient"), path("found")})["event"]["found"].toInt(), 3);

        const QByteArray second = contents("found/r2_events.tsv");
        writeFileAtomically(path("found/r1_events.tsv"), "kept");
        QFile::remove(path("found/r2_events.tsv"));
        QCOMPARE(runCli(detect + QStringList("--skip-existing")).exitCode, 0);
        QCOMPARE(contents("found/r1_events.tsv"), "kept");
        QCOMPARE(contents("found/r2_events.tsv"), second);
    }

    void detectNeverReplacesMarks()
    {
        const QByteArray marks = contents("patient/r1_events.tsv");
        const CliResult result =
            runCli({"detect", "--model", path("model"), "--out", path("patient"), path("patient")});
        QCOMPARE(result.exitCode, 1);
        VERIFY_CONTAINS(result.err, "read as the marks");
        QDir(m_folder.path()).mkdir("new");
        seizureEeg(10, 1, {}).write(path("new/N.EDF"));
        QCOMPARE(runCli({"detect", "--model", path("model"), "--out", path("new"), path("new")}).exitCode, 1);
        QCOMPARE(QDir(path("new")).entryList(QDir::Files), QStringList("N.EDF"));
        writeFileAtomically(path("mine.tsv"), "Onset\tDuration\n1\t2\n");
        VERIFY_CONTAINS(runCli({"detect", "--model", path("model"), "--out", path("mine.tsv"), path("new/N.EDF")}).err,
                        "not replaced");
        QCOMPARE(contents("patient/r1_events.tsv"), marks);
    }

    void channelsGivesVerdicts()
    {
        const QJsonValue json =
            jsonOf({"channels", "--model", path("model"), path("patient/r3.edf"), "--from", "50", "--to", "70"});
        QCOMPARE(json["channels"].toArray().size(), 4);
        for (int index = 0; index < 4; ++index)
            QCOMPARE(json["channels"][index]["ictal"].toBool(), index < 2);
    }

    void methodsListsDefaults()
    {
        QCOMPARE(jsonOf({"methods"})["methods"].toArray().size(), 10);
        VERIFY_CONTAINS(runCli({"methods", "--method", "band-power"}).out, "background-rows=1000");
        VERIFY_CONTAINS(runCli({"methods", "--set", "classifier=network"}).out, "hidden-units=50");
    }

    void evaluateGivesARowAMethod()
    {
        const QJsonValue json = jsonOf(
            {"evaluate", "--method", "band-power", "--method", "wavelet-packet", "--set", "keep=6", path("patient")});
        QCOMPARE(json["methods"][0]["event"]["found"].toInt(), 3);
        QCOMPARE(json["methods"][1]["settings"]["keep"].toString(), "6");
        VERIFY_CONTAINS(runCli({"evaluate", "--method", "filterbank", "--folds", "time", path("patient")}).out, "2/2");
    }

    void evaluateGivesEachMethodItsOwnSettings()
    {
        const auto namesOf = [&](const QString& words) {
            QStringList names;
            for (const auto& row : jsonOf(("evaluate " + words).split(' ') << path("patient"))["methods"].toArray())
                names << row.toObject()["name"].toString();
            return names.join(", ");
        };
        QCOMPARE(namesOf("--set consecutive=1 --method band-power --set c=2 --threads 2 --method=band-power --set=c=3 "
                         "--method band-power --method band-power"),
                 "band-power c=2 consecutive=1, band-power c=3 consecutive=1, band-power consecutive=1, "
                 "band-power consecutive=1 #2");
        QCOMPARE(namesOf("--method band-power --set c=2 --method filterbank --set c=3 --set consecutive=1"),
                 "band-power c=2 consecutive=1, filterbank c=3 consecutive=1");
        const QStringList twice{"evaluate", path("patient"), "--method", "band-power", "--method", "band-power"};
        QCOMPARE(runCli(twice).out.count("band-power #2"), 2);
        QCOMPARE(runCli(twice + QStringList{"--set", "keep=6"}).exitCode, 2);
    }

    void saysWhereASettingCannotBeFollowed()
    {
        const CliResult result = runCli({"methods", "--set", "stack=2", "--set", "guard=yes"});
        VERIFY_CONTAINS(result.out, "guard=no");
        VERIFY_CONTAINS(result.err, "guard is no here, not yes");
    }

    void scoreAveragesPatients()
    {
        writeTable("truth/sub-1/a_events.tsv", {{40, 60}});
        writeTable("truth/sub-2/b_events.tsv", {{40, 60}, {900, 920}, {2000, 2020}});
        writeTable("guess/a_events.tsv", {{42, 425}});
        const QJsonValue one = jsonOf({"score", path("truth/sub-1/a_events.tsv"), path("guess/a_events.tsv")});
        QCOMPARE(one["event"]["precision"]["value"].toDouble(), 0.5);
        QCOMPARE(one["event"]["falsePerDay"]["value"].toDouble(), 24.0);
        QCOMPARE(one["sample"]["sensitivity"]["value"].toDouble(), 0.9);
        VERIFY_CONTAINS(runCli({"score", path("truth"), path("guess")}).err, "b_events.tsv");
        writeTable("guess/b_events.tsv", {});
        const QDir here;
        QCOMPARE(runCli({"score", here.relativeFilePath(path("truth")), here.relativeFilePath(path("guess"))}).exitCode,
                 0);
        QCOMPARE(jsonOf({"score", path("truth"), path("guess")})["event"]["sensitivity"]["value"].toDouble(), 0.5);
    }

    void exitCodesTellUsageFromInput()
    {
        const QString recording = path("patient/r1.edf");
        const QList<QStringList> wrongUsage{{"train", recording},
                                            {"train", "--out", recording, recording},
                                            {"train", "--method", "none", "--out", path("m"), recording},
                                            {"train", "--set", "c=-1", "--out", path("m"), recording},
                                            {"train", "--set", "colour=red", "--out", path("m"), recording},
                                            {"detect", "--model", path("model"), path("patient")},
                                            {"detect", "--model", path("model"), "--sensitivity", "2", recording},
                                            {"evaluate", "--folds", "shuffled", path("patient")}};
        for (const QStringList& arguments : wrongUsage)
            QCOMPARE(runCli(arguments).exitCode, 2);
        seizureEeg(20, 1, {}).write(path("unmarked.edf"));
        const std::map<QString, QStringList> unusable{
            {"unmarked.edf", {"train", "--out", path("m"), path("unmarked.edf")}},
            {"r1.edf", {"detect", "--model", recording, recording}},
            {"another", {"evaluate", recording}}};
        for (const auto& [named, arguments] : unusable) {
            const CliResult result = runCli(arguments);
            QCOMPARE(result.exitCode, 1);
            VERIFY_CONTAINS(result.err, named);
        }
    }

    void publishedMethodsHoldOnRealRecordings()
    {
        SKIP_WITHOUT_SHARED_DATA();
        QStringList arguments{"evaluate",       "--method", "band-power", "--method",
                              "wavelet-packet", "--method", "filterbank"};
        for (const char* patient : {"chb01", "chb03", "chb05", "chb20", "chb24"})
            arguments << sharedPath(QString("data/chbmit/") + patient);
        const QJsonValue json = jsonOf(arguments);
        for (int method = 0; method < 3; ++method) {
            QCOMPARE(json["methods"][method]["event"]["found"].toInt(), 33);
            QVERIFY(json["methods"][method]["sample"]["f1"]["value"].toDouble() > 0.82);
        }
        QCOMPARE(runCli({"train", "--method", "channel-dwt", "--set", "tuning-rows=600", "--out", path("bonn"),
                         sharedPath("data/bonn/train")})
                     .exitCode,
                 0);
        const QStringList ictal = readEventsTable(sharedPath("data/bonn/test/mixed_events.tsv")).rows[0].channels;
        const QJsonArray verdicts = jsonOf({"channels", "--model", path("bonn"), sharedPath("data/bonn/test/mixed.edf"),
                                            "--to", "20"})["channels"]
                                        .toArray();
        QCOMPARE(verdicts.size(), 60);
        QVERIFY(std::count_if(verdicts.begin(), verdicts.end(), [&](const QJsonValue& verdict) {
                    return verdict["ictal"].toBool() != ictal.contains(verdict["label"].toString());
                }) <= 5);
    }
};

ICTOSCOPE_TEST(DetectionCommandsTest)
#include "detectioncommands_test.moc"
