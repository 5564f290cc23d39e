#include "engine/core/files.h"
#include "engine/marks/marksources.h"
#include "engine/marks/tableimport.h"
#include "tests/engine/marks/marktexts.h"
#include "tests/support/harness.h"

using namespace ictoscope;
using namespace ictoscope::test;

/// Days, time zones, and the lists that other programs write.
class WardTablesTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    RecordingPtr m_recording;

    ImportResult read(const QByteArray& bytes, const QString& name = "log.csv", const ImportChoices& choices = {}) const
    {
        writeFileAtomically(m_folder->filePath(name), bytes);
        return importMarks(readMarkTable(m_folder->filePath(name)), {m_recording.get()}, choices);
    }

    QString seizuresIn(const QByteArray& bytes, const QString& name = "log.csv",
                       const ImportChoices& choices = {}) const
    {
        ImportResult result = read(bytes, name, choices);
        std::erase_if(result.marks[0], std::not_fn(&Mark::isSeizure));
        return result.question ? '?' + result.question->key : result.problem + summaryOf(result.marks[0]);
    }

    void record(const QByteArray& date, const QByteArray& time, int hours)
    {
        EdfBuilder builder = nightRecording();
        std::tie(builder.date, builder.time, builder.recordCount) = std::tuple(date, time, 60 * hours);
        m_recording = builder.write(m_folder->filePath("night.edf"));
    }

