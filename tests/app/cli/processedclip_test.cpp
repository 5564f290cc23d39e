#include "engine/recording/recordreader.h"
#include "engine/study/patient.h"
#include "tests/support/edfbuilder.h"
#include "tests/support/harness.h"
#include "tests/support/ward.h"

using namespace ictoscope;
using namespace ictoscope::test;

/// Signals go out as they are shown.
class ProcessedClipTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString file(const QString& name) const { return m_folder.filePath(name); }

private slots:
    /// Contact n has n times 100 uV at 10 Hz, and an offset and 200 Hz that differ between contacts.
    void initTestCase()
    {
        EdfBuilder{.labels = {"G1", "G2", "G3"},
                   .samplesPerRecord = 500,
                   .recordCount = 40,
                   .signal =
                       [](int channel, Seconds time) {
                           return (channel + 1) * (100 * sineAt(10, time) + 300 + 10 * sineAt(200, time));
                       }}
            .write(file("patient/a.edf"));
        writeMarksOf(file("patient/a.edf"), {seizureMark({15, 25})});
    }

    void holdsThePairsInTheBand()
    {
        QCOMPARE(runCli({"export", file("patient/a.edf"), "--out", file("patient/shown.edf"), "--from", "10", "--to",
                         "30", "--montage", "bipolar", "--band", "1-70"})
                     .exitCode,
                 0);
        const RecordingPtr clip = Recording::open(file("patient/shown.edf"));
        QCOMPARE(clip->channels().size(), 2U);
        QCOMPARE(clip->channels()[1].name, "G2-G3");
        VERIFY_CONTAINS(clip->channels()[1].prefiltering, "HP:1Hz LP:70Hz");
        const std::vector<float> samples = readChannels(*clip, std::array{1}, {0, 20})[0];
        QCOMPARE(samples.size(), 10'000U);
        for (std::size_t index = 0; index < samples.size(); ++index)
            COMPARE_NEAR(samples[index], -100 * sineAt(10, static_cast<double>(index) / 500), 0.5);

        QStringList warnings;
        QCOMPARE(openPatients({file("patient")}, {}, warnings).at(0).seizures().size(), 1U);
    }

    void refusesWhatCannotBeDone()
    {
        const QStringList call{"export", file("patient/a.edf"), "--out", file("no.edf")};
        QCOMPARE(runCli(call + QStringList{"--band", "70-1"}).exitCode, 2);
        QCOMPARE(runCli(call + QStringList{"--band", "300-400"}).exitCode, 1);
        QCOMPARE(runCli(call + QStringList{"--montage", "transverse"}).exitCode, 1);
        QVERIFY(!QFile::exists(file("no.edf")));
    }
};

ICTOSCOPE_TEST(ProcessedClipTest)
#include "processedclip_test.moc"
