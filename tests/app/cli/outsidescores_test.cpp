#include "engine/core/files.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"
#include "tests/support/ward.h"

using namespace ictoscope;
using namespace ictoscope::test;

/// Another program's scores are a model like any other.
class OutsideScoresTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    /// E1 and E3 are ictal from 20 to 30 s.
    static float scoreAt(int channel, int second)
    {
        return channel % 2 == 0 && second >= 20 && second < 30 ? 0.9F : 0.01F;
    }

    static QByteArray tableByColumn()
    {
        QByteArray table = "time_s,E1,E2,E3,E4\n";
        for (int second = 0; second < 70; ++second) {
            table += QByteArray::number(second + 0.5);
            for (int channel = 0; channel < 4; ++channel)
                table += ',' + QByteArray::number(scoreAt(channel, second));
            table += '\n';
        }
        return table;
    }

    static QByteArray tableByRow()
    {
        QByteArray table = "onset,duration,channel,probability\n";
        for (int cell = 0; cell < 280; ++cell)
            table += QString("%1,1,E%2,%3\n").arg(cell / 4).arg(cell % 4 + 1).arg(scoreAt(cell % 4, cell / 4)).toUtf8();
        return table;
    }

    /// In version 1 of NumPy's format.
    static QByteArray array(const QByteArray& shape, const QByteArray& isFortran, bool runsAlongTime)
    {
        const QByteArray header = "{'descr': '<f4', 'fortran_order': " + isFortran + ", 'shape': (" + shape + "), }";
        QByteArray bytes = QByteArray("\x93NUMPY\x01\x00\x76\x00", 10) + header.leftJustified(117) + '\n';
        for (int cell = 0; cell < 280; ++cell) {
            const auto own = std::bit_cast<std::array<char, 4>>(runsAlongTime ? scoreAt(cell / 70, cell % 70)
                                                                              : scoreAt(cell % 4, cell / 4));
            bytes.append(own.data(), 4);
        }
        return bytes;
    }

    CliResult run(const char* command, const QString& name, const QByteArray& scores,
                  const QStringList& more = {}) const
    {
        writeFileAtomically(file(name), scores);
        return runCli(QStringList{command, "--model", file(name), file("patient/a.edf")} + more);
    }

    static QJsonObject objectOf(const CliResult& result)
    {
        return QJsonDocument::fromJson(result.out.toUtf8()).object();
    }

