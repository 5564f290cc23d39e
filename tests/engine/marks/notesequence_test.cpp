#include "engine/core/files.h"
#include "engine/core/warnings.h"
#include "engine/marks/marksources.h"
#include "engine/marks/notes/annotationmarks.h"
#include "engine/marks/notes/contactnames.h"
#include "engine/marks/notes/notesequence.h"
#include "engine/marks/notes/rereading.h"
#include "engine/marks/seizuretypes.h"
#include "tests/engine/marks/marktexts.h"
#include "tests/support/harness.h"

using namespace ictoscope;
using namespace ictoscope::test;

class NoteSequenceTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// "10 onset|50+1 offset": each note has its time, and perhaps a length.
    static std::vector<Annotation> notesOf(const QString& script)
    {
        std::vector<Annotation> notes;
        for (const QString& note : script.split('|')) {
            const QString time = note.section(' ', 0, 0);
            notes.push_back(
                {time.section('+', 0, 0).toDouble(), time.section('+', 1).toDouble(), note.section(' ', 1)});
        }
        return notes;
    }

    RecordingPtr recordingWith(const QString& script) const
    {
        EdfBuilder builder = nightRecording();
        builder.annotations = notesOf(script);
        return builder.write(m_folder.filePath("night.edf"));
    }

    static QString seizuresAmong(std::vector<Mark> marks)
    {
        std::erase_if(marks, std::not_fn(&Mark::isSeizure));
        return summaryOf(marks);
    }

