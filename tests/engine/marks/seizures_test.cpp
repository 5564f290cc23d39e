#include "engine/core/files.h"
#include "engine/detection/training/trainingspans.h"
#include "engine/evaluation/evaluation.h"
#include "engine/marks/clip.h"
#include "engine/marks/eventstable.h"
#include "engine/marks/markfile.h"
#include "engine/marks/tableimport.h"
#include "engine/report/report.h"
#include "engine/study/readermarks.h"
#include "engine/study/trainingplan.h"
#include "tests/support/harness.h"
#include "tests/support/recordingfiles.h"
#include "tests/support/syntheticpatient.h"
#include "tests/support/ward.h"

using namespace ictoscope;
using namespace ictoscope::test;

/// One seizure counts once, whatever holds it.
class SeizuresTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    Patient patient() const
    {
        QStringList warnings;
        return openPatients({m_folder->path()}, {}, warnings).at(0);
    }

    /// "a 10-20; b 5-5"
    QString seizures() const
    {
        const Patient opened = patient();
        QStringList parts;
        for (const Seizure& seizure : opened.seizures())
            parts << QString("%1 %2-%3")
                         .arg(opened.study.recordings[seizure.recording].recording->name())
                         .arg(seizure.span.start)
                         .arg(seizure.span.end);
        return parts.join("; ");
    }

