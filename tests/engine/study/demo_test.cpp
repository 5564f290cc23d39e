#include "engine/core/files.h"
#include "engine/marks/marksources.h"
#include "engine/recording/recordreader.h"
#include "engine/study/demo.h"
#include "engine/study/inputs.h"
#include "tests/support/harness.h"

using namespace ictoscope;
using namespace ictoscope::test;

class DemoTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static double rootMeanSquare(const Recording& recording, const QString& channel, Span span)
    {
        const auto samples = readChannels(recording, std::vector{recording.channelIndex(channel)},
                                          recording.segmentsIn(span)[0].records)[0];
        double sum = 0;
        for (const float value : samples)
            sum += value * value;
        return std::sqrt(sum / static_cast<double>(samples.size()));
    }

private slots:
    void initTestCase() { writeDemoPatient(m_folder.path()); }

    void isTheSameEveryTimeAndSaysThatItIsSynthetic()
    {
        const QTemporaryDir again;
        QCOMPARE(runCli({"demo", "--out", again.path(), "--threads", "1"}).exitCode, 0);
        const QStringList paths = recordingsInFolder(m_folder.path());
        QCOMPARE(paths.size(), 6);
        for (const QString& path : paths) {
            QVERIFY(readFile(path, 1 << 30) ==
                    readFile(again.filePath(QDir(m_folder.path()).relativeFilePath(path)), 1 << 30));
            VERIFY_CONTAINS(Recording::open(path)->header().patientField, "Synthetic");
        }
        const RecordingPtr grid = Recording::open(paths[0]);
        QCOMPARE(grid->channels().size(), 72U);
        QCOMPARE(grid->channels()[0].rate, 1000);
    }

    void seizuresAreWhereTheyAreSaidToBe()
    {
        for (const DemoSeizure& seizure : demoSeizures()) {
            const RecordingPtr recording = Recording::open(m_folder.filePath(seizure.recording));
            const std::vector<Mark> marks = loadMarks(*recording).marks;
            QCOMPARE(marks.size(), seizure.marked ? 1U : 0U);
            QVERIFY(!seizure.marked || (marks[0].span() == seizure.span && marks[0].channels == seizure.channels));
            const auto growth = [&](const QString& channel) {
                return rootMeanSquare(*recording, channel, seizure.span) /
                       rootMeanSquare(*recording, channel, {0, seizure.span.start});
            };
            for (const QString& channel : seizure.onsetChannels)
                QVERIFY2(growth(channel) > 2, qPrintable(channel));
            QVERIFY(growth(seizure.recording.startsWith("scalp") ? "P4" : "G8") < 1.3);
        }
    }
};

ICTOSCOPE_TEST(DemoTest)
#include "demo_test.moc"