private slots:
    void init()
    {
        m_folder.emplace();
        record("14.03.24", "23.30.00", 2);
    }

    void readsAfternoonsAnimalsAndTimesSince1970()
    {
        QCOMPARE(seizuresIn("d1 11:40:00 PM\tSz onset\nd2 12:10:00 am\tSz end\n", "notes.txt"), "sz 600-2400");
        QCOMPARE(seizuresIn("label,onset,stop\nseizure,1710459600.5,1710459642000\n"), "sz 600.5-642");
        QCOMPARE(seizuresIn("Mouse,label,start,stop\nm1,seizure,1,2\nm2,seizure,3,4\n"), "?patient");
    }

    void aLayoutOfCommentsIsItsRecordingsTable()
    {
        writeFileAtomically(m_folder->filePath("night.lay"),
                            "[FileInfo]\nFile=night.edf\nFileType=EDF\n[Comments]\n600,500,41,500,0,65536,Seizure\n");
        QCOMPARE(summaryOf(loadMarks(*m_recording).marks), "sz 600.5-642");
    }

    void readsEachKindOfList_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const auto add = [](const char* name, const char* text) { QTest::newRow(name) << QByteArray(text); };
        add("anywave.mrk",
            "// AnyWave Marker File\nSeizure\t0\t600\t40\t#ff0000\nspike\t-1\t900\t0\nSeizure\t1\t2700\t65\n");
        add("tuh.tse", "version = tse_v1.0.0\n\n0.0 600.0 bckg 1.0\n600.0 640.0 seiz 1.0\n640.0 2700.0 bckg "
                       "1.0\n2700.0 2765.0 seiz 1.0\n");
        add("luna.annot", "# seizure | as "
                          "scored\nclass\tinstance\tchannel\tstart\tstop\tmeta\nseizure\t.\t.\t600\t+40\t."
                          "\nseizure\t2\t.\t2700\t2765\t.\n");
        add("short.annot", "seizure\t600\t640\nseizure\t0+00:45:00\t+65\n");
        add("P_r1_a1.tsv",
            "# Start [s], stop [s], type, comments\n600\t640\tfocal\tHem:R, Orig:Temporal\n2700\t2765\tsubclinical\n");
        add("persyst.txt",
            "600.000,40.000,0,100,Seizure, left\n900.000,0.000,0,100,Eyes open\n2700.000,65.000,0,100,Seizure\n");
        add("natus.txt", "Patient Name:\tX\n\nTime\tDuration\tTitle\nd1 23:40:00\t\tSz onset\nd1 23:40:40\t\tSZ "
                         "END\nd2 00:15:00\t01:05\tSeizure\n");
        add("bare natus.txt", "d1 23:40:00.000  onset\nd1 23:40:40.000  offset\nd2 00:15:00.000\t65\tSeizure\n");
        add("eeglab.txt",
            "number\tlatency\tduration\ttype\n1\t21\t1.3333333333\tseizure\n2\t91\t2.1666666667\tseizure\n");
        add("mne.csv",
            "onset,duration,description\n1970-01-01 00:10:00.000,40.0,seizure\n1970-01-01 00:45:00,65.0,seizure\n");
        add("pandas.csv",
            "start,end,label\n0 days 00:10:00,0 days 00:10:40,seizure\n0 days 00:45:00,0 days 00:46:05,seizure\n");
        add("plus.csv", "start,stop,label\n600,+40,seizure\n2700,+1:05,seizure\n");
        add("stale samples.tsv",
            "onset\tduration\ttrial_type\tsample\tend_sample\n600\t40\tseizure\t7\t9\n2700\t65\tseizure\t30\t31\n");
        add("weekdays.csv", "Wochentag;Uhrzeit;Dauer;Art\nDo;23:40;40;Anfall\nFr;00:15;65;Anfall\n");
    }
    void readsEachKindOfList()
    {
        QFETCH(QByteArray, bytes);
        QCOMPARE(seizuresIn(bytes, QTest::currentDataTag()), "sz 600-640; sz 2700-2765");
    }

    void daysAreCounted()
    {
        record("01.03.20", "10.00.00", 60);
        const QString both = "sz 7200-7260; sz 187200-187260";
        for (const char* table : {"Day,Start,End,Event\n1,12:00:00,12:01:00,sz\n3,14:00:00,14:01:00,sz",
                                  "Tag;Beginn;Dauer;Art\nTag 1;12:00;60;Anfall\nTag 3;14:00;60;Anfall",
                                  "Start,End,Event\nDay 1 12:00:00,12:01:00,sz\nD3 2:00 PM,D3 2:01 PM,sz",
                                  "Study day,Time,Duration,Event\n0.0,12:00,60,sz\n2.0,14:00,60,sz",
                                  "Start,Duration,Event\nSun 12:00,60,sz\nTuesday 14:00,60,sz",
                                  "Day,Start,Duration,Event\n8,12:00:00,60,sz\n10,14:00:00,60,sz"})
            QCOMPARE(seizuresIn(table), both);
        const QByteArray pastMidnight =
            "Datum;Uhrzeit;Dauer;Typ\n02.03.2020;23:00;60;Anfall\n;02:00;60;Anfall\n;03:00;60;Anfall";
        QCOMPARE(seizuresIn(pastMidnight), "sz 133200-133260; sz 144000-144060; sz 147600-147660");
        VERIFY_CONTAINS(read(pastMidnight).warnings.join(' '), "placed on 2020-03-03");
        const QByteArray later = "Day,Start,Duration,Event\n5,12:00:00,60,sz";
        QCOMPARE(seizuresIn(later), "?start-day");
        QCOMPARE(seizuresIn(later, "log.csv", {{{"start-day", "4"}}}), "sz 93600-93660");
    }

    void offsetsFromUtcSpanAChangeOfSummerTime()
    {
        record("26.10.24", "22.00.00", 10);
        QCOMPARE(seizuresIn("start,end,event\n2024-10-27T02:30:00+02:00,2024-10-27T02:31:00+02:00,sz\n2024-10-27T02:30:"
                            "00+01:00,2024-10-27T02:31:00+01:00,sz"),
                 "sz 16200-16260; sz 19800-19860");
        QCOMPARE(seizuresIn("start,end,event\n2024-10-27 02:59:30 CEST,2024-10-27 02:00:30 CET,sz"), "sz 17970-18030");
        VERIFY_CONTAINS(read("start,duration,event\n2024-10-27 04:00:00,60,sz").warnings.join(' '), "Summer time");
        QCOMPARE(read("start,duration,event\n2024-10-27 01:00:00,60,sz").warnings, QStringList());
    }

    void rowsOfOneSeizureAreJoined()
    {
        for (const char* table :
             {"second,seizure\n2,0\n3,0\n4,1\n5,1\n6,1\n7,1\n8,0", "time,label\n0,0.0\n2,0.0\n4,1.0\n6,1.0\n8,0.0",
              "onset,label\n0,bckg\n2,bckg\n4,seiz\n6,seiz\n8,bckg", "time,event\n4,sz\n5,sz\n6,sz\n7,sz",
              "start,end,class\n2,4,no seizure\n4,6,seizure\n6,8,seizure\n8,10,no seizure"})
            QCOMPARE(seizuresIn(table), "sz 4-8");
        QCOMPARE(seizuresIn("time,event\n100,sz\n160,sz\n220,sz\n280,sz"),
                 "sz 100-100; sz 160-160; sz 220-220; sz 280-280");
        QCOMPARE(seizuresIn("channel,start_time,stop_time,label\nG1,603,640,fnsz\nG2,600,642,fnsz\nG1,640,650,gnsz\nG3,"
                            "700,710,fnsz"),
                 "sz_foc 600-650 @G2,G1; sz_foc 700-710 @G3");
    }

    void nothingAboutTimeIsPassedOver()
    {
        VERIFY_CONTAINS(seizuresIn("start,stop,label\n10,40,sz\n600,40,sz\n2700,65,sz"), "holds lengths");
        VERIFY_CONTAINS(seizuresIn("start,end,label\n600000,640000,sz"), "No row can be read");
        VERIFY_CONTAINS(read("start,end,duration,label\n600,640,90,sz").warnings.join(' '), "does not agree");
        VERIFY_CONTAINS(read("start,duration,label\n600,2 min,sz\n900,3,sz").warnings.join(' '), "read as seconds");
        VERIFY_CONTAINS(read("start,end,label\n600,640,staring\n900,990,GTC").warnings.join(' '), "\"staring\"");
        QCOMPARE(seizuresIn("start,duration,event,Epileptic?\n600,60,seizure,no"), "");
        VERIFY_CONTAINS(read("start (ms),duration,label\n600000,40,sz").warnings.join(' '), "names no unit");
    }

    void columnsAreProposedOnlyWhereTheyAreSafe()
    {
        using enum ColumnRole;
        QCOMPARE(read("1,600,640,sz\n2,2700,2765,sz").layout.roles, (std::vector{Ignored, Start, End, Label}));
        QCOMPARE(read("sz,0,10,40\nsz,0,2700,65").layout.roles, (std::vector{Label, Ignored, Start, Duration}));
        QVERIFY(!read("sz,3,600,40\nsz,7,2700,65").layout.hasStart());
    }

    void aLabelFileBesideIsReadOrNamed()
    {
        writeFileAtomically(m_folder->filePath("night.tse_bi"), "version = tse_v1.0.0\n\n600 640 seiz 1.0\n");
        for (const char* name : {"night.mrk", "night_annotations.xlsx", "night2.csv", "night_channels.tsv"})
            writeFileAtomically(m_folder->filePath(name), "x");
        const LoadedMarks loaded = loadMarks(*m_recording);
        QCOMPARE(summaryOf(loaded.marks), "sz 600-640");
        QCOMPARE(loaded.warnings.size(), 2);
        QVERIFY(loaded.warnings[0].startsWith("night.mrk") && loaded.warnings[1].startsWith("night_annotations.xlsx"));
    }
};

ICTOSCOPE_TEST(WardTablesTest)
#include "wardtables_test.moc"
