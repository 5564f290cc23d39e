#include "engine/core/files.h"
#include "engine/marks/marksources.h"
#include "engine/recording/timing.h"
#include "tests/engine/marks/marktexts.h"
#include "tests/support/harness.h"
#include "tests/support/recordingfiles.h"

using namespace ictoscope;
using namespace ictoscope::test;

class TimingTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    RecordingPtr opened(const RecordingFiles& files, const QString& name) const
    {
        writeFiles(files, m_folder->path());
        return Recording::open(file(name));
    }

    static QString startsOf(const std::vector<Segment>& segments)
    {
        QStringList starts;
        for (const Segment& segment : segments)
            starts << QString::number(segment.span.start);
        return starts.join(' ');
    }

private slots:
    void init() { m_folder.emplace(); }

    void oneRuleForEveryFormat_data()
    {
        // What the clock shows at each of ten stored seconds, less that time.
        QTest::addColumn<QList<double>>("lags");
        QTest::addColumn<QString>("starts");
        QTest::addColumn<QString>("warning");
        QTest::newRow("a pause") << QList<double>{0, 0, 0, 0, 0, 60, 60, 60, 60, 60} << "0 65" << "";
        QTest::newRow("set back") << QList<double>{0, 0, 0, 0, 0, -3600, -3600, -3600, -3600, -3600} << "0"
                                  << "set back by 1 h";
        QTest::newRow("set back, then a pause")
            << QList<double>{0, 0, 0, -3600, -3600, -3600, -3590, -3590, -3590, -3590} << "0 16" << "set back";
        QTest::newRow("drift") << QList<double>{0, 4e-4, 8e-4, 12e-4, 16e-4, 20e-4, 24e-4, 28e-4, 32e-4, 36e-4} << "0"
                               << "";
    }

    void oneRuleForEveryFormat()
    {
        QFETCH(QList<double>, lags);
        QFETCH(QString, starts);
        QFETCH(QString, warning);
        RecordingFiles brainVision = brainVisionFiles();
        RecordingFiles persyst = persystFiles();
        brainVision["r.vmrk"] = "[Marker Infos]\nMk0=Comment,here,1601,1,0\n";
        QByteArray times;
        // A sample lasts 1 ms, which the drift exceeds several times.
        EdfBuilder edf{.samplesPerRecord = 1000};
        for (int second = 0; second < 10; ++second) {
            const QDateTime clock =
                QDateTime({2020, 3, 2}, {10, 0}, Qt::UTC).addMSecs(std::llround(1000 * (second + lags[second])));
            brainVision["r.vmrk"] += QString("Mk1=New Segment,,%1,1,0,%2\n")
                                         .arg(200 * second + 1)
                                         .arg(clock.toString("yyyyMMddhhmmsszzz") + "000")
                                         .toUtf8();
            times += QString("%1=%2\n").arg(200 * second).arg(36'000 + second + lags[second], 0, 'f', 4).toUtf8();
            edf.rawAnnotationBytes[second] = QString::asprintf("%+.4f\x14\x14", second + lags[second]).toUtf8() + '\0';
        }
        edf.rawAnnotationBytes[8] += QString::asprintf("%+.4f\x14here\x14", 8 + lags[8]).toUtf8() + '\0';
        persyst["r.lay"]
            .replace("10.11.12", "10.00.00")
            .replace("0=36672\n1000=36737\n", times)
            .replace("1.000,0.000,0,100,onset\n3.000,0.000,0,100,offset", "8,0,0,0,here");
        for (const RecordingPtr& recording :
             {opened(brainVision, "r.vhdr"), opened(persyst, "r.lay"), edf.write(file("r.edf"))}) {
            const Annotations notes = readAnnotations(*recording);
            const QString warnings = (recording->warnings() + notes.warnings).join(' ');
            QCOMPARE(startsOf(recording->segments()), starts);
            VERIFY_CONTAINS(warnings, warning);
            QCOMPARE(warnings.isEmpty(), warning.isEmpty());
            COMPARE_NEAR(notes.entries.at(0).onset, recording->duration() - 2, 1e-3);
        }
    }

    void aTimeOfDayPassesMidnight()
    {
        const Timing timing =
            timingOf({{0, 86'390}, {20, 10}, {30, 3620}}, {.resolution = 1, .isTimeOfDay = true}, 40, 1);
        QCOMPARE(startsOf(timing.segments), "0 3630");
        QVERIFY(timing.warnings.isEmpty());
    }

    void aClockSetBackAcrossMidnightOpensNoGap()
    {
        const Timing timing = timingOf({{0, 1800}, {60, 84'660}}, {.resolution = 1, .isTimeOfDay = true}, 120, 1);
        QCOMPARE(startsOf(timing.segments), "0");
        VERIFY_CONTAINS(timing.warnings.join(' '), "set back by 1 h");
    }

    void stampsThatStandStillMoveNoNote()
    {
        EdfBuilder edf;
        for (int record = 0; record < 10; ++record)
            edf.rawAnnotationBytes[record] = QByteArray("+0\x14\x14\0", 5);
        edf.rawAnnotationBytes[4] += "+4\x14here\x14";
        QCOMPARE(readAnnotations(*edf.write(file("r.edf"))).entries.at(0).onset, 4.0);
    }

    void longDriftIsToldAndAPauseEndsIt()
    {
        const Timing timing =
            timingOf({{0, 0}, {10'000, 10'002}, {20'000, 20'004}, {20'001, 20'065}}, {0.02}, 30'000, 1);
        QCOMPARE(startsOf(timing.segments), "0 20065");
        VERIFY_CONTAINS(timing.warnings.join(' '), "drift apart by up to 4 s");
    }

    void oneWrongStampMakesNoGap()
    {
        for (const Seconds wrong : {0.0, 9000.0})
            QCOMPARE(startsOf(timingOf({{0, 0}, {4, 4}, {5, wrong}, {6, 6}}, {0.01}, 10, 1).segments), "0");
    }

    void aJoinWithoutAClockIsTold()
    {
        for (const char* stamp : {"", "00000000000000000000", "20200302101112000000"}) {
            RecordingFiles files = brainVisionFiles();
            files["r.vmrk"].replace("20200302101217000000", stamp);
            VERIFY_CONTAINS(opened(files, "r.vhdr")->warnings().join(' '), "started anew at 0:00:05");
        }
    }

    void lengthsAndSampleNumbersCountStoredSamples()
    {
        RecordingFiles files = brainVisionFiles();
        files["r.vmrk"].replace("onset,201,1", "seizure,801,400").replace("offset,601,1", "spike,601,400");
        QCOMPARE(summaryOf(loadMarks(*opened(files, "r.vhdr")).marks), "spike 3-5; sz 4-66");
        files["r.vmrk"].replace("seizure", "x").replace("spike", "x");
        for (const char* table : {"onset\tduration\ttrial_type\tsample\n6\t2\tseizure\t1200\n",
                                  "start sample\tend sample\ttype\n1200\t1600\tseizure\n",
                                  "onset\tduration\ttrial_type\tsample\n66\t2\tseizure\t1200\n"}) {
            files["r_events.tsv"] = table;
            QVERIFY2(summaryOf(loadMarks(*opened(files, "r.vhdr")).marks).endsWith("; sz 66-68"), table);
        }
    }

    void startsKeepTheirFractionAndTheirPm()
    {
        const QDateTime evening({2020, 3, 2}, {22, 11, 12, 500}, Qt::UTC);
        RecordingFiles persyst = persystFiles();
        persyst["r.lay"].replace("10.11.12", "10:11:12.5 PM").replace("0=36672\n1000=36737", "0=0\n1000=65");
        QCOMPARE(opened(persyst, "r.lay")->start(), evening);
        RecordingFiles physioNet = physioNetFiles();
        physioNet["r.hea"].replace("200 2000", "200 2000 22:11:12.5 02/03/2020");
        QCOMPARE(opened(physioNet, "r.mat")->start(), evening);
        QCOMPARE(wallClockOf("2020-03-02 22:11:12.5000001+01:00"), evening);
        QCOMPARE(timeOfDayOf("12:30 am"), 1800.0);
    }

    void nihonKohdenNotesGoOnInTheirSecondBlock()
    {
        RecordingFiles files = nihonKohdenFiles();
        QByteArray& log = files["r.LOG"];
        log.replace(0x414, 20, "Electrographic seizu").replace(0x92 + 20 * 22, 2, QByteArray("\0\x08", 2));
        log = log.leftJustified(0x812, '\0') + QByteArray("\2\0", 2) + QByteArray("re onset").leftJustified(20, '\0') +
              QByteArray("0000250000").leftJustified(70, '\0');
        QCOMPARE(opened(files, "r.EEG")->listedAnnotations()[0].text, "Electrographic seizure onset");
        QCOMPARE(summaryOf(loadMarks(*opened(files, "r.EEG")).marks), "sz 1.25-3");
        const QString listed = runCli({"info", file("r.EEG"), "--json"}).out;
        VERIFY_CONTAINS(listed, "\"exactOnset\": 1.25,");
        VERIFY_CONTAINS(listed, "\"onset\": 1,");

        // The ward's clock goes back by an hour before the second note.
        log.replace("(200302101115)", "(200302091115)");
        QCOMPARE(summaryOf(loadMarks(*opened(files, "r.EEG")).marks), "sz 1.25-3");
        VERIFY_CONTAINS(opened(files, "r.EEG")->warnings().join(' '), "clock time does not fit");
    }
};

ICTOSCOPE_TEST(TimingTest)
#include "timing_test.moc"
