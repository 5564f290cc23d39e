#include "engine/core/files.h"
#include "engine/core/random.h"
#include "engine/marks/marksources.h"
#include "engine/recording/formats/matlab/matfile.h"
#include "engine/recording/formats/samplefile.h"
#include "engine/signal/electrodes/montage.h"
#include "engine/study/study.h"
#include "tests/engine/marks/marktexts.h"
#include "tests/support/edfbuilder.h"
#include "tests/support/harness.h"
#include "tests/support/recordingfiles.h"

#include <QDir>
#include <QtEndian>

using namespace ictoscope;
using namespace ictoscope::test;

/// Files that contradict themselves, as wards leave them.
class DamageTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    RecordingPtr opened(const RecordingFiles& files, const QString& name) const
    {
        writeFiles(files, m_folder->path());
        return Recording::open(file(name));
    }

    struct Reading {
        QString said; ///< Every warning, or the error.
        QString facts;
        std::vector<std::vector<float>> samples;
    };

    static Reading readingOf(const RecordingFiles& files, const QString& folder)
    {
        QDir().mkpath(folder);
        writeFiles(files, folder);
        Reading reading;
        const QString error = errorOf([&] {
            const Study study = openStudy({folder});
            for (const StudyRecording& entry : study.recordings)
                reading.said += entry.recording ? entry.recording->warnings().join(' ') : entry.problem;
            if (!study.recordings.at(0).recording)
                return;
            const Recording& recording = *study.recordings[0].recording;
            const LoadedMarks marks = loadMarks(recording);
            reading.said += (study.warnings + marks.warnings).join(' ');
            reading.facts = summaryOf(marks.marks) + recording.start().toString(Qt::ISODateWithMs);
            for (const Channel& channel : recording.channels())
                reading.facts += ' ' + channel.name + channel.unit + QString::number(channel.rate);
            reading.facts += ' ' + QString::number(recording.segments().back().span.start);
            reading.samples = readDerivations(recording, derive(recording, {}), {0, recording.recordCount()});
        });
        reading.said += error;
        return reading;
    }

    static bool isSampleFile(const QString& name)
    {
        return !name.contains(QRegularExpression("\\.(.hdr|.mrk|lay|hea|head|21E)$"));
    }

