#include "engine/core/files.h"
#include "engine/recording/growth.h"
#include "tests/support/harness.h"
#include "tests/support/recordingfiles.h"
#include "tests/support/syntheticpatient.h"
#include "tests/support/ward.h"

using namespace ictoscope;
using namespace ictoscope::test;

/// A recording is followed in each format that is read from its own file.
class GrowthTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

private slots:
    void init() { m_folder.emplace(); }

    void seesTheSamplesArrive_data()
    {
        QTest::addColumn<RecordingFiles>("files");
        QTest::addColumn<QString>("samples");
        QTest::newRow("r.vhdr") << brainVisionFiles() << "r.eeg";
        QTest::newRow("r.lay") << persystFiles() << "r.dat";
        QTest::newRow("r.EEG") << nihonKohdenFiles() << "r.EEG";
        QTest::newRow("r.data") << epilepsiaeFiles() << "r.data";
        QTest::newRow("r.set") << eeglabFiles(false) << "r.fdt";
    }

    void seesTheSamplesArrive()
    {
        QFETCH(RecordingFiles, files);
        QFETCH(QString, samples);
        const QByteArray rest = files[samples].right(2400);
        files[samples].chop(rest.size());
        writeFiles(files, m_folder->path());
        std::vector<std::int64_t> counts;
        const auto appendOnce = [&](const RecordingPtr& recording) {
            counts.push_back(recording->recordCount());
            QFile growing(file(samples));
            if (counts.size() == 1 && growing.open(QIODevice::Append))
                growing.write(rest);
        };
        const QString path = file(QTest::currentDataTag());

        watchGrowth(path, {.idleLimit = 0.2, .known = Recording::open(path), .onGrown = appendOnce});
        QVERIFY(counts.front() < formatSampleCount);
        QCOMPARE(counts.back(), formatSampleCount);
    }

    void readsOnWhereTheHeaderDoesNotKeepUp()
    {
        writeFiles(epilepsiaeFiles(), m_folder->path());
        RecordingPtr latest;
        const auto appendOnce = [&, isDone = false](const RecordingPtr& now) mutable {
            latest = now;
            if (QFile growing(file("r.data")); !std::exchange(isDone, true) && growing.open(QIODevice::Append))
                growing.write(epilepsiaeFiles()["r.data"]);
        };
        watchGrowth(file("r.data"), {.idleLimit = 0.2, .onGrown = appendOnce});
        QCOMPARE(latest->recordCount(), 2 * formatSampleCount);
        VERIFY_CONTAINS(latest->warnings().join(' '), "announces 2000 samples, but the file holds 4000");
    }

    void refusesAnotherPatientsLongerFileWithTheSameHeader()
    {
        const RecordingPtr known = seizureEeg(10, 1, {}, 64).write(file("a.edf"));
        seizureEeg(20, 2, {}, 64).write(file("a.edf"));
        VERIFY_CONTAINS(errorOf([&] { watchGrowth(file("a.edf"), {0.2, known, [](const RecordingPtr&) {}}); }),
                        "was replaced");
    }
};

ICTOSCOPE_TEST(GrowthTest)

#include "growth_test.moc"
