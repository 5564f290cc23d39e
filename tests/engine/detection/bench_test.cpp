#include "engine/analysis/explanation.h"
#include "engine/core/files.h"
#include "engine/detection/scoretable.h"
#include "engine/jobs/timeleft.h"
#include "engine/study/study.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QProcess>

using namespace ictoscope;
using namespace ictoscope::test;

/// What a researcher takes from a model: reasons, scores and a record.
class BenchTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString file(const QString& name) const { return m_folder.filePath(name); }

private slots:
    void anExplanationNamesTheRhythmAndItsChannel()
    {
        const auto withAlpha = [&](const QString& name, int seed) {
            return labelled(syntheticEeg(4, 120, seed,
                                         [](int channel, Seconds time) {
                                             return channel == 2 && Span{60, 100}.contains(time) ? 40 * sineAt(10, time)
                                                                                                 : 0;
                                         }),
                            file(name), {{60, 100}}, {"E3"});
        };
        const RecordingPtr tested = withAlpha("b.edf", 2).recording;
        for (const char* method : {"auto", "filterbank"}) {
            const Explanation why =
                explain(train({method}, {withAlpha("a.edf", 1)}), *tested, {70, 90}, {{tested, {0, 50}}}, {});
            QCOMPARE(why.channels[0].name, "E3");
            QVERIFY(why.channels[0].share > 0.7);
            VERIFY_CONTAINS(why.features[0].name, "alpha");
            VERIFY_CONTAINS(why.text(), "alpha power is higher");
        }
    }

    void fittedPoolingSparesTheBackgroundOfARealGrid()
    {
        SKIP_WITHOUT_SHARED_DATA();
        QStringList warnings;
        std::vector<LabelledRecording> recordings = openLabelled({sharedPath("data/ecog-grid")}, warnings);
        const std::vector<LabelledRecording> tested(recordings.end() - 2, recordings.end());
        recordings.resize(recordings.size() - 2);
        for (const char* pooling : {"top", "fitted"}) {
            const Model model = train({"channel-dwt", {{"pooling", pooling}}}, recordings);
            const auto flaggedShare = [&](const LabelledRecording& labelled) {
                const std::vector<float> scores = scan(model, *labelled.recording).probability;
                return static_cast<double>(std::ranges::count_if(scores, [](float score) { return score > 0.5; })) /
                       static_cast<double>(scores.size());
            };
            COMPARE_NEAR(flaggedShare(tested[0]), QString(pooling) == "top" ? 1 : 0, 0.2);
            COMPARE_NEAR(flaggedShare(tested[1]), 1, 0.05);
        }
    }

    void scoresAreGivenForEachSecond()
    {
        const Scan windows{.channels = {"A", "B,1"},
                           .step = 0.5,
                           .centres = {0.75, 1.25, 9000.25},
                           .probability = {0.25, 0.5, Scan::noVote},
                           .channelProbability = {0, Scan::unusable, 254, 127, Scan::unusable, Scan::unusable}};
        QByteArray text;
        writeScoreTable(windows, [&](const QByteArray& bytes) { text += bytes; });
        QCOMPARE(text, "time_s,all,A,\"B,1\"\n1,0.375,0.500,0.500\n9000,,,\n");
    }

    void aRecordRepeatsTheModelWhateverHasBecomeOfTheMarks()
    {
        writeEventsBeside(labelled(seizureEeg(120, 1, {{40, 80}}), file("it's.edf"), {{40, 80}}, {"E1"}));
        QCOMPARE(runCli({"train", "--method", "correlation", "--set", "trees=20", "--out", file("first.model"),
                         "--record", file("run.json"), file("it's.edf")})
                     .exitCode,
                 0);
        QVERIFY(QFile::remove(file("it's_events.tsv")));
        const QJsonDocument record = QJsonDocument::fromJson(readFile(file("run.json"), 1 << 20));
        const auto sha256 = [&](const QString& name) {
            return QString(QCryptographicHash::hash(readFile(file(name), 1 << 26), QCryptographicHash::Sha256).toHex());
        };
        QCOMPARE(record["inputs"][0]["sha256"].toString(), sha256("it's.edf"));
        const QString command = record["commands"][0].toString();
        QCOMPARE(command,
                 "ictoscope-cli train --method correlation --set trees=20 --out repeated.model --inputs run.json");
        const QString before = QDir::currentPath();
        QDir::setCurrent(m_folder.path());
        const CliResult repeated = runCli(QProcess::splitCommand(command).mid(1));
        QDir::setCurrent(before);
        QVERIFY2(repeated.exitCode == 0, qPrintable(repeated.err));
        QCOMPARE(sha256("repeated.model"), record["modelSha256"].toString());
        QCOMPARE(sha256("repeated.model"), sha256("first.model"));
        VERIFY_CONTAINS(runCli({"probabilities", "--model", file("first.model"), file("it's.edf")}).out,
                        QRegularExpression("\n20,0\\.[0-3][^x]*\n60,0\\.[89]"));

        seizureEeg(120, 2, {{40, 80}}).write(file("it's.edf"));
        VERIFY_CONTAINS(runCli({"train", "--inputs", file("run.json"), "--out", file("none")}).err,
                        "has changed since");
    }

    void theTimeLeftNeverRises()
    {
        TimeLeft left;
        QCOMPARE(left.update(1, 0.5), std::nullopt);
        QCOMPARE(left.update(4, 0.5), 4.0);
        QCOMPARE(left.update(6, 0.5), 4.0);
        QCOMPARE(left.update(30, 0.5), std::nullopt);
        QCOMPARE(left.update(45, 0.95), 3.0);
    }
};

ICTOSCOPE_TEST(BenchTest)
#include "bench_test.moc"
