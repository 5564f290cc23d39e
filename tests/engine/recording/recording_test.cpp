#include "engine/core/files.h"
#include "engine/core/random.h"
#include "engine/recording/decode.h"
#include "engine/recording/recordreader.h"
#include "tests/support/edfbuilder.h"
#include "tests/support/harness.h"

#include <edflib.h>

using namespace ictoscope;
using namespace ictoscope::test;

class RecordingTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString path() const { return m_folder.filePath("Aufnahme 患者.edf"); }

    RecordingPtr openBytes(const QByteArray& bytes) const
    {
        writeFileAtomically(path(), bytes);
        return Recording::open(path());
    }

    static std::vector<float> samplesOf(const Recording& recording, int channel)
    {
        return readChannels(recording, std::vector{channel}, {0, recording.recordCount()})[0];
    }

    static EdfBuilder ramp()
    {
        return {.samplesPerRecord = 100, .signal = [](int channel, Seconds time) { return time * 10 - channel * 500; }};
    }

private slots:
    void convertsUnitsToMicrovolts_data()
    {
        QTest::addColumn<QByteArray>("unit");
        QTest::addColumn<double>("scale");
        for (const char* micro : {"uV", "UV", "\xb5V", "\xc2\xb5V", "\xce\xbcV", "\x83\xcaV"})
            QTest::newRow(QByteArray(micro).toHex()) << QByteArray(micro) << 1.0;
        QTest::newRow("mV") << QByteArray("mV") << 1e3;
        QTest::newRow("V") << QByteArray("V") << 1e6;
        QTest::newRow("nV") << QByteArray("nV") << 1e-3;
    }

    void convertsUnitsToMicrovolts()
    {
        QFETCH(QByteArray, unit);
        QFETCH(double, scale);
        EdfBuilder edf = ramp();
        edf.unit = unit;
        const auto recording = edf.write(path());
        QCOMPARE(recording->channels()[1].unit, "uV");
        COMPARE_NEAR(samplesOf(*recording, 1)[250] / scale, -475, 1e-4);
    }

    void leavesOtherUnitsUnscaledAndWarns()
    {
        EdfBuilder edf = ramp();
        edf.unit = "";
        const auto recording = edf.write(path());
        COMPARE_NEAR(samplesOf(*recording, 0)[250], 25, 1e-5);
        VERIFY_CONTAINS(recording->warnings().join(' '), "uncalibrated");
    }

    void readsNegativeGainDecimalCommasAndBdfBeyondItsRange()
    {
        EdfBuilder edf{.signal = [](int, Seconds) { return -50000.0; }, .bdf = true};
        edf.physicalMinimum = "3276,8";
        edf.physicalMaximum = "-3276,7";
        COMPARE_NEAR(samplesOf(*edf.write(path()), 0)[7], 50000, 1e-2);
    }

    void keepsAChannelWithoutScaleButMarksItUnusable()
    {
        EdfBuilder edf{.labels = {"-", "-"}};
        edf.physicalMaximum = edf.physicalMinimum;
        const auto recording = edf.write(path());
        QVERIFY(!recording->channels()[0].usable);
        QCOMPARE(recording->channels()[1].name, "-#2");
    }

    void countsRecordsFromTheFileSize()
    {
        const auto recording = openBytes(ramp().bytes().replace(236, 8, "-1      ").chopped(1));
        QCOMPARE(recording->recordCount(), 9);
        QCOMPARE(recording->warnings().size(), 2);
    }

    void refusesWithTheFileAndTheField()
    {
        VERIFY_CONTAINS(errorOf([&] { openBytes(ramp().bytes().left(800)); }), "no whole data record");
        VERIFY_CONTAINS(errorOf([&] { openBytes(QByteArray(2000, 'x')); }), "number of signals");
        VERIFY_CONTAINS(errorOf([&] { openBytes(ramp().bytes().insert(200, ' ')); }), "患者.edf");
        VERIFY_CONTAINS(errorOf([&] { openBytes(ramp().bytes().replace(244, 8, "0       ")); }), "record duration");
        VERIFY_CONTAINS(errorOf([&] { openBytes(ramp().bytes().replace(252, 4, "9999")); }), "limit of 4096");
        VERIFY_CONTAINS(errorOf([&] { openBytes(ramp().bytes().replace(688, 8, "99999999")); }), "record size");
    }

    void findsEveryGap()
    {
        Random random(7);
        for (int round = 0; round < 30; ++round) {
            EdfBuilder edf{.labels = {"Cz"}, .samplesPerRecord = 100, .recordCount = 60};
            for (std::size_t gaps = random.below(12) + 1; gaps > 0; --gaps)
                edf.gapBeforeRecord[1 + static_cast<int>(random.below(59))] = gaps % 2 ? 0.01 : 30;
            const auto recording = edf.write(path());
            QCOMPARE(recording->segments().size(), edf.gapBeforeRecord.size() + 1);
            Seconds lag = 0;
            auto segment = recording->segments().begin();
            for (const auto& [record, gap] : edf.gapBeforeRecord) {
                lag += gap;
                QCOMPARE((++segment)->records.first, record);
                COMPARE_NEAR(segment->span.start, record + lag, 1e-9);
            }
            QVERIFY(readAnnotations(*recording).warnings.isEmpty());
        }
    }

    void selectsWholeRecordsAroundAGap()
    {
        const auto parts = EdfBuilder{.gapBeforeRecord = {{5, 100}}}.write(path())->segmentsIn({3.5, 106});
        QCOMPARE(parts.size(), 2U);
        QCOMPARE(parts[0].records, (RecordRange{3, 2}));
        QCOMPARE(parts[1].span, (Span{105, 106}));
    }

    void countsTimeFromTheFirstSample()
    {
        const auto recording =
            EdfBuilder{.annotations = {{5.25, 2, "Anfall ä"}}, .gapBeforeRecord = {{0, 0.25}}}.write(path());
        QCOMPARE(recording->start().toString("yyyy-MM-dd HH:mm:ss.zzz"), "2020-03-02 10:11:12.250");
        const Annotations annotations = readAnnotations(*recording);
        QCOMPARE(annotations.entries.at(0).onset, 5.0);
        QCOMPARE(annotations.entries.at(0).text, "Anfall ä");
    }

    void readsOddAnnotationListsAndWarnsOfBadOnes()
    {
        EdfBuilder edf;
        edf.rawAnnotationBytes[1] = "+1\x14\x14+1.25\x14shut\x14+2\x14";
        edf.rawAnnotationBytes[2] = QByteArray("+2\x14\x14") + '\0' + "+2,5\x14lost\x14";
        edf.rawAnnotationBytes[3] = "+1\x14\x14";
        const Annotations annotations = readAnnotations(*edf.write(path()));
        QCOMPARE(annotations.entries.size(), 2U);
        QCOMPARE(annotations.entries[1].text, "+2");
        QCOMPARE(annotations.entries[1].onset, 1.25);
        QCOMPARE(annotations.warnings.size(), 2);
    }

    void readsDatesLeniently()
    {
        QVERIFY(!EdfBuilder{.date = "00.00.00"}.write(path())->start().isValid());
        const auto late = EdfBuilder{.recordingField = "Startdate 02-Mar-2090", .date = "02.03.90", .time = "10:11:12"};
        QCOMPARE(late.write(path())->start(), QDateTime({2090, 3, 2}, {10, 11, 12}, Qt::UTC));
    }

    void tellsEegFromOtherSignals()
    {
        for (const char* label : {"EEG Fp1-REF", "POL T3", "G12", "HR1", "ROC3", "LAT1", "AST2"})
            QCOMPARE(channelKindOf(label, "uV"), ChannelKind::Eeg);
        for (const char* label : {"Status", "EKG 1", "ECG", "SaO2", "POL DC01", "EEG LOC-REF", "TRIG", "-"})
            QVERIFY2(channelKindOf(label, "uV") != ChannelKind::Eeg, label);
    }

    void noticesAFileThatWasReplacedCutOrRemoved()
    {
        const auto recording = ramp().write(path());
        writeFileAtomically(path(), ramp().bytes().chopped(10));
        VERIFY_CONTAINS(errorOf([&] { samplesOf(*recording, 0); }), "cut short");
        EdfBuilder{.time = "11.00.00"}.write(path());
        VERIFY_CONTAINS(errorOf([&] { samplesOf(*recording, 0); }), "taken its place");
        QFile::remove(path());
        VERIFY_CONTAINS(errorOf([&] { samplesOf(*recording, 0); }), "relink");
    }

    void noticesAFileThatIsOverwrittenWhileItIsRead()
    {
        EdfBuilder builder{.signal = [](int channel, Seconds time) { return 20 * noiseAt(channel, time); }};
        const auto recording = builder.write(path());
        RecordReader reader(*recording);
        const auto overwrite = [&] {
            QFile file(path());
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(builder.bytes()) > 0);
        };
        builder.recordCount = 20;
        overwrite();
        QCOMPARE(errorOf([&] { reader.load({2, 1}); }) + lossOf(*recording), QString());
        builder.signal = [](int channel, Seconds time) { return 20 * noiseAt(channel, time, 2); };
        overwrite();
        VERIFY_CONTAINS(errorOf([&] { reader.load({3, 1}); }), "taken its place");
        VERIFY_CONTAINS(lossOf(*recording), "taken its place");
    }

    void vectorDecodingMatchesAPlainLoop()
    {
        Random random(1);
        std::vector<std::int16_t> stored(1003);
        for (auto& value : stored)
            value = static_cast<std::int16_t>(random.bits());
        std::vector<float> out(stored.size());
        decodeSamples(reinterpret_cast<const char*>(stored.data()), 2, 0.39, 12000.1, out);
        for (std::size_t i = 0; i < out.size(); ++i)
            COMPARE_NEAR(out[i], 0.39 * stored[i] + 12000.1, 2e-7 * std::abs(out[i]) + 1e-7);
    }

    void agreesWithEdflibOnARealRecording()
    {
        SKIP_WITHOUT_SHARED_DATA();
        const QString file = sharedPath("data/chbmit-23ch/chb01_03.edf");
        const auto header = std::make_unique<edf_hdr_struct>();
        QCOMPARE(edfopen_file_readonly(qPrintable(file), header.get(), EDFLIB_DO_NOT_READ_ANNOTATIONS), 0);
        const std::vector<float> ours = samplesOf(*Recording::open(file), 22);
        std::vector<double> theirs(ours.size());
        QCOMPARE(edfread_physical_samples(header->handle, 22, static_cast<int>(ours.size()), theirs.data()), 12800);
        edfclose_file(header->handle);
        for (std::size_t i = 0; i < ours.size(); ++i)
            COMPARE_NEAR(ours[i], theirs[i], 1e-4);
    }
};

ICTOSCOPE_TEST(RecordingTest)
#include "recording_test.moc"
