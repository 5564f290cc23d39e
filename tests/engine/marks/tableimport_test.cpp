#include "engine/core/files.h"
#include "engine/core/random.h"
#include "engine/marks/markscsv.h"
#include "engine/marks/tableimport.h"
#include "tests/engine/marks/marktexts.h"
#include "tests/support/harness.h"

#include <QStringEncoder>

using namespace ictoscope;
using namespace ictoscope::test;

class TableImportTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    RecordingPtr m_night = nightRecording().write(m_folder.filePath("night.edf"));
    const QString m_both = "sz 600.5-642; sz 2700-2765";

    ImportResult read(const QByteArray& bytes, const ImportChoices& choices = {},
                      const std::vector<const Recording*>& recordings = {}) const
    {
        writeFileAtomically(m_folder.filePath("log.csv"), bytes);
        return importMarks(readMarkTable(m_folder.filePath("log.csv")),
                           recordings.empty() ? std::vector{m_night.get()} : recordings, choices);
    }

    QString marksIn(const QByteArray& bytes, const ImportChoices& choices = {}) const
    {
        const ImportResult result = read(bytes, choices);
        return result.question ? '?' + result.question->key : result.problem + summaryOf(result.marks[0]);
    }

private slots:
    void readsOrdinaryLogs_data()
    {
        QTest::addColumn<QString>("text");
        const auto add = [](const char* name, const char* text) { QTest::newRow(name) << QString(text); };
        add("clean", "onset,duration,label\n600.5,41.5,seizure\n2700,65,seizure\n");
        add("German",
            "Station 4;;\r\n;;\r\nAnfallsbeginn;Anfallsende;Anfallsart\r\n600,5;642;fokal\r\n2700;2765;übrige\r\n");
        add("German clock",
            "Datum;Uhrzeit;Dauer (s);Ereignis\n14.03.2024;23:40:00,5;41,5;Anfall\n15.03.24;0.15 Uhr;65;Krampfanfall");
        add("French", "Début|Durée|Type\n600,5|41,5|crise\n2700|65|Crise focale");
        add("declared separator", "sep=;\nStart;End;Event\n600.5;642;sz\n2700;2765;SZ");
        add("old Mac line ends", "START\tSTOP\tTYPE\r600.5\t642\tSeizure\r\r2700\t2765\tSeizure\r");
        add("blanks", "start  end  label\n600.5  642  seizure\n2700   2765 seizure");
        add("milliseconds and minutes",
            "Onset (ms),Length (min),Type\n600500,0.69166666667,sz\n2700000,1.08333333333,sz");
        add("units in cells", "Start,Duration,Type\n10 min 0.5 s,41.5 s,sz\n45min,1 min 5 s,sz");
        add("past midnight", "From,To,Event\n23:40:00.5,23:40:42,seizure\n24:15:00,00:16:05,seizure");
        add("twelve hours", "Start,End,Event\n11:40:00.5 p.m.,11:40:42 PM,seizure\n12:15 AM,12:16:05am,seizure");
        add("month names",
            "Start,End,Type\n14 Mar 2024 23:40:00.5,23:40:42,sz\n\"March 15, 2024 0:15\",15. März 2024 00:16:05,sz");
        add("ISO", "timestamp,duration,type\n2024-03-14T23:40:00.500,41.5,sz\n2024-03-15T00:15:00+01:00,0:01:05,sz");
        add("month first", "Date,Time,Duration,Type\n3/14/24,23:40:00.5,41.5,sz\n3/15/24,00:15:00,1:05,sz");
        add("serial dates", "Start,Duration,Type\n45365.98611689815,41.5,sz\n45366.01041666666,65,sz");
        add("elapsed by header", "Elapsed time,Duration,Type\n00:10:00.5,41.5,sz\n00:45:00,65,sz");
        add("minutes and seconds", "Start (mm:ss),End (mm:ss),Type\n10:00.5,10:42,sz\n45:00,46:05,sz");
        add("parts", "Start h,Start min,Start s,End h,End min,End s,Type\n23,40,0.5,23,40,42,sz\n0,15,0,0,16,5,sz");
        add("pairs", "time,annotation\n600.5,Anfallsbeginn\n642,Anfallsende\n2700,SZ onset\n2765,end");
        add("thousands", "start,end,type\n600.5,642,sz\n\"2,700\",\"2,765.0\",sz");
        add("file left blank", "File,Start,End,Type\nx.edf,1,9,sz\nC:\\eeg\\NIGHT.EDF,600.5,642,sz\n,2700,2765,sz");
        add("semicolons in notes", "start,end,type,note\n600.5,642,sz,left; brief\n2700,2765,sz,right; long");
        add("commas in titles", "Ward 4, bed 2\nMarch, 2024\nstart;end;type\n600,5;642;sz\n2700,0;2765;sz");
        add("header repeated", "start,end,type\n600.5,642,sz\nstart,end,type\n2700,2765,sz");
        add("comma in the last text",
            "start,end,type\n600.5,642,seizure, no motor signs\n2700,2765,seizure with postictal sleep");
        add("two starts that agree",
            "Start (s),Start (clock),Duration,Type\n600.5,23:40:00.5,41.5,sz\n2700,00:15:00,65,sz");
    }
    void readsOrdinaryLogs()
    {
        QFETCH(QString, text);
        QCOMPARE(marksIn(text.toUtf8()), m_both);
        QVERIFY(read(text.toUtf8()).skipped.empty());
    }

    void aBareUnitBesideTheTimeDoesNotMoveTheOnset()
    {
        for (const char* table : {"Time,Min,Type\n11:40 PM,2,seizure", "Uhrzeit;Minuten;Art\n23:40:00;2;Anfall",
                                  "Start,Mins,Type\n600,2,seizure", "Time,Min,Sec,Type\n11:40 PM,2,0,seizure"}) {
            QCOMPARE(marksIn(table), "sz 600-600");
            VERIFY_CONTAINS(read(table).warnings.join(' '), QRegularExpression("\"Min\\w*\" is not used"));
        }
        using enum ColumnRole;
        QCOMPARE(marksIn("Time,Min,Type\n11:40 PM,2,seizure", {.roles = {{Start, Duration, Label}}}), "sz 600-720");
        QCOMPARE(marksIn("Date,Min,Sec,Duration,Type\n2024-03-14,10,0,120,seizure"), "sz 600-720");
    }

    void readsEveryEncoding()
    {
        const QString text = "Beginn;Ende;Art;Bemerkung\n600,5;642;Anfall;Zähne – fest\n";
        using enum QStringConverter::Encoding;
        for (const auto encoding : {Utf8, Utf16LE, Utf16BE, Utf32LE, Utf32BE})
            for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom})
                QCOMPARE(read(QStringEncoder(encoding, flag)(text)).marks[0].at(0).note, "Zähne – fest");
        const ImportResult legacy = read("Beginn;Ende;Art;Bemerkung\n600,5;642;Anfall;Z\xe4hne \x96 fest\n");
        QCOMPARE(legacy.marks[0].at(0).note, "Zähne – fest");
        VERIFY_CONTAINS(legacy.notices.join(' '), "Windows-1252");
    }

    void tellsSeizuresFromOtherRows_data()
    {
        QTest::addColumn<QString>("type");
        for (const char* label :
             {"No seizure", "interictal", "kein Anfall", "anfallsfrei", "seizure-free", "post-ictal",
              "non-epileptic seizure", "possible seizure", "Seizure?", "eyes closed", "not a seizure",
              "no obvious seizure", "No further events or seizures", "false seizure detection",
              "Seizure button pressed accidentally", "peri-ictal", "seizure did not occur"})
            QTest::newRow(label) << "note";
        for (const char* label : {"Sz #2", "seizure, no clinical signs", "Ictal pattern", "tonic-clonic", "GTCS",
                                  "non-convulsive seizure", "seizure without motor signs", "Seizure No. 2"})
            QTest::newRow(label) << "sz";
        QTest::newRow("cpsz") << "sz_foc_ia";
        QTest::newRow("Muskelartefakt") << "artefact";
        QTest::newRow("interictal spikes") << "spike";
    }
    void tellsSeizuresFromOtherRows()
    {
        QFETCH(QString, type);
        QCOMPARE(marksIn(QByteArray("start;end;label\n10;20;") + QTest::currentDataTag()), type + " 10-20");
    }

    void aLogOfSeizuresStillHonoursNo()
    {
        QCOMPARE(marksIn("Seizure start,Seizure end,Comment\n1,9,postictal sleep\n20,29,no seizure"),
                 "sz 1-9; note 20-29");
        QCOMPARE(marksIn("Start,End,Seizure\n1,9,yes\n20,29,no"), "sz 1-9; note 20-29");
        for (const char* table :
             {"Start,End,Seizure type\n1,9,focal\n20,29,none", "Start,End,Comment\n1,9,left arm\n20,29,no seizure",
              "Start,End,Type,Confirmed\n1,9,sz,yes\n20,29,sz,no",
              "Start,End,Type,Comment\n1,9,sz,no postictal sleep\n20,29,sz,false alarm"})
            QCOMPARE(marksIn(table), "sz 1-9; note 20-29");
        QCOMPARE(marksIn("Time,Event\n60,Seizure onset\n70,Clonic phase of seizure\n90,Seizure end"),
                 "sz 60-90; note 70-70");
        VERIFY_CONTAINS(read("Start,End\n1,9").warnings.join(' '), "taken as seizures");
    }

    void asksWhereTheTableIsAmbiguous_data()
    {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("answer");
        QTest::addColumn<QString>("marks");
        const auto add = [](const char* key, const char* table, const char* answer, const char* marks) {
            QTest::newRow(key) << QByteArray(table) << answer << marks;
        };
        add("times", "Start,End,Type\n00:10:00,00:11:00,sz", "clock", "sz 2400-2460");
        add("short-times", "Elapsed,Duration,Type\n01:30,10,sz", "hh:mm", "sz 5400-5410");
        add("numbers", "Start,End,Type\n2340,2342,sz", "clock", "sz 600-720");
        add("decimal", "Start;Duration;Type\n2.700;65;sz", "comma", "sz 2700-2765");
        add("start-column", "EEG onset,Clinical onset,End,Type\n10,15,50,sz", "2", "sz 15-50");
        add("patient", "Patient,Start,End,Type\nA,1,9,sz\nB,20,29,sz", "B", "sz 20-29");
    }
    void asksWhereTheTableIsAmbiguous()
    {
        QFETCH(QByteArray, table);
        QFETCH(QString, answer);
        QFETCH(QString, marks);
        const QString key = QTest::currentDataTag();
        QCOMPARE(marksIn(table), '?' + key);
        QCOMPARE(marksIn(table, {{{key, answer}}}), marks);
        VERIFY_CONTAINS(errorOf([&] { read(table, {{{key, "neither"}}}); }), "neither");
    }

    void asksForTheDayAndTheOrderOfDates()
    {
        EdfBuilder builder = nightRecording();
        builder.date = "03.04.24";
        builder.recordCount = 50 * 60;
        const RecordingPtr days = builder.write(m_folder.filePath("days.edf"));
        const QByteArray table = "Clock time,Duration,Type\n01:30:00,10,sz\n00:30:00,10,sz";
        QCOMPARE(read(table, {}, {days.get()}).question->key, "day");
        QCOMPARE(summaryOf(read(table, {{{"day", "1"}}}, {days.get()}).marks[0]), "sz 7200-7210; sz 90000-90010");

        builder.date = "04.03.24";
        const RecordingPtr march = builder.write(m_folder.filePath("march.edf"));
        const QByteArray dated = "Start,Duration,Type\n3/4/2024 23:31:00,10,sz";
        QCOMPARE(read(dated, {}, {march.get(), days.get()}).question->key, "dates");
        const ImportResult settled = read(dated, {}, {march.get()});
        QCOMPARE(summaryOf(settled.marks[0]), "sz 60-70");
        VERIFY_CONTAINS(settled.notices.join(' '), "Month before day");
    }

    void sharesRowsAmongRecordings()
    {
        EdfBuilder builder = nightRecording();
        builder.date = "15.03.24";
        builder.time = "08.00.00";
        const RecordingPtr morning = builder.write(m_folder.filePath("morning.edf"));
        const std::vector both{m_night.get(), morning.get()};
        for (const char* table : {"Start,Duration,Type\n23:31:00,5,sz\n08:02:00,6,sz",
                                  "File,Start,Duration,Type\nnight,60,5,sz\nmorning.edf,120,6,sz"}) {
            const ImportResult result = read(table, {}, both);
            QCOMPARE(summaryOf(result.marks[0]) + " | " + summaryOf(result.marks[1]), "sz 60-65 | sz 120-126");
        }
        QCOMPARE(read("Start,Duration,Type\n60,5,sz", {}, both).question->key, "recording");
        QCOMPARE(summaryOf(read("Start,Duration,Type\n60,5,sz", {{{"recording", "1"}}}, both).marks[1]), "sz 60-65");
    }

    void reportsEverySkippedRow()
    {
        const ImportResult result =
            read("onset,end,type\n1,9,sz\n\nsoon,9,sz\n9000,9010,sz\n50,40,sz\n,5,sz\n60,5,70,sz\n7190,7300,sz");
        QCOMPARE(summaryOf(result.marks[0]), "sz 1-9; sz 7190-7200");
        QList<int> lines;
        std::ranges::transform(result.skipped, std::back_inserter(lines), &SkippedRow::line);
        QCOMPARE(lines, QList({4, 5, 6, 7, 8}));
        VERIFY_CONTAINS(result.skipped[0].text(), "\"soon\"");
        VERIFY_CONTAINS(result.warnings.join(' '), "Line 9");
    }

    void aTableOfNothingButFaultsIsAProblem()
    {
        for (const char* table :
             {"start,end\n600,5,642,0", "start,end,type\n50,40,sz", "start,duration,type\n5,1e30,sz"})
            VERIFY_CONTAINS(marksIn(table), "No row can be read");
        QCOMPARE(marksIn("Start,End,Type\n0.98611,0.98660,sz"), "?numbers");
    }

    void aContactOfABipolarChannelIsKept()
    {
        const RecordingPtr bipolar = EdfBuilder{.labels = {"FP1-F7", "F7-T7"}}.write(m_folder.filePath("bipolar.edf"));
        QCOMPARE(summaryOf(read("start,end,type,channel\n1,5,sz,T3", {}, {bipolar.get()}).marks[0]), "sz 1-5 @T3");
    }

    void columnsCanBeAssigned()
    {
        using enum ColumnRole;
        VERIFY_CONTAINS(marksIn("10,30,seizure"), "No header");
        QCOMPARE(read("10,30,seizure").layout.roles, (std::vector{Start, End, Label}));
        QCOMPARE(marksIn("10,30,seizure", {{}, std::vector{Start, Duration, Label}}), "sz 10-40");
        QCOMPARE(marksIn("начало;конец\n10;30", {{}, std::vector{Start, End}}), "sz 10-30");
        VERIFY_CONTAINS(marksIn("who,comment\nA,two seizures"), "No column");
    }

    void channelsTakeTheRecordingsNames()
    {
        const ImportResult result = read(
            "channel,start_time,stop_time,label\ng1,1,9,seiz\nEEG G3-Ref,1,9,seiz\nTERM,20,29,seiz\nX9,40,49,seiz");
        QCOMPARE(summaryOf(result.marks[0]), "sz 1-9 @G1,G3; sz 20-29; sz 40-49");
        QCOMPARE(result.marks[0][2].note, "X9");
        VERIFY_CONTAINS(result.warnings.join(' '), "X9");
    }

    void refusesWhatIsNoTable()
    {
        VERIFY_CONTAINS(errorOf([&] { read(""); }), "is empty");
        VERIFY_CONTAINS(errorOf([&] { read("start,note\n1,\"open\n2,b"); }), "line 2");
        VERIFY_CONTAINS(errorOf([&] { read("\xd0\xcf\x11\xe0...."); }), "xlsx");
        VERIFY_CONTAINS(errorOf([&] { read(QByteArray("a,").repeated(5000)); }), "columns");
    }

    void csvComesBackWhole()
    {
        const QStringList pieces{"=1+1", "-",  "@x",  "+",    "'",  "\"", ",",          ";",           "\n",   "\t",
                                 " ",    "\\", "n/a", "患者", "😀", "# ", "no seizure", "Seizure end", "2,700"};
        Random random(7);
        const auto text = [&](std::size_t least) {
            QString result;
            for (std::size_t count = least + random.below(4); count > 0; --count)
                result += pieces[static_cast<qsizetype>(random.below(pieces.size()))];
            return result;
        };
        for (int round = 0; round < 60; ++round) {
            std::vector<Mark> marks(1 + random.below(6));
            for (Mark& mark : marks)
                mark = {.onset = random.below(2) ? random.uniform(0, 7000)
                                                 : static_cast<double>(random.below(7'000'000)) / 1000,
                        .duration = random.below(3) ? random.uniform(0, 100) : 0,
                        .type = random.below(2) ? "sz_foc" : text(0) + 'x',
                        .channels = random.below(2) ? QStringList{text(1), "G1"} : QStringList(),
                        .note = text(0),
                        .author = text(0),
                        .origin = static_cast<Mark::Origin>(random.below(3)),
                        .source = text(0)};
            sortMarks(marks);
            const QByteArray csv = marksCsvBytes({{"night.edf", m_night->start(), marks}});
            QVERIFY2(read(csv).marks[0] == marks, csv.constData());
            for (const TableRow& row : splitTable(decodeText(csv).text, {}).rows)
                for (const QString& cell : row.cells)
                    QVERIFY2(!cell.contains(QRegularExpression("^\\s*[-=+@]")), qPrintable(cell));
        }
    }
};

ICTOSCOPE_TEST(TableImportTest)
#include "tableimport_test.moc"
