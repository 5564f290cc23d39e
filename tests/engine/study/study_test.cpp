#include "engine/core/files.h"
#include "engine/core/timetext.h"
#include "engine/marks/markfile.h"
#include "engine/study/events.h"
#include "engine/study/overlay.h"
#include "engine/study/studyfile.h"
#include "engine/study/studyscans.h"
#include "engine/study/timeline.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticeeg.h"

#include <QDirIterator>

using namespace ictoscope;
using namespace ictoscope::test;

class StudyTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString file(const QString& name) const { return m_folder->filePath(name); }

    static QString timelineOf(const Study& study)
    {
        QStringList parts;
        for (const StudyRecording& entry : study.recordings)
            parts << QFileInfo(entry.path).baseName() + '@' + QString::number(entry.span.start);
        return parts.join(' ');
    }

    static EdfBuilder seizing(int seed)
    {
        return syntheticEeg(3, 100, seed, [](int, Seconds time) { return dischargeAt({40, 60}, time); });
    }

private slots:
    void init() { m_folder.emplace(); }

    void laysFilesOutByClockThenByName()
    {
        EdfBuilder{.time = "23.59.00"}.write(file("z.edf"));
        EdfBuilder{.date = "03.03.20", .time = "00.01.05"}.write(file("day 2/part9.EDF"));
        EdfBuilder{.date = "03.03.20", .time = "00.01.00"}.write(file("day 2/part10.edf"));
        EdfBuilder{.date = "00.00.00"}.write(file("a.edf"));
        writeFileAtomically(file("broken.edf"), "no");
        const Study study = openStudy({m_folder->path()});
        QCOMPARE(timelineOf(study), "z@0 part9@120 part10@130 a@140 broken@150");
        QCOMPARE(study.readableCount(), 4U);
        QCOMPARE(study.recordingAt(60), 1U);
        QCOMPARE(timeOfClock(study, QDateTime({2020, 3, 3}, {0, 1, 12}, Qt::UTC), 0), 127.0);
        VERIFY_CONTAINS(errorOf([&] { openRecordings({m_folder->path()}); }), "broken.edf");
    }

    void warnsOfDifferentPatientsOnly()
    {
        EdfBuilder{.patient = "X X X X"}.write(file("a.edf"));
        EdfBuilder{.patient = "17 F 02-MAY-1951 Name_One"}.write(file("b.edf"));
        EdfBuilder{.patient = "17 X X NAME_ONE"}.write(file("c.edf"));
        QVERIFY(openStudy({m_folder->path()}).warnings.isEmpty());
        EdfBuilder{.patient = "18 F 02-MAY-1951 Name_Two"}.write(file("d.edf"));
        VERIFY_CONTAINS(openStudy({m_folder->path()}).warnings.join(' '), "c.edf and d.edf name different patients");
    }

    void pagesOverGapsAndStopsAtTheEnds()
    {
        const std::vector<Span> signal{{0, 25}, {1000, 1025}};
        QCOMPARE(pageStartNear(signal, {10, 20}, 20), 20.0);
        QCOMPARE(pageStartNear(signal, {20, 30}, 30), 1000.0);
        QCOMPARE(pageStartNear(signal, {1000, 1010}, 990), 15.0);
        QCOMPARE(pageStartNear(signal, {1010, 1020}, 5000), 1015.0);
        QCOMPARE(pageStartNear(signal, {5, 15}, -5), 0.0);
    }

    void writesAndReadsTimes()
    {
        QCOMPARE(elapsedText(90061.999, 2), "25:01:02.00");
        QCOMPARE(clockText(QDateTime({2020, 3, 29}, {23, 59, 59}, Qt::UTC), 7202), "02:00:01");
        QCOMPARE(parseElapsed("1:02:03,5"), 3723.5);
        QVERIFY(!parseElapsed("1:75"));
    }

    void followsRenamedFilesAndKeepsMissingOnes()
    {
        seizing(1).write(file("a.edf"));
        seizing(2).write(file("b.edf"));
        saveStudy(openStudy({m_folder->path()}));
        QFile::rename(file("a.edf"), file("renamed.edf"));
        QFile::remove(file("b.edf"));
        const Study study = openStudy({file("study.ictoscope")});
        QCOMPARE(timelineOf(study), "renamed@0 b@100");
        VERIFY_CONTAINS(study.recordings[1].problem, "b.edf cannot be read");
    }

    void twoWindowsKeepEachOthersChangesToTheStudy()
    {
        seizing(1).write(file("a.edf"));
        Study opened = openStudy({m_folder->path()});
        opened.badChannels = {"E1", "E2"};
        saveStudy(opened);
        Study one = opened;
        one.candidates = {{opened.recordings[0].identity, {40, 60}, 3, {"E1"}}};
        one.models = {storeStudyModel(one, train({}, {{one.recordings[0].recording, {Mark{"1", 40, 20}}}}))};
        one.activeModelId = one.models[0].id;
        one.badChannels = {"E2", "E3"};
        saveStudyChanges(opened, one);
        Study two = opened;
        two.montage.kind = Montage::Kind::Average;
        two.badChannels << "E4";
        saveStudyChanges(opened, two);

        const Study both = openStudy({m_folder->path()});
        QVERIFY(both.candidates == one.candidates && both.models == one.models && both.activeModel());
        QVERIFY(both.montage == two.montage);
        QCOMPARE(both.badChannels, QStringList({"E2", "E3", "E4"}));
    }

    void refusesNewerAndDamagedFilesAndLeavesThem()
    {
        EdfBuilder().write(file("a.edf"));
        for (const auto& [bytes, cause] :
             {std::pair<QByteArray, QString>{R"({"format": "ictoscope-study", "version": 4})", "newer"},
              {R"({"format": "ictoscope-study", "version": 1})", "damaged"},
              {QByteArray(99, '['), "deeper than 32"}}) {
            writeFileAtomically(file("study.ictoscope"), bytes);
            VERIFY_CONTAINS(errorOf([&] { openStudy({m_folder->path()}); }), cause);
            VERIFY_CONTAINS(errorOf([&] { saveStudy({.path = file("study.ictoscope")}); }), "study.ictoscope");
            QCOMPARE(readFile(file("study.ictoscope"), 999), bytes);
        }
    }

    void derivesVerdictsFromMarks()
    {
        EdfBuilder{.recordCount = 100}.write(file("a.edf"));
        const Study study = openStudy({file("a.edf")});
        const std::vector<Detection> found{{{10, 20}}};
        const StudyEvent proposal = eventsOf(study, 0, {}, found).at(0);
        const Mark rejection = *giveVerdict(study, proposal, Verdict::Rejected, {}).at(0).after;
        QCOMPARE(verdictOn({12, 24}, std::vector{rejection}), Verdict::Rejected);
        QCOMPARE(verdictOn({12, 60}, std::vector{rejection}), Verdict::Unreviewed);
        const auto changes = giveVerdict(study, proposal, Verdict::Accepted, std::vector{rejection});
        QCOMPARE(changes.at(0).before, rejection);
        QVERIFY(changes.at(1).after->isSeizure());
        const StudyEvent neighbour = eventsOf(study, 0, {}, std::vector<Detection>{{{18, 50}}}).at(0);
        QCOMPARE(giveVerdict(study, neighbour, Verdict::Rejected, std::vector{rejection}).size(), 1U);
        QVERIFY(giveVerdict(study, neighbour, Verdict::Rejected, std::vector{*changes[1].after}).empty());
        QVERIFY(giveVerdict(study, proposal, Verdict::Rejected, std::vector{Mark{"by a person", 15, 30}}).empty());
    }

    void tintsAReferentialTraceByItsHighestPair()
    {
        const auto traces = derive(*EdfBuilder{.labels = {"Fp1", "F7", "T3", "Cz"}}.write(file("a.edf")), {});
        Overlay overlay({100, 104}, 4, traces);
        overlay.add({.channels = {"Fp1-F7", "F7-T3"},
                     .centres = {1.5},
                     .probability = {0.7F},
                     .channelProbability = {127, 254}},
                    100);
        QCOMPARE(overlay.ofTrace(0)[1], 0.5F);
        QCOMPARE(overlay.ofTrace(1)[1], 1.0F);
        QVERIFY(overlay.ofTrace(3).empty());
        QVERIFY(std::ranges::equal(overlay.pooled(), std::vector{-1.0F, 0.7F, -1.0F, -1.0F}));
    }

    void resumesScansReportsLostFilesAndStoresNoName()
    {
        for (const int seed : {1, 2, 3}) {
            EdfBuilder edf = seizing(seed);
            edf.patient = "X X X Secretname";
            edf.write(file(QString("Secretname%1.edf").arg(seed)));
        }
        Study study = openStudy({m_folder->path()});
        const Model model = train({}, {{study.recordings[0].recording, {Mark{"1", 40, 20}}}});
        study.models = {storeStudyModel(study, model)};
        study.activeModelId = study.models[0].id;
        saveStudy(study);

        QStringList problems;
        const Progress interrupted;
        ScanListener listener{[](std::size_t, const Scan&) {}, [&](std::size_t, const Scan&) { interrupted.cancel(); },
                              [](std::size_t, const QString&) {}, [&](const QString& problem) { problems << problem; }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, scanStudy(study, model, 1, listener, interrupted));
        QVERIFY(storedScan(study, 1) && !storedScan(study, 0));
        QFile::remove(study.recordings[2].path);
        scanStudy(study, model, 0, listener);
        QCOMPARE(storedScan(study, 1), scan(model, *study.recordings[1].recording));
        VERIFY_CONTAINS(problems.join(' '), "relink");

        // What a model proposes in a study is not taught as background until it has been reviewed.
        study.recordings.pop_back();
        study.folder.clear();
        saveStudy(study);
        QStringList warnings;
        QVERIFY(openLabelled({study.path}, warnings).at(1).unreviewed.at(0).contains(50));
        QVERIFY(openLabelled({m_folder->path()}, warnings).at(1).unreviewed.empty());
        // But scores never depend on the model, and neither does time that somebody has declared free of seizures.
        QVERIFY(openLabelled({study.path}, Unreviewed::CandidatesOnly, warnings).at(1).unreviewed.empty());
        const std::vector<Detection> everything{{.span = allTime}};
        QVERIFY(labelledRecording(study, 1, {}, true, everything).unreviewed.empty());
        study.fullyRead = QStringList(study.recordings[1].identity);
        saveStudy(study);
        QVERIFY(openLabelled({study.path}, warnings).at(1).unreviewed.empty());

        for (const QString& folder : {userCacheFolder(), study.path + "-results"}) {
            QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories);
            QVERIFY(files.hasNext());
            while (files.hasNext()) {
                const QString path = files.next();
                // Without its zero bytes, UTF-16 reads as ASCII.
                QVERIFY2(!(path.toUtf8() + readFile(path, 1 << 28).replace('\0', "")).contains("Secret"),
                         qPrintable(path));
            }
        }
    }

    /// The fixtures are as the first release writes them, and must never be changed.
    void opensFilesOfFormatVersionOne()
    {
        const std::vector<Mark> marks = readMarksFile(testsPath("fixtures/version1/night.marks.json"));
        QCOMPARE(marks.size(), 3U);
        QCOMPARE(marks[0], (Mark{"a1", 40.125, 20, "sz_foc_ia", {"E1", "E2"}, "\"Aura\",\nthen ü", "AB"}));
        QCOMPARE(marks[1].origin, Mark::Origin::Import);
        QCOMPARE(marks[2].source, "auto 1");

        const Study study = readStudyFile(testsPath("fixtures/version1/study.ictoscope"));
        QCOMPARE(study.recordings.at(0).path, testsPath("fixtures/version1/night.edf"));
        QCOMPARE(study.montage, (Montage{Montage::Kind::Custom, "own", {}, {{"E1", {"E2"}}}}));
        QCOMPARE(study.badChannels, QStringList{"E9"});
        QCOMPARE(study.candidates.at(0).span, (Span{70, 80.5}));
        QCOMPARE(study.activeModel()->sensitivity, 0.55);

        const Model model = loadStudyModel(study, study.activeModelId);
        const std::vector<Detection> found = decide(model, scan(model, *seizing(5).write(file("new.edf"))));
        QCOMPARE(found.size(), 1U);
        COMPARE_NEAR(found[0].span.start, 40, 3);
    }
};

ICTOSCOPE_TEST(StudyTest)
#include "study_test.moc"