private slots:
    void theRemarkOfAnEndStaysANote()
    {
        const std::vector<Mark> marks =
            marksFromAnnotations(*recordingWith("100 onset|160 offset with slowing"), {}, {}).marks;
        QCOMPARE(seizuresAmong(marks), "sz 100-160");
        QCOMPARE(marks.back().note, "offset with slowing");
        QVERIFY(meaningOf(labelOf(marks.back())).edge == EventMeaning::Edge::None);
    }

    void aNoteThatStartsWithAnEdgeIsThatEdge()
    {
        for (const auto& [script, seizures] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"100 onset G1-2, XY7|160 offset with postictal slowing", "sz 100-160 @G1,G2"},
                 {"100 ONSET: G1,3 then G2|160 offset with spikes and eyes open", "sz 100-160 @G1,G3"},
                 {"100 EEG onset low voltage fast G3, 20 Hz|160 offset (abrupt)", "sz 100-160 @G3"},
                 {"100 sz onset G1-G3|160 end with suppression", "sz 100-160 @G1,G2,G3"},
                 {"100 Comment/onset|160 Comment/offset", "sz 100-160"},
                 {"100 ESz onset|130 IIC|160 ECSz end", "sz 100-160"},
                 {"100+60 NCSE", "sz 100-160"},
                 {"100 onset G1, no G2 involvement|105 Offset correction|160 offset, postictal slowing",
                  "sz 100-160 @G1"},
                 {"100 onset G1, G2 quiet|160 end - suppression", "sz 100-160 @G1"},
                 {"100 onset picture|105 offset picture|200 onset triphasic waves|300 onset extreme delta brush", ""},
                 {"100 onset of headache|160 offset of headache", ""},
                 {"100 onset: sleep|160 end feeding", ""},
                 {"100 onset LPDs|160 LRDA offset", ""},
                 {"100 onset G1?|160 start IV", ""},
                 {"100+60 seizure burden 10%|200+60 ictal-interictal continuum|300+9 brief potentially ictal rhythmic "
                  "discharges",
                  ""}})
            QCOMPARE(script + (": " + seizuresAmong(loadMarks(*recordingWith(script)).marks)),
                     script + (": " + QString(seizures)));
    }

    void onTheScalpAHyphenMakesAPair()
    {
        const RecordingPtr scalp =
            EdfBuilder{.labels = {"Fp1", "F3", "F4", "F7", "T3", "Cz", "ECG1"}}.write(m_folder.filePath("scalp.edf"));
        QCOMPARE(channelsNamedIn("onset Fp1-F7, F7-T3, F3-F4 and Cz at 3 Hz, ECG1", *scalp),
                 QStringList({"Fp1-F7", "F7-T3", "F3-F4", "Cz"}));
    }
    void readsNotesAsASequence_data()
    {
        QTest::addColumn<QString>("seizures");
        for (const char* script :
             {"100 onset|160 offset",
              "100 EEG onset|160 electrographic end",
              "100 SzOnset|160 SzOffset",
              "100 SZSTART|160 SZEND",
              "100 sz2onset|160 sz2end",
              "100 seizure_onset|160 over",
              "100 Onset G12-13|130 spread|160 END",
              "100 definite onset|160 definite off",
              "100 sz on|160 sz off",
              "100 EEG-Beginn|160 EEG-Ende",
              "100 Anfallsbeginn|120 klinischer Beginn|160 Anfallsende",
              "100 début de la crise|160 fin de la crise",
              "100 inicio de crisis|160 fin de crisis",
              "100 inizio crisi|160 fine crisi",
              "100 begin aanval|160 einde aanval",
              "90 clinical onset|100 EEG onset|160 EEG end|190 clinical end",
              "100 EEG onset|150 clinical end|160 EEG end",
              "70 pt says she feels a seizure coming|100 sz onset|160 sz end|200 patient confused from the sz",
              "100 EEG sz|110 clinical onset|120 ictal spread to the left|160 electrographic end",
              "100 onset|120+20 tonic clonic|160 offset",
              "100+1 sz onset|130+1 patient in seizure|160+1 sz offset",
              "100+60 Seizure|110 clinical onset|160 sz end",
              "100 onset|100 onset|160 offset",
              "100 Siezure onset|160 seizure stopped",
              "100 start|160 sz end",
              "100 seizure onset with head turn|160 seizure is over",
              "100 electrographic start|130 photic end|160 stop",
              "100+60 subclinical",
              "1+298 @SeizuresProcessed(P14)|100+60 Seizure",
              "100 R temporal onset|160 offset"})
            QTest::newRow(script) << "sz 100-160";
        for (const char* script : {"20 sleep onset|60 stimulus onset|62 stimulus offset", "20 REM onset|90 end",
                                   "0 Start|900 End", "0 EEG start|800 EEG end", "20 HV start|200 HV end",
                                   "20 run 2 onset|40 offset", "10 Seizure detection on|50 Seizure detection off",
                                   "10+20 @SeizureDetected(P14)", "10 3 cps spike and wave", "10 subclinical spikes",
                                   "10 possible onset", "10 onset of tremor|30 end of tremor"})
            QTest::newRow(script) << "";
        QTest::newRow("100 sz #1 onset|200 sz #2 onset|230 sz #2 end") << "sz 100-100; sz 200-230";
        QTest::newRow("100 sz onset|160 seizure over, responding|400 sz|460 sz end") << "sz 100-160; sz 400-460";
        QTest::newRow("100 sz onset|400 sz|460 sz end") << "sz 100-100; sz 400-460";
        QTest::newRow("100 sz onset|150 another seizure|190 sz end") << "sz 100-100; sz 150-190";
        QTest::newRow("100 sz onset|140 clinical sz end|170 seizure continues on EEG|200 end") << "sz 100-200";
        for (const char* script :
             {"180 seizure testing start|400 seizure testing end", "170 RN notified of seizure|600 end",
              "100 seizure pads on|900 seizure pads off", "100 seizure observation begins|900 seizure observation ends",
              "10 pt denies seizure|20 r/o seizure|30 last seizure was 2 days ago"})
            QTest::newRow(script) << "";
        QTest::newRow("100 onset|130 offset|140 onset|160 offset") << "sz 100-130; sz 140-160";
        QTest::newRow("100 Seizure, left arm|400 Seizure, right arm") << "sz 100-100; sz 400-400";
        QTest::newRow("100 sz onset|7000 End") << "sz 100-100";
        QTest::newRow("100+60 Focal impaired awareness|300+9 FIA|500+9 FIAS")
            << "sz_foc_ia 100-160; sz_foc_ia 300-309; sz_foc_ia 500-509";
        QTest::newRow("100 onset|130 FBTC|160 offset|300+9 focal aware seizure")
            << "sz_foc_f2b 100-160; sz_foc_a 300-309";
    }
    void readsNotesAsASequence()
    {
        QFETCH(QString, seizures);
        QCOMPARE(seizuresAmong(loadMarks(*recordingWith(QTest::currentDataTag())).marks), seizures);
    }

    void whatLooksLikeAnEdgeIsReportedOnce()
    {
        const auto warningsOf = [&](const QString& script) { return loadMarks(*recordingWith(script)).warnings; };
        VERIFY_CONTAINS(warningsOf("100 LVFA onset").join(' '), "\"LVFA onset\" at 0:01:40");
        VERIFY_CONTAINS(warningsOf("100 offset").join(' '), "\"offset\"");
        QCOMPARE(warningsOf("20 sleep onset|30 photic end|40 lights off|45 A1+A2 OFF|50+9 @SeizuresProcessed"),
                 QStringList());
        const QStringList many = warningsOf(
            "100 event start|200 event start|300 event start|400 event start|500 event start|600 spell onset");
        QCOMPARE(many.size(), 1);
        VERIFY_CONTAINS(many[0], "5 more, such as 0:03:20, 0:05:00, 0:06:40, 0:08:20, \"spell onset\"");
        QCOMPARE(condensed({"a.edf is short.", "b.edf is short."}).size(), 2);
    }

    void theUserSaysWhatATextMeans()
    {
        const QString path = recordingWith("100 Go|160 all quiet|300+9 seizure")->path();
        const CliResult said = runCli(
            {"marks", path, "--meaning", "go=start", "--meaning", "All  Quiet=end", "--meaning", "seizure=note"});
        VERIFY_CONTAINS(said.out, "\n100.00\t60.00\tsz\t");
        QCOMPARE(said.out.count('\n'), 2);
        QCOMPARE(runCli({"marks", path, "--meaning", "go=perhaps"}).exitCode, 2);

        storeLastingMeanings({{"go", NoteMeaning::SeizureStart}, {"all quiet", NoteMeaning::Spike}});
        const LoadedMarks loaded = loadMarks(*Recording::open(path), {{"all quiet", NoteMeaning::SeizureEnd}}, {});
        storeLastingMeanings({});
        QCOMPARE(seizuresAmong(loaded.marks), "sz 100-160; sz 300-309");
        QCOMPARE(loaded.labelCounts.value("Go"), 1);
    }

    void rereadingLeavesTheUsersEdits()
    {
        const RecordingPtr recording = recordingWith("100 Go|160 offset|300+9 seizure");
        const std::vector<Mark> before = marksOfSources(*recording, {}).marks;
        const std::vector<Mark> after =
            marksOfSources(*recording, {{"go", NoteMeaning::SeizureStart}, {"seizure", NoteMeaning::Note}}).marks;
        std::vector<Mark> current = before;
        current.back().duration = 20;
        int conflicts = 0;
        current = withChanges(current, changesOnRereading({}, current, before, after), conflicts);
        sortMarks(current);
        QCOMPARE(seizuresAmong(current), "sz 100-160; sz 300-320");
    }

    void everyMarkComesBackFromItsLabel()
    {
        for (const QString& type : QStringList{"sz", "sz_gen_m_tonicClonic", "onset", "spike", "artefact", "note"})
            for (const char* note : {"", "onset", "offset", "sz end"})
                QCOMPARE(meaningOf(labelOf({.type = type, .note = note})).type, type);
    }

    void typesGoOutAsSzcoreSpellsThem()
    {
        QCOMPARE(szcoreCode("sz_gen_m_tonicclonic"), "sz_gen_m_tonicClonic");
        QCOMPARE(szcoreCode("sz_foc_ua"), "sz_foc_ua_um");
        QCOMPARE(szcoreCode("sz_foc_ia_left"), "sz_foc_ia");
        QCOMPARE(szcoreCode("sz_mine"), "sz");
        for (const QString& offered : seizureSubtypes())
            QCOMPARE(szcoreCode(offered), offered);
    }

    void scoreReadsATableAsMarksDoes()
    {
        writeFileAtomically(m_folder.filePath("ref.tsv"),
                            "onset\tduration\ttrial_type\n120\t0\tonset\n130\tn/a\tclinical onset\n318\t0\toffset\n");
        writeFileAtomically(
            m_folder.filePath("hyp.tsv"),
            "onset\tduration\teventType\trecordingDuration\n5\t9\timpd\t400\n20\t9\tlunch\t400\n120\t198\tsz\t400\n");
        const CliResult scored = runCli({"score", m_folder.filePath("ref.tsv"), m_folder.filePath("hyp.tsv")});
        VERIFY_CONTAINS(scored.out, QRegularExpression("Seconds +198 +0 +0 "));
        VERIFY_CONTAINS(scored.err, "\"lunch\" is unknown");
    }
};

ICTOSCOPE_TEST(NoteSequenceTest)
#include "notesequence_test.moc"