private slots:
    void init() { m_folder.emplace(); }

    void cutPaddedAndRenamedFilesAreReadRightOrReported_data()
    {
        QTest::addColumn<RecordingFiles>("files");
        // Without a stated length, nothing tells a file that was cut between two samples from a shorter recording.
        QTest::addColumn<bool>("statesLength");
        RecordingFiles counted = brainVisionFiles("INT_32");
        counted["r.vhdr"].replace("NumberOf", "DataPoints=2000\r\nNumberOf");
        const QTemporaryDir folder;
        writeHdf5Eeglab(folder.filePath("r.set"));
        const EdfBuilder edf{.signal = [](int channel, Seconds time) { return 50 * noiseAt(channel, time); },
                             .annotations = {{8, 1, "seizure"}}};
        QTest::newRow("EDF") << RecordingFiles{{"r.edf", edf.bytes()}} << true;
        QTest::newRow("BrainVision") << brainVisionFiles() << false;
        QTest::newRow("BrainVision with its length") << counted << true;
        QTest::newRow("BrainVision as text") << brainVisionTextFiles(false) << true;
        QTest::newRow("BrainVision as text, by channel") << brainVisionTextFiles(true) << true;
        QTest::newRow("V-Amp") << vAmpFiles() << false;
        QTest::newRow("Persyst") << persystFiles() << false;
        QTest::newRow("Nihon Kohden") << nihonKohdenFiles() << true;
        QTest::newRow("Micromed") << micromedFiles() << false;
        QTest::newRow("EPILEPSIAE") << epilepsiaeFiles() << true;
        QTest::newRow("EEGLAB") << eeglabFiles(true) << true;
        QTest::newRow("EEGLAB, packed") << RecordingFiles{{"r.set", packedMatlab(eeglabFiles(true)["r.set"])}} << true;
        QTest::newRow("EEGLAB 7.3") << RecordingFiles{{"r.set", readFile(folder.filePath("r.set"), 1 << 20)}} << true;
        QTest::newRow("EEGLAB with .fdt") << eeglabFiles(false) << true;
        QTest::newRow("PhysioNet") << physioNetFiles() << true;
        QTest::newRow("Kaggle") << kaggleFiles() << true;
    }

    void cutPaddedAndRenamedFilesAreReadRightOrReported()
    {
        QFETCH(RecordingFiles, files);
        QFETCH(bool, statesLength);
        const Reading whole = readingOf(files, file("whole"));
        QCOMPARE(whole.samples.size(), 2U);
        Random random(21);
        int reported = 0;
        for (int round = 0; round < 120; ++round) {
            RecordingFiles damaged = files;
            const QString name = files.keys()[static_cast<qsizetype>(random.below(files.size()))];
            const qsizetype size = files[name].size();
            const auto amount =
                static_cast<qsizetype>(1 + random.below(round % 2 == 0 ? size : std::min<qsizetype>(size, 40)));
            const int harm = round / 2 % 4;
            if (harm < 2) {
                damaged[name].chop(amount);
            } else if (harm == 2) {
                damaged[name] += QByteArray(amount, '\0');
            } else {
                // All of them or one, and beside them another recording that has the old names.
                for (const QString& own : round % 2 == 0 ? files.keys() : QStringList(name))
                    damaged["a" + own.mid(own.startsWith("r.") ? 1 : 0)] = damaged.take(own);
                for (const QString& own : round % 4 == 2 && files.size() < 10 ? files.keys() : QStringList())
                    damaged[own] = isSampleFile(own) ? QByteArray(files[own].size(), '\1') : files[own];
            }
            // A text that ends with a whole line is as sound as one that had no more.
            const QByteArray rest = damaged.value(name);
            if (harm < 2 && !isSampleFile(name) && (rest.endsWith('\n') || rest.endsWith('\r')))
                continue;
            const Reading read = readingOf(damaged, file(QString::number(round)));
            if (read.said != whole.said) {
                ++reported;
                continue;
            }
            const QByteArray what = QString("%1, harm %2 by %3").arg(name).arg(harm).arg(amount).toUtf8();
            QVERIFY2(read.facts == whole.facts, what + ": " + read.facts.toUtf8());
            for (std::size_t channel = 0; channel < 2; ++channel) {
                const std::size_t shared = std::min(read.samples[channel].size(), whole.samples[channel].size());
                QVERIFY2(std::ranges::equal(std::span(read.samples[channel]).first(shared),
                                            std::span(whole.samples[channel]).first(shared)),
                         what);
                QVERIFY2(!statesLength || read.samples[channel].size() == whole.samples[channel].size(), what);
            }
        }
        QVERIFY(reported > 30);
    }

    void theSamplesDecideBetweenTwoCountsOfChannels()
    {
        const Reading whole = readingOf(brainVisionFiles(), file("whole"));
        RecordingFiles fewer = brainVisionFiles();
        fewer["r.vhdr"].replace("NumberOfChannels=2", "NumberOfChannels=1");
        RecordingFiles more = brainVisionFiles();
        more["r.vhdr"] += "Ch3=Cz,,1\r\n";
        RecordingFiles persyst = persystFiles();
        persyst["r.lay"].replace("WaveformCount=2", "WaveformCount=1");
        for (int index = 0; const RecordingFiles& files : {fewer, more, persyst}) {
            const Reading read = readingOf(files, file(QString::number(index++)));
            VERIFY_CONTAINS(read.said, "The samples fit 2");
            QVERIFY(read.samples == whole.samples);
        }
    }

    void tooSmallALengthDropsNothing()
    {
        RecordingFiles files = brainVisionFiles();
        files["r.vhdr"].replace("NumberOf", "DataPoints=200\r\nNumberOf");
        QCOMPARE(opened(files, "r.vhdr")->recordCount(), formatSampleCount);
        VERIFY_CONTAINS(opened(files, "r.vhdr")->warnings().join(' '), "announces 200 samples");
    }

    void samplesOfMoreChannelsAreNotDealtOut()
    {
        RecordingFiles files = eeglabFiles(false);
        const QByteArray two = std::exchange(files["r.fdt"], {});
        for (qsizetype at = 0; at < two.size(); at += 8)
            files["r.fdt"] += two.mid(at, 8) + QByteArray(4, '\0');
        VERIFY_CONTAINS(errorOf([&] { opened(files, "r.set"); }), "it holds 3 channels, and its header describes 2");
    }

    void theHeaderOfAnotherMontageIsRefused()
    {
        RecordingFiles files = brainVisionFiles();
        files["r.eeg"] = vAmpFiles()["r.eeg"];
        VERIFY_CONTAINS(errorOf([&] { opened(files, "r.vhdr"); }), "it holds 3 channels, and its header describes 2");
    }

    void aLengthInSecondsIsComparedToo()
    {
        RecordingFiles files = epilepsiaeFiles();
        files["r.head"] += "duration_in_sec=20\n";
        VERIFY_CONTAINS(opened(files, "r.data")->warnings().join(' '), "a length of 20 s, but its samples last 10 s");
    }

    void aMarkerThatCannotBeReadMovesNowhere()
    {
        for (const auto& [line, marks, said] : {std::tuple("Seizure, focal,201,400,0", "sz 1-3", ""),
                                                {"seizure,201.0,400,0", "sz 1-3", ""},
                                                {"seizure,201,400,0,0", "sz 1-3", ""},
                                                {"seizure,2,201,400,0", "sz 1-3", ""},
                                                {"seizure,201", "sz 1-1", ""},
                                                {"seizure,2o1,400,0", "", "r.vmrk whose time cannot be read"},
                                                {"seizure,201,long,0", "sz 1-1", "length cannot be read"},
                                                {"seizure,4001,400,0", "sz 20-22", "beyond the signal"}}) {
            RecordingFiles files = brainVisionFiles();
            files["r.vmrk"] = QByteArray("[Marker Infos]\nMk1=Comment,") + line + '\n';
            const RecordingPtr recording = opened(files, "r.vhdr");
            QCOMPARE(summaryOf(loadMarks(*recording).marks), marks);
            VERIFY_CONTAINS(recording->warnings().join(' '), said);
        }
    }

    void aCopiedHeaderTakesNoMarkersOfAnotherRecording()
    {
        RecordingFiles files = brainVisionFiles();
        files["s.vhdr"] = files["r.vhdr"];
        files["s.eeg"] = QByteArray(files["r.eeg"].size(), '\1');
        const RecordingPtr copy = opened(files, "s.vhdr");
        QVERIFY(copy->sampleFile()->path.endsWith("s.eeg"));
        QVERIFY(copy->listedAnnotations().empty());
        VERIFY_CONTAINS(copy->warnings().join(' '), "r.vmrk, which belongs to r.eeg");
    }

    void checksumsAreChecked()
    {
        QByteArray packed = packedMatlab(eeglabFiles(true)["r.set"]);
        packed[135 + qFromLittleEndian<qint32>(packed.data() + 132)] ^= 1;
        VERIFY_CONTAINS(errorOf([&] { opened({{"r.set", packed}}, "r.set"); }), "checksum");

        int sum = 0;
        for (int sample = 0; sample < formatSampleCount; ++sample)
            sum += storedValue(0, sample);
        for (const int error : {0, 1}) {
            RecordingFiles files = physioNetFiles();
            files["r.hea"].replace("0 0 C3", QByteArray::number(static_cast<qint16>(sum + error)) + " 0 C3");
            QCOMPARE(opened(files, "r.mat")->warnings().filter("C3 fail the header's checksum").size(), error);
        }
    }

    void aSmallMatlabFileIsReadInPiecesAndCanBeCancelled()
    {
        // 64 million zeros, stored as bytes, are half a gigabyte of doubles.
        constexpr qint32 count = 1 << 26;
        const QByteArray head = QByteArray::fromHex("0e000000 30000004 06000000 08000000 06000000 00000000 05000000 "
                                                    "08000000 02000000 00000002 01000100 78000000 02000000 00000004");
        writeFileAtomically(file("r.mat"),
                            packedMatlab(matrixFiles()["r.mat"].left(128) + head + QByteArray(count, '\0')));
        const MatFile matlab(file("r.mat"), {});
        QCOMPARE(matlab.find("x").count, std::size_t{count});
        const Progress progress;
        std::size_t handed = 0;
        const auto cancel = [&](std::span<const double> piece) {
            handed += piece.size();
            progress.cancel();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, matlab.find("x").readNumbers(cancel, progress));
        QVERIFY(handed > 0 && handed <= 1 << 20);
        QVERIFY_THROWS_EXCEPTION(Cancelled, const MatFile again(file("r.mat"), progress));
    }

    void aMatlabFileCannotOverstateAName()
    {
        const QByteArray level4 =
            QByteArray::fromHex("1e000000 01000000 02000000 00000000 04000000") + QByteArray("val\0abcd", 8);
        for (QByteArray bytes : {physioNetFiles().value("r.mat"), level4}) {
            writeFileAtomically(file("r.mat"), bytes);
            QVERIFY(MatFile(file("r.mat"), {}).find("val").isMatrix());
            // The highest byte of the name's length stands just before it.
            bytes[bytes.indexOf("val") - 1] = 0x70;
            writeFileAtomically(file("r.mat"), bytes);
            VERIFY_CONTAINS(errorOf([&] { const MatFile damaged(file("r.mat"), {}); }), "r.mat");
        }
    }
};

ICTOSCOPE_TEST(DamageTest)
#include "damage_test.moc"
