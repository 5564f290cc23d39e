#include "engine/core/files.h"
#include "engine/marks/clip.h"
#include "engine/marks/marksources.h"
#include "engine/recording/formats/matrix.h"
#include "engine/recording/formats/samplefile.h"
#include "engine/signal/electrodes/montage.h"
#include "engine/store/diskcache.h"
#include "engine/study/study.h"
#include "tests/engine/marks/marktexts.h"
#include "tests/support/harness.h"
#include "tests/support/recordingfiles.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace ictoscope;
using namespace ictoscope::test;

class FormatsTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    RecordingPtr opened(const RecordingFiles& files) const
    {
        writeFiles(files, file("in"));
        const std::vector<RecordingPtr> all = openRecordings({file("in")});
        return all.size() == 1 ? all[0] : nullptr;
    }

    /// In uV, over the samples that the recording has.
    static double largestError(const Recording& recording, double step)
    {
        const auto all = readDerivations(recording, eegChannels(recording), {0, recording.recordCount()});
        double largest = all.size() == 2 && all[0].size() >= 1000 ? 0 : 1e9;
        for (int channel = 0; channel < std::ssize(all); ++channel)
            for (int sample = 0; sample < std::ssize(all[channel]); ++sample)
                largest = std::max(largest, std::abs(all[channel][sample] - step * storedValue(channel, sample)));
        return largest;
    }