private slots:
    void init() { m_folder.emplace(); }

    void inOneFile_data()
    {
        QTest::addColumn<std::vector<Mark>>("marks");
        QTest::addColumn<QString>("expected");
        QTest::newRow("two readers") << std::vector{seizureMark({12, 30}, "AB"), seizureMark({10, 25}, "CD")}
                                     << "a 10-30";
        QTest::newRow("touching") << std::vector{seizureMark({10.1, 20.3}), seizureMark({20.3, 30})}
                                  << "a 10.1-20.3; a 20.3-30";
        QTest::newRow("a stray start") << std::vector{seizureMark({6, 6}), seizureMark({10, 25})} << "a 6-25";
        QTest::newRow("a start inside") << std::vector{seizureMark({10, 25}), seizureMark({12, 12})} << "a 10-25";
        QTest::newRow("a start long before")
            << std::vector{seizureMark({6, 6}), seizureMark({20, 25})} << "a 6-6; a 20-25";
        QTest::newRow("two readers' starts")
            << std::vector{seizureMark({6, 6}, "AB"), seizureMark({8, 8}, "CD")} << "a 6-6";
        QTest::newRow("one reader's jerks")
            << std::vector{seizureMark({6, 6}, "AB"), seizureMark({8, 8}, "AB")} << "a 6-6; a 8-8";
        QTest::newRow("overruled") << std::vector{Mark{"1", 5, 20, marktype::overruled}, seizureMark({10, 25})}
                                   << "a 10-25";
    }

    void inOneFile()
    {
        QFETCH(std::vector<Mark>, marks);
        QFETCH(QString, expected);
        const RecordingPtr recording = seizureEeg(40, 1, {}, 64).write(file("a.edf"));
        writeMarksOf(file("a.edf"), marks);
        QCOMPARE(seizures(), expected);
        QCOMPARE(std::ssize(eventsTableOf(*recording, marks).rows), expected.count(';') + 1);
    }

    void acrossFiles_data()
    {
        QTest::addColumn<int>("secondStart");
        QTest::addColumn<double>("secondOnset");
        QTest::addColumn<bool>("sharesId");
        QTest::addColumn<QString>("expected");
        QTest::newRow("adjoining") << 40 << 0.0 << false << "a 30-50";
        QTest::newRow("after a change of file") << 43 << 0.0 << false << "a 30-53";
        QTest::newRow("overlapping clocks") << 35 << 0.0 << false << "a 30-45";
        QTest::newRow("an hour later") << 3600 << 0.0 << false << "a 30-40; b 0-10";
        QTest::newRow("not at the edge") << 40 << 5.0 << false << "a 30-40; b 5-10";
        QTest::newRow("no clocks") << 0 << 0.0 << false << "a 30-40; b 0-10";
        QTest::newRow("no clocks, drawn as one") << 0 << 0.0 << true << "a 30-50";
    }

    void acrossFiles()
    {
        QFETCH(int, secondStart);
        QFETCH(double, secondOnset);
        QFETCH(bool, sharesId);
        QFETCH(QString, expected);
        seizureEeg(40, 1, {}, 64).write(file("a.edf"));
        later(seizureEeg(40, 2, {}, 64), secondStart).write(file("b.edf"));
        Mark first = seizureMark({30, 40});
        Mark second = seizureMark({secondOnset, 10});
        first.origin = second.origin = Mark::Origin::Import;
        second.id = sharesId ? first.id : second.id;
        writeMarksOf(file("a.edf"), {first});
        writeMarksOf(file("b.edf"), {second});
        QCOMPARE(seizures(), expected);
    }

    void trainingScoresAndTheReportCountACrossingSeizureOnce()
    {
        seizureEeg(200, 1, {{20, 50}, {185, 200}}, 128).write(file("a.edf"));
        later(seizureEeg(200, 2, {{0, 20}}, 128), 200).write(file("b.edf"));
        later(seizureEeg(200, 3, {{90, 120}}, 128), 400).write(file("c.edf"));
        writeMarksOf(file("a.edf"),
                     {seizureMark({20, 50}, "AB"), seizureMark({21, 52}, "CD"), seizureMark({185, 200})});
        writeMarksOf(file("b.edf"), {seizureMark({0, 20})});
        writeMarksOf(file("c.edf"), {seizureMark({90, 120})});
        const std::vector<LabelledRecording> recordings = labelledOriginals(patient());
        QCOMPARE(train({"band-power"}, recordings).trainedOn.seizureCount, 3);
        const Evaluation scores = evaluate(quickRecipe("band-power"), recordings);
        const Confusion events = totalOf(scores.tallies).events;
        QCOMPARE(events.found + events.missed, 3);
        QCOMPARE(scores.foldsText(), "Leave out a recording");
        const Report report = gatherReport({.study = patient().study});
        QCOMPARE(report.seizures.size(), 3U);
        QCOMPARE(report.seizures[1].event.mark.span(), (Span{185, 220}));
    }

    void readersAgreeOnACrossingSeizureOnceAndOnASplitOneTwice()
    {
        seizureEeg(40, 1, {}, 64).write(file("a.edf"));
        later(seizureEeg(40, 2, {}, 64), 40).write(file("b.edf"));
        writeMarksOf(file("a.edf"), {seizureMark({5, 10}, "AB"), seizureMark({10, 15}, "AB"),
                                     seizureMark({30, 40}, "AB"), seizureMark({32, 40}, "CD")});
        writeMarksOf(file("b.edf"), {seizureMark({0, 9}, "AB"), seizureMark({0, 12}, "CD")});
        const ReaderAgreement agreement =
            agreementOfReaders(ReaderPair{{"AB"}, {"CD"}}.readings(patient().study, patient().marks));
        QCOMPARE(agreement.byEvent, (Confusion{.found = 1, .missed = 2}));
        QCOMPARE(agreement.onsetDifferences(), std::vector{2.0});
    }

    void saysThatSeizuresWereLeftOutWhereOneRecordingHasAll()
    {
        const std::vector<Span> spans{{30, 60}, {200, 230}};
        const Evaluation scores =
            evaluate(quickRecipe("band-power"), {labelled(seizureEeg(300, 1, spans, 128), file("a.edf"), spans)});
        QCOMPARE(scores.foldsText(), "Leave out a seizure");
        QJsonObject stored = scores.toJson();
        QCOMPARE(Evaluation::fromJson(stored).foldsText(), "Leave out a seizure");
        stored.remove("splitsRecordings");
        QCOMPARE(Evaluation::fromJson(stored).foldsText(), "Leave out a seizure");
    }

    void aClipAddsNothingToItsSource_data()
    {
        QTest::addColumn<bool>("isDeidentified");
        QTest::addColumn<bool>("saysWhere");
        QTest::newRow("dated") << false << false;
        QTest::newRow("de-identified") << true << true;
        QTest::newRow("de-identified, with no word of where") << true << false;
    }

    void aClipAddsNothingToItsSource()
    {
        QFETCH(bool, isDeidentified);
        QFETCH(bool, saysWhere);
        const RecordingPtr source = seizureEeg(120, 1, {{50, 70}}, 128).write(file("night.edf"));
        later(seizureEeg(120, 2, {}, 128), 120).write(file("night2.edf"));
        const Mark accepted{.id = "1", .onset = 50, .duration = 20, .channels = {"E1"}, .origin = Mark::Origin::Model};
        writeMarksOf(file("night.edf"), {accepted});
        // With its channels, as clips have been written.
        exportClip(*source, {seizureMark({50, 70}, {}, {"E1"})}, {{40, 80}, file("clip.edf"), isDeidentified});
        if (!saysWhere)
            writeFileAtomically(file("clip.edf"),
                                readFile(file("clip.edf"), 1 << 24).replace("at_40.000s", "X_________"));

        const Patient opened = patient();
        QCOMPARE(opened.study.recordings.at(2).original, (Original{0, 40}));
        QCOMPARE(opened.study.recordings[1].span.start, 120.0);
        QCOMPARE(seizures(), "night 50-70");
        QCOMPARE(opened.seizures()[0].markedChannels(), QStringList());
        QCOMPARE(train({"band-power"}, labelledOriginals(opened)).trainedOn.seizureDuration, 20.0);
        const Report report = gatherReport({.study = opened.study});
        QVERIFY(report.seizures.size() == 1 && !report.seizures[0].hasMarkedChannels);

        writeMarksOf(file("night.edf"), {seizureMark({50, 60}), seizureMark({60, 70})});
        QCOMPARE(seizures(), "night 50-60; night 60-70");
        writeMarksOf(file("night.edf"), {});
        QCOMPARE(seizures(), "");
        VERIFY_CONTAINS(gatherReport({.study = opened.study}).caveats.join(' '), "clip.edf marks a seizure");
        QFile::remove(file("night.marks.json"));
        QCOMPARE(seizures(), "night 50-70");
        writeMarksOf(file("clip.edf"), {seizureMark({12, 28})});
        QCOMPARE(labelledOriginals(patient()).at(0).marks.at(0).span(), (Span{52, 68}));
    }

    void aClipIsKnownBesideAnotherFormatAndNotBesideOtherSignal()
    {
        writeFiles(brainVisionFiles("IEEE_FLOAT_32"), m_folder->path());
        exportClip(*Recording::open(file("r.vhdr")), {}, {{1.5, 4.5}, file("own.bdf"), true});
        QCOMPARE(patient().study.recordings.at(1).original->offset, 1.5);

        init();
        const QTemporaryDir elsewhere;
        seizureEeg(120, 1, {}, 128).write(file("night.edf"));
        exportClip(*seizureEeg(120, 2, {}, 128).write(elsewhere.filePath("other.edf")), {},
                   {{40, 80}, file("clip.edf")});
        QCOMPARE(patient().study.originalCount(), 2U);
    }

    void aFileThatDiffersAnywhereIsNoCopy()
    {
        seizureEeg(120, 1, {}, 128).write(file("a.edf"));
        seizureEeg(120, 1, {}, 128).write(file("same.edf"));
        seizureEeg(120, 1, {{20, 23}}, 128).write(file("planted.edf"));
        const Study study = patient().study;
        QCOMPARE(study.originalCount(), 2U);
        QCOMPARE(study.recordings.at(2).recording->name(), "same");
    }

    void aRenamedRecordingKeepsItsSeizuresAndAGrownOneIsNamed()
    {
        const EdfBuilder eeg = seizureEeg(90, 1, {}, 64);
        recordUpTo(eeg, file("a.edf"), 60);
        const Study before = patient().study;
        writeMarksFile(file("a.marks.json"), {seizureMark({10, 20})}, file("a.edf"), before.recordings[0].identity,
                       before.recordings[0].signature);
        recordUpTo(eeg, file("a.edf"), 90);
        VERIFY_CONTAINS(gatherReport({.study = before}).caveats.join(' '), "a.edf has grown since");
        QVERIFY(QFile::rename(file("a.edf"), file("b.edf")));
        QCOMPARE(seizures(), "b 10-20");
        QCOMPARE(gatherReport({.study = patient().study}).seizures.size(), 1U);
    }

    void aSeizureThatIsPartlyInTheTestSetIsNotTaught()
    {
        seizureEeg(40, 1, {}, 64).write(file("a.edf"));
        later(seizureEeg(40, 2, {}, 64), 40).write(file("b.edf"));
        writeMarksOf(file("a.edf"), {seizureMark({30, 40})});
        writeMarksOf(file("b.edf"), {seizureMark({0, 9}), seizureMark({25, 30})});
        const LabelledRecording taught = recordingsOf({.recordings = {1}}, patient(), {}).at(0);
        QCOMPARE(seizureSpans(taught.marks), (std::vector<Span>{{25, 30}}));
        QCOMPARE(taught.unreviewed, (std::vector<Span>{{0, 9}}));
    }

    void aLoggedSeizureGoesOnInTheNextFile()
    {
        const RecordingPtr first = seizureEeg(40, 1, {}, 64).write(file("a.edf"));
        const RecordingPtr second = later(seizureEeg(40, 2, {}, 64), 40).write(file("b.edf"));
        writeFileAtomically(file("log.csv"), "Start,End,Event\n10:11:42,10:12:02,Seizure\n");
        const ImportResult result = importMarks(readMarkTable(file("log.csv")), {first.get(), second.get()}, {});
        QVERIFY(!result.question && result.warnings.isEmpty());
        writeMarksOf(file("a.edf"), result.marks[0]);
        writeMarksOf(file("b.edf"), result.marks[1]);
        QCOMPARE(seizures(), "a 30-50");
    }

    void aClipDoesNotPassAModelsChannelsForAPersons()
    {
        const QTemporaryDir elsewhere;
        const Mark accepted{.id = "1", .onset = 5, .duration = 9, .channels = {"E1"}, .origin = Mark::Origin::Model};
        exportClip(*seizureEeg(40, 1, {}, 64).write(elsewhere.filePath("a.edf")),
                   {accepted, seizureMark({20, 30}, {}, {"E2"})}, {.path = file("clip.edf")});
        QCOMPARE(patient().seizures().at(0).markedChannels(), QStringList());
        QCOMPARE(patient().seizures().at(1).markedChannels(), QStringList("E2"));
    }
};

ICTOSCOPE_TEST(SeizuresTest)

#include "seizures_test.moc"
