#include "engine/core/files.h"
#include "engine/marks/eventstable.h"
#include "engine/marks/markfile.h"
#include "engine/marks/marksources.h"
#include "engine/marks/tableimport.h"
#include "tests/engine/marks/marktexts.h"
#include "tests/support/harness.h"

using namespace ictoscope;
using namespace ictoscope::test;

class MarkSourcesTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;

    QString put(const QString& name, const QByteArray& bytes) const
    {
        writeFileAtomically(m_folder->filePath(name), bytes);
        return m_folder->filePath(name);
    }

    RecordingPtr night(const std::vector<Annotation>& annotations = {}, const QString& name = "pn06-1.edf") const
    {
        EdfBuilder builder = nightRecording();
        builder.annotations = annotations;
        return builder.write(m_folder->filePath(name));
    }

private slots:
    void init() { m_folder = std::make_unique<QTemporaryDir>(); }

    void annotationsBecomeMarks()
    {
        const RecordingPtr recording = night({{5, 0, "Eyes closed"},
                                              {70, 0, "Spike@@G2"},
                                              {130, 9, "Seizure@@G1"},
                                              {130, 9, "Seizure@@G3"},
                                              {200, 0, "EEG seizure onset"},
                                              {205, 0, "Clinical seizure onset"},
                                              {260, 0, "Seizure end"},
                                              {320, 4, "artifact@@nowhere"},
                                              {400, 0, "no seizure"},
                                              {900, 0, "sz onset"}});
        const LoadedMarks loaded = loadMarks(*recording);
        QCOMPARE(summaryOf(loaded.marks), "note 5-5; spike 70-70 @G2; sz 130-139 @G1,G3; sz 200-260; onset 205-205; "
                                          "artefact 320-324; note 400-400; sz 900-900");
        QCOMPARE(loaded.warnings.size(), 1);
        VERIFY_CONTAINS(loaded.warnings[0], "0:15:00 has no end");
        QVERIFY(!loaded.labelled);
        QVERIFY(loaded.marks == loadMarks(*recording).marks);
    }

    void readsEachNeighbour_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("pn06-1_events.tsv") << QByteArray("onset\tduration\teventType\n600\t40\tsz\n");
        QTest::newRow("pn06-1.csv_bi") << QByteArray(
            "# bname = x\nchannel,start_time,stop_time,label\nTERM,0,600,bckg\nTERM,600,640,seiz\n");
        // A note with the rate of 2 Hz, a skip of 1200 samples, a start, and an end 80 samples later.
        QTest::newRow("pn06-1.edf.seizures") << QByteArray::fromHex("005815fc") + "## time resolution: 2" +
                                                    QByteArray::fromHex("0000ec0000b004008050840000");
        QTest::newRow("pn06-summary.txt") << QByteArray("File Name: other.edf\nNumber of Seizures in File: 1\nSeizure "
                                                        "Start Time: 1 seconds\nSeizure End Time: 9 seconds\n"
                                                        "File Name: pn06-1.edf\nFile Start Time: 23:30:00\nSeizure 1 "
                                                        "Start Time:  600 seconds\nSeizure 1 End Time: 640 seconds\n");
        QTest::newRow("Seizures-list-PN06.txt")
            << QByteArray("Seizure n 1\nFile name: PNO6-1.edf\nRegistration start time: 23.30.00\n"
                          "Seizure start time: 23.40.00 (CLINICAL); 23.40.09\nSeizure end time: 23:40.40\n");
    }
    void readsEachNeighbour()
    {
        QFETCH(QByteArray, bytes);
        put(QTest::currentDataTag(), bytes);
        const LoadedMarks loaded = loadMarks(*night());
        QCOMPARE(summaryOf(loaded.marks), "sz 600-640");
        QVERIFY(loaded.labelled);
        QVERIFY(!loadMarks(*night({}, "unlisted.edf")).labelled);
    }

    void oneSeizureFromTwoSourcesCountsOnce()
    {
        put("sub-1_events.tsv", "onset\tduration\ttrial_type\n600\t40\tseizure\n");
        const LoadedMarks loaded = loadMarks(*night({{603, 40, "sz_foc@@G1"}, {2000, 5, "seizure"}}, "sub-1_ieeg.edf"));
        QCOMPARE(summaryOf(loaded.marks), "sz_foc 600-640 @G1; sz 2000-2005");
        VERIFY_CONTAINS(loaded.warnings.join(' '), "different times");
    }

    void theMarksFileStandsAlone()
    {
        const RecordingPtr recording = night({{10, 5, "seizure"}});
        writeMarksFile(m_folder->filePath("pn06-1.marks.json"), {{.id = "a", .onset = 50, .duration = 5}});
        QCOMPARE(summaryOf(loadMarks(*recording).marks), "sz 50-55");
    }

    void aSeizureThatCannotBeReadIsNeverBackground()
    {
        const RecordingPtr recording = night({{10, 5, "spike"}});
        const QString table = put("pn06-1_events.tsv", "onset\tduration\teventType\n1\t2\tsz\nlater\t40\tsz\n");
        VERIFY_CONTAINS(errorOf([&] { loadMarks(*recording); }), "Line 3");
        const LoadedMarks lenient = loadMarksLeniently(*recording);
        QCOMPARE(summaryOf(lenient.marks), "spike 10-15");
        VERIFY_CONTAINS(lenient.warnings.join(' '), "pn06-1_events.tsv");

        QFile::remove(table);
        put("summary.txt", "File Name: pn06-1.edf\nNumber of Seizures in File: 1\n");
        VERIFY_CONTAINS(errorOf([&] { loadMarks(*recording); }), "no start time");
    }

    void attachesAnAnnotationFileByItsStart()
    {
        const EdfBuilder builder{.labels = {},
                                 .recordCount = 3,
                                 .date = "14.03.24",
                                 .time = "23.29.00",
                                 .annotations = {{1, 0, "too early"}, {2.25, 100, "seizure@@G2"}}};
        const ImportResult result = importMarks(readMarkTable(put("scoring.edf", builder.bytes())), {night().get()});
        QCOMPARE(summaryOf(result.marks[0]), "sz 0-42.25 @G2");
        QCOMPARE(result.skipped.size(), 1U);
    }

    void writesAndReadsTheEventsTable()
    {
        EventsTable table = eventsTableOf(*night());
        const QByteArray header = "onset\tduration\teventType\tconfidence\tchannels\tdateTime\trecordingDuration";
        QCOMPARE(eventsTableBytes(table), header + "\n0.00\t7200.00\tbckg\tn/a\tn/a\t2024-03-14 23:30:00\t7200.00\n");
        QVERIFY(readEventsTable(put("a.tsv", eventsTableBytes(table))) == table);

        table.hasAlarmColumn = true;
        table.rows = {{{1.25, 9.5}, "sz_foc_ia", 0.75, {"G1", "G2#2"}, 3.501}};
        QCOMPARE(eventsTableBytes(table),
                 header + "\talarm\n1.25\t8.25\tsz_foc_ia\t0.75\tG1,G2#2\t2024-03-14 23:30:00\t7200.00\t3.51\n");
        table.rows[0].alarm = 3.5;
        QVERIFY(readEventsTable(put("a.tsv", eventsTableBytes(table))) == table);
        VERIFY_CONTAINS(errorOf([&] { readEventsTable(put("b.tsv", header + "\nx\t1\tsz\n")); }), "line 2");
        VERIFY_CONTAINS(errorOf([&] { readEventsTable(put("b.tsv", header + "\n1\t1\tfocal\n")); }),
                        "\"focal\" is unknown");
        VERIFY_CONTAINS(errorOf([&] { readEventsTable(put("b.tsv", "a\tb\n")); }), "not an events table");
    }
};

ICTOSCOPE_TEST(MarkSourcesTest)
#include "marksources_test.moc"