private slots:
    void init()
    {
        m_folder.emplace();
        seizureEeg(70, 1, {{20, 30}}, 128).write(file("patient/a.edf"));
        writeMarksOf(file("patient/a.edf"), {seizureMark({20, 30}, {}, {"E1", "E2"})});
    }

    void everyFormOfTableGivesTheSameDetection_data()
    {
        QTest::addColumn<QByteArray>("table");
        QTest::newRow("by column") << tableByColumn();
        QTest::newRow("by row") << tableByRow();
        QTest::newRow("German spreadsheet")
            << "\xEF\xBB\xBF" + tableByColumn().replace(',', ';').replace('.', ',').replace("\n", "\r\n");
        QTest::newRow("remarks") << tableByColumn().replace("\n", ",fine\n");
        QTest::newRow("counted from 0") << tableByColumn().replace(".5,", ",");
        QTest::newRow("melted") << tableByRow().replace("onset,duration", "time").replace(",1,E", ".5,E");
        QTest::newRow("with ends") << QByteArray("start,end,E1,E2,E3,E4\n0,20,0,0,0,0\n20,30,.9,0,.9,0\n30,70,0,0,0,0");
        QTest::newRow("long steps") << QByteArray(
            "onset,E1,E2,E3,E4\n10,0,0,0,0\n15,0,0,0,0\n20,.9,0,.9,0\n25,.9,0,.9,0\n30,0,0,0,0");
        QTest::newRow("tabs") << tableByRow().replace(',', '\t');
        QTest::newRow("only the ictal") << QByteArray("onset,duration,channel,probability\n20,10,E1,0.9\n20,10,e3,0.9");
    }

    void everyFormOfTableGivesTheSameDetection()
    {
        QFETCH(QByteArray, table);
        const CliResult result = run("detect", "scores.csv", table);
        VERIFY_CONTAINS(result.out + result.err, "\n20.00\t10.00\tsz\t0.90\tE1,E3\t");
        QCOMPARE(result.out.count("\tsz\t"), 1);
        const QJsonArray channels =
            objectOf(run("channels", "scores.csv", table, {"--from", "15", "--to", "30", "--json"}))["channels"]
                .toArray();
        QCOMPARE(channels.size(), 4);
        COMPARE_NEAR(channels[0]["fraction"].toDouble(), 10.0 / 15, 1e-3);
    }

    void everyFormIsScoredByChannel_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("scores");
        QTest::newRow("table") << "a.csv" << tableByRow();
        QTest::newRow("channels by seconds") << "a.npy" << array("4, 70", "False", true);
        QTest::newRow("seconds by channels") << "a.npy" << array("70, 4", "False", false);
        QTest::newRow("transposed") << "a.npy" << array("70, 4", "True", true);
    }

    void everyFormIsScoredByChannel()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, scores);
        const CliResult result = run("compare", name, scores, {"--json"});
        // E1 is a hit, E2 a miss and E3 false.
        const QJsonValue model = objectOf(result).value("models")[0];
        QCOMPARE(model["channel"]["sensitivity"]["value"].toDouble(), 0.5);
        QCOMPARE(model["channel"]["specificity"]["value"].toDouble(), 0.5);
        QCOMPARE(model["seizureFreeChannel"]["specificity"]["value"].toDouble(), 1);
        VERIFY_CONTAINS(result.out, "may have seen these recordings");
    }

    void timesAreNotMovedOntoSteps()
    {
        VERIFY_CONTAINS(run("detect", "s.csv", "onset,duration,probability\n10.6,1,.9\n12.2,1,.9\n20,5,.9").out,
                        "\n20.00\t5.00\tsz");
        QByteArray thirds = "time,all\n";
        for (int step = 0; step < 210; ++step)
            thirds += QByteArray::number((step + 0.5) / 3, 'f', 2) + (step >= 60 && step < 180 ? ",.9\n" : ",0\n");
        VERIFY_CONTAINS(run("detect", "s.csv", thirds).out, QRegularExpression(R"(\n20\.0\d\t40\.00\tsz)"));
    }

    void whatHasNoScoresEarnsNothing()
    {
        const auto sensitivityOf = [](const CliResult& result) {
            return objectOf(result).value("models")[0]["channel"]["sensitivity"]["value"].toDouble(-1);
        };
        const QByteArray header = "onset,duration,channel,probability\n";
        const CliResult partial = run("compare", "a.csv", header + "0,1,E1,0.1\n20,10,E1,0.9\n", {"--json"});
        QCOMPARE(sensitivityOf(partial), 0.5);
        VERIFY_CONTAINS(partial.out, "no scores for 3 of the channels");
        VERIFY_CONTAINS(partial.out, "no scores for 59 s");
        QCOMPARE(sensitivityOf(run("compare", "a.csv", header, {"--json"})), 0);
        // Of the three pairs, E1-E2 and E2-E3 hold a marked contact.
        QCOMPARE(sensitivityOf(run("compare", "a.csv", header + "20,10,E1-E2,0.9\n", {"--json"})), 0.5);
    }

    void aClipStandsForItsOriginal()
    {
        const QString clip = file("patient/a_shown.edf");
        QCOMPARE(runCli({"export", file("patient/a.edf"), "--from", "8", "--out", clip}).exitCode, 0);
        writeFileAtomically(file("a_shown.csv"), "onset,duration,channel,probability\n12,10,E1,0.9\n");
        VERIFY_CONTAINS(runCli({"compare", "--model", file("a_shown.csv"), file("patient")}).out,
                        QRegularExpression(R"(1/1 +0 in 60 s +unknown +1\.0 s)"));
        QCOMPARE(runCli({"train", "--method", "band-power", "--out", file("ours"), clip}).exitCode, 0);
        VERIFY_CONTAINS(runCli({"compare", "--model", file("ours"), file("patient")}).err, "No recording is left");
    }

    void aListOfSeizuresWithScoresStillImports()
    {
        writeFileAtomically(file("list.csv"), "onset,duration,probability\n5,5,0.45\n20,10,0.9\n50,5,0.8\n");
        QCOMPARE(runCli({"marks", file("patient/a.edf"), "--from", file("list.csv")}).out.count("\tsz\t"), 3);
    }

    void lowScoresAreNoSeizure()
    {
        const QByteArray quiet = tableByRow().replace("0.9", "0.01");
        VERIFY_CONTAINS(run("detect", "quiet.csv", quiet).out, "\tbckg\t");
        const CliResult imported = runCli({"marks", file("patient/a.edf"), "--from", file("quiet.csv")});
        QCOMPARE(imported.exitCode, 1);
        VERIFY_CONTAINS(imported.err, "holds a detector's scores");
    }

    void scoresThatDoNotFitAreRefused()
    {
        VERIFY_CONTAINS(run("detect", "s.csv", tableByColumn().replace("E4", "X9")).err, "X9");
        VERIFY_CONTAINS(run("detect", "s.csv", tableByRow().replace("channel", "label")).err, "several scores");
        VERIFY_CONTAINS(run("detect", "s.csv", tableByRow() + "0.5,60,E1,0\n").err, "several scores");
        VERIFY_CONTAINS(run("detect", "s.csv", tableByRow().replace("\n7,1,E1", "\n7,1,e1")).err, "in two ways");
        VERIFY_CONTAINS(run("detect", "s.csv", tableByRow() + "#REF!,1,E1,0.9\n").err, "#REF!");
        VERIFY_CONTAINS(run("detect", "s.csv", "time_s,E1\n3.5,.9\n13.5,.9\n23.5,.9").err, "how long each lasts");
        VERIFY_CONTAINS(run("detect", "s.csv", "minutes,E1\n1,.9").err, "no table of scores");
        VERIFY_CONTAINS(run("detect", "s.csv", tableByColumn().replace("0.9", "90")).err, "from 0 to 1");
        VERIFY_CONTAINS(run("detect", "s.csv", tableByRow() + "5000,1,E1,0.2\n").err, "Check that they are its own");
        VERIFY_CONTAINS(run("detect", "s.csv", tableByRow() + "soon,1,E1,0.2\n").err, "Line 282");
        VERIFY_CONTAINS(run("compare", "a.npy", array("4, 70", "False", true).chopped(4)).err, "cut short");
        VERIFY_CONTAINS(run("compare", "a.npy", array("7, 40", "False", true)).err, "do not fit");
    }

    void aMissingModelIsAnOrdinaryError()
    {
        const CliResult result = runCli({"compare", "--model", "absent.csv", file("patient/a.edf")});
        QCOMPARE(result.exitCode, 1);
        QCOMPARE(result.err.count('\n'), 1);
    }

    void ourOwnTableComesBackAsItWent()
    {
        const CliResult written = run("probabilities", "scores.csv", tableByRow());
        QCOMPARE(written.exitCode, 0);
        QCOMPARE(run("probabilities", "again.csv", written.out.toUtf8()).out, written.out);
    }

    void modelsMeetOnlyOnRecordingsThatNoneHasSeen()
    {
        later(seizureEeg(70, 2, {{20, 50}}, 128), 600).write(file("patient/b.edf"));
        writeMarksOf(file("patient/b.edf"), {seizureMark({20, 50}, {}, {"E1", "E2"})});
        QCOMPARE(runCli({"train", "--method", "band-power", "--out", file("ours"), file("patient/b.edf")}).exitCode, 0);
        for (const char* name : {"theirs/a_scores.csv", "theirs/b_scores.csv"})
            writeFileAtomically(file(name), tableByColumn());
        const QJsonObject both = objectOf(
            runCli({"compare", "--model", file("ours"), "--model", file("theirs"), file("patient"), "--json"}));
        QCOMPARE(both["models"].toArray().size(), 2);
        QCOMPARE(both["recordings"].toArray().size(), 1);
        VERIFY_CONTAINS(both["recordings"][0].toString(), "a.edf");
        VERIFY_CONTAINS(runCli({"compare", "--model", file("ours"), file("patient/b.edf")}).err,
                        "No recording is left");
    }
};

ICTOSCOPE_TEST(OutsideScoresTest)
#include "outsidescores_test.moc"