private slots:
    void init() { m_folder.emplace(); }

    void aRelativePathLeadsToNoOtherPatientLater()
    {
        RecordingFiles flat = eeglabFiles(false);
        writeFiles(flat, file("a"));
        flat["r.fdt"].fill(0);
        writeFiles(flat, file("b"));
        const auto back = qScopeGuard([before = QDir::currentPath()] { QDir::setCurrent(before); });
        QVERIFY(QDir::setCurrent(file("a")));
        Recording::open("r.set");
        QVERIFY(QDir::setCurrent(file("b")));
        COMPARE_NEAR(largestError(*Recording::open(file("a/r.set")), 0.5), 0, 1e-3);
    }

    void aCompanionIsLookedForAtEachOpening()
    {
        // The header names r.fdt, which serves until there is a file with the header's own name.
        const RecordingFiles files = eeglabFiles(false);
        writeFiles({{"s.set", files["r.set"]}, {"r.fdt", QByteArray(files["r.fdt"].size(), 0)}}, file("in"));
        COMPARE_NEAR(largestError(*Recording::open(file("in/s.set")), 0), 0, 1e-3);
        writeFiles({{"s.fdt", files["r.fdt"]}}, file("in"));
        COMPARE_NEAR(largestError(*Recording::open(file("in/s.set")), 0.5), 0, 1e-3);
    }

    void aCompanionOfTheSameSizeAndDateIsNotTakenForTheOldOne()
    {
        RecordingFiles files = physioNetFiles();
        COMPARE_NEAR(largestError(*opened(files), 0.5), 0, 1e-3);
        const QDateTime date = QFileInfo(file("in/r.hea")).lastModified();
        writeFiles({{"r.hea", files["r.hea"].replace("2/uV", "4/uV").replace("2000/mV", "4000/mV")}}, file("in"));
        QFile header(file("in/r.hea"));
        QVERIFY(header.open(QIODevice::ReadWrite) && header.setFileTime(date, QFile::FileModificationTime));
        COMPARE_NEAR(largestError(*Recording::open(file("in/r.mat")), 0.25), 0, 1e-3);
    }

    void aConversionIsKeptWhileOpenAndMadeAgainWhenDamaged()
    {
        RecordingPtr recording = opened(eeglabFiles(true));
        const QString samples = recording->sampleFile()->path;
        const QString key = recording->cacheKey();
        const DiskCache full(QFileInfo(samples).path(), 20'000);
        QTest::qSleep(15);
        QCOMPARE(Recording::open(file("in/r.set"))->cacheKey(), key);
        QVERIFY(QFile::resize(samples, 8000));
        recording = Recording::open(file("in/r.set"));
        QCOMPARE(recording->recordCount(), formatSampleCount);
        full.write("other", "bytes");
        COMPARE_NEAR(largestError(*recording, 0.5), 0, 1e-3);
        recording.reset();
        full.write("other", "bytes");
        QVERIFY(!QFile::exists(samples));
    }

    void readsAndExportsEachFormat_data()
    {
        QTest::addColumn<RecordingFiles>("files");
        QTest::addColumn<double>("step");
        QTest::addColumn<bool>("hasClock");
        QTest::addColumn<bool>("hasGap");
        QTest::addColumn<QString>("marks");
        QTest::newRow("BrainVision") << brainVisionFiles() << 0.5 << true << true << "sz 1-3";
        QTest::newRow("BrainVision, 32 bits") << brainVisionFiles("INT_32") << 0.5 << true << true << "sz 1-3";
        QTest::newRow("BrainVision, by channel")
            << brainVisionFiles("IEEE_FLOAT_32", true) << 0.5 << true << true << "sz 1-3";
        QTest::newRow("BrainVision as text") << brainVisionTextFiles(false) << 0.5 << true << true << "sz 1-3";
        QTest::newRow("BrainVision as text, by channel")
            << brainVisionTextFiles(true) << 0.5 << true << true << "sz 1-3";
        QTest::newRow("V-Amp") << vAmpFiles() << 0.5 << true << true << "sz 1-3";
        QTest::newRow("Micromed") << micromedFiles() << 0.5 << true << true << "sz 1-3; note 2-2";
        QTest::newRow("Micromed, 32 bits") << micromedFiles(4) << 0.5 << true << true << "sz 1-3; note 2-2";
        QTest::newRow("EEGLAB, packed") << RecordingFiles{{"r.set", packedMatlab(eeglabFiles(true)["r.set"])}} << 0.5
                                        << false << false << "sz 1-3";
        const QTemporaryDir folder;
        writeHdf5Eeglab(folder.filePath("r.set"));
        QTest::newRow("EEGLAB 7.3") << RecordingFiles{{"r.set", readFile(folder.filePath("r.set"), 1 << 20)}} << 0.5
                                    << false << false << "sz 1-3";
        QTest::newRow("Persyst") << persystFiles() << 0.5 << true << true << "sz 1-3";
        QTest::newRow("Nihon Kohden") << nihonKohdenFiles() << 0.09765625 << true << true << "sz 1-3";
        QTest::newRow("EPILEPSIAE") << epilepsiaeFiles() << 0.5 << true << false << "";
        QTest::newRow("EEGLAB") << eeglabFiles(true) << 0.5 << false << false << "sz 1-3";
        QTest::newRow("EEGLAB with .fdt") << eeglabFiles(false) << 0.5 << false << false << "sz 1-3";
        QTest::newRow("PhysioNet") << physioNetFiles() << 0.5 << false << false << "";
        QTest::newRow("Kaggle") << kaggleFiles() << 0.5 << false << false << "sz 0-10";
    }
    void readsAndExportsEachFormat()
    {
        QFETCH(RecordingFiles, files);
        QFETCH(double, step);
        QFETCH(bool, hasClock);
        QFETCH(bool, hasGap);
        QFETCH(QString, marks);
        const RecordingPtr recording = opened(files);
        QVERIFY(recording);
        QCOMPARE(recording->warnings().join(' ').remove(QRegularExpression("The contest's.*")), "");
        QCOMPARE(recording->channels().at(1).name, "C4");
        QCOMPARE(recording->channels()[0].rate, 200.0);
        QCOMPARE(recording->start(), hasClock ? QDateTime({2020, 3, 2}, {10, 11, 12}, Qt::UTC) : QDateTime());
        COMPARE_NEAR(recording->duration(), hasGap ? 70 : 10, 1e-6);
        COMPARE_NEAR(recording->segments().back().span.start, hasGap ? 65 : 0, 1e-6);
        COMPARE_NEAR(largestError(*recording, step), 0, 1e-3);
        QCOMPARE(summaryOf(loadMarks(*recording).marks), marks);
        const QStringList printed =
            runCli({"samples", recording->path(), "--channel", "1", "--from", "2"}).out.split('\n');
        COMPARE_NEAR(printed[0].toDouble(), step * storedValue(1, 400), 1e-3);

        exportClip(*recording, loadMarks(*recording).marks, {.path = file("clip.edf"), .deidentify = true});
        const RecordingPtr clip = Recording::open(file("clip.edf"));
        COMPARE_NEAR(largestError(*clip, step), 0, 0.01);
        QCOMPARE(summaryOf(loadMarks(*clip).marks), marks);
        QVERIFY(!clip->headerBytes().contains("Secret") && clip->start().date().year() == 1985);
        QCOMPARE(QDir(file("in")).entryList(QDir::Files).size(), files.size());
    }

    void micromedAgreesWithNeo()
    {
        for (const int sampleBytes : {2, 4}) {
            const RecordingPtr recording = opened(micromedFiles(sampleBytes));
            QProcess neo;
            neo.start("/usr/bin/python3", {testsPath("reference/micromed_reference.py"), recording->path()});
            QVERIFY2(neo.waitForFinished(120'000) && neo.exitCode() == 0, neo.readAllStandardError().constData());
            const QJsonObject theirs = QJsonDocument::fromJson(neo.readAllStandardOutput()).object();
            QCOMPARE(recording->start().toString("yyyy-MM-ddThh:mm:ss"), theirs["start"].toString());
            const auto ours = readDerivations(*recording, eegChannels(*recording), {0, recording->recordCount()});
            for (int channel = 0; channel < 2; ++channel) {
                QCOMPARE(recording->channels()[channel].label, theirs["labels"][channel].toString());
                QCOMPARE(recording->channels()[channel].rate, theirs["rate"].toDouble());
                const QJsonArray samples = theirs["samples"][channel].toArray();
                QCOMPARE(samples.size(), std::ssize(ours[channel]));
                for (qsizetype sample = 0; sample < samples.size(); ++sample)
                    COMPARE_NEAR(ours[channel][sample], samples[sample].toDouble(), 1e-3);
            }
            QJsonArray events;
            for (const Annotation& note : recording->listedAnnotations())
                events << QJsonArray{note.onset, note.text.section(' ', -1)};
            QCOMPARE(events, theirs["events"].toArray());
        }
    }

    void theCacheHoldsNoName()
    {
        for (int opening = 0; opening < 2; ++opening)
            QCOMPARE(opened(eeglabFiles(true))->header().patientField, "Secret");
        const QFileInfoList kept =
            QFileInfo(opened(eeglabFiles(true))->sampleFile()->path).dir().entryInfoList(QDir::Files);
        QVERIFY(kept.size() >= 2);
        for (const QFileInfo& entry : kept)
            QVERIFY(!readFile(entry.filePath(), 1 << 24).replace('\0', "").contains("Secret"));
    }

    void aCompanionOpensItsRecording()
    {
        writeFiles(brainVisionFiles(), m_folder->path());
        QCOMPARE(Recording::open(file("r.eeg"))->fileName(), "r.vhdr");
    }

    void aHeaderCannotReachOutOfItsFolder()
    {
        RecordingFiles files = brainVisionFiles();
        writeFileAtomically(file("other.eeg"), files.take("r.eeg"));
        const QByteArray header = files["r.vhdr"];
        for (const QString& named : {QString("../other.eeg"), file("other.eeg")}) {
            files["r.vhdr"] = QByteArray(header).replace("r.eeg", named.toUtf8());
            VERIFY_CONTAINS(errorOf([&] { opened(files); }), "r.vhdr");
        }
    }

    void damageIsNamed()
    {
        RecordingFiles files = brainVisionFiles();
        files["r.vhdr"].replace("NumberOfChannels=2", "NumberOfChannels=2000000");
        VERIFY_CONTAINS(errorOf([&] { opened(files); }), "NumberOfChannels");
        files = brainVisionFiles("INT_16", true);
        files["r.eeg"].chop(2);
        VERIFY_CONTAINS(errorOf([&] { opened(files); }), "cut short");
        QDir(file("in")).removeRecursively();
        files = epilepsiaeFiles();
        files["r.data"].chop(4000);
        VERIFY_CONTAINS(opened(files)->warnings().join(' '), "announces 2000 samples, but the file holds 1000");
    }

    void otherFormatsAreRefusedByName()
    {
        const std::map<QString, QString> names{
            {"erd", "Natus"}, {"e", "Nicolet"}, {"mef", "MEF"}, {"nwb", "NWB"}, {"fif", "FIF"}};
        for (const auto& [suffix, name] : names) {
            const QString path = file(suffix + "/r." + suffix);
            writeFileAtomically(path, QByteArray(2000, 'x'));
            for (const QString& input : {path, QFileInfo(path).path()}) {
                VERIFY_CONTAINS(errorOf([&] { openStudy({input}); }), name);
                VERIFY_CONTAINS(errorOf([&] { openStudy({input}); }), "EDF");
            }
        }
    }

    void aBareMatrixNeedsItsRateAndUnit()
    {
        writeFiles(matrixFiles(), m_folder->path());
        QByteArray text = "time;C3;C4\n";
        for (int sample = 0; sample < formatSampleCount; ++sample)
            text += QString("%1;%2;%3\n")
                        .arg(sample / 200.0)
                        .arg(storedValue(0, sample) / 2e3)
                        .arg(storedValue(1, sample) / 2e3)
                        .replace('.', ',')
                        .toUtf8();
        writeFileAtomically(file("r.txt"), text);
        for (const auto& [name, unit] : {std::pair("r.mat", "uV"), {"r.txt", "mV"}}) {
            VERIFY_CONTAINS(runCli({"info", file(name)}).err, "convert");
            QCOMPARE(runCli({"convert", file(name), "--out", file("out.edf")}).exitCode, 2);
            QCOMPARE(
                runCli({"convert", file(name), "--rate", "200", "--unit", unit, "--out", file("out.edf")}).exitCode, 0);
            COMPARE_NEAR(largestError(*Recording::open(file("out.edf")), 0.5), 0, 0.01);
            COMPARE_NEAR(Recording::open(file("out.edf"))->duration(), 10, 1e-6);
        }
        writeFileAtomically(file("r.txt"), "1 2\n3 4\n5\n");
        VERIFY_CONTAINS(errorOf([&] { openMatrix(file("r.txt"), 200, "uV"); }), "row 3");
    }
};

ICTOSCOPE_TEST(FormatsTest)
#include "formats_test.moc"
