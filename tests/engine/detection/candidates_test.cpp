#include "engine/detection/search/candidates.h"
#include "engine/study/demo.h"
#include "engine/study/inputs.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticeeg.h"

#include <QSet>

#include <span>

using namespace ictoscope;
using namespace ictoscope::test;

class CandidatesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static std::vector<RecordingPtr> openFolder(const QString& folder)
    {
        std::vector<RecordingPtr> recordings;
        for (const QString& path : recordingsInFolder(folder))
            recordings.push_back(Recording::open(path));
        return recordings;
    }

    static Addition seizureOn(int firstChannel, Span span)
    {
        return [=](int channel, Seconds time) {
            return channel >= firstChannel && channel < firstChannel + 3 ? dischargeAt(span, time) : 0;
        };
    }

    /// Each lasts 40 s, on every channel, and is larger than the seizure.
    static double artefactAt(int channel, Seconds time)
    {
        const auto pulse = [time](Seconds period, Seconds width) {
            return std::exp(-std::pow((std::fmod(time, period) - period / 2) / width, 2));
        };
        if (Span{60, 100}.contains(time))
            return 300 * pulse(1.7, 0.1); // Blinks
        if (Span{160, 200}.contains(time))
            return 250 * pulse(0.7, 0.1) * noiseAt(channel, time, 9); // Chewing
        if (Span{260, 300}.contains(time))
            return 900 * std::exp(-std::fmod(time, 3.3) / 0.2); // Pops
        if (Span{360, 400}.contains(time))
            return 150 * noiseAt(channel, time, 9); // Muscle
        return 0;
    }

private slots:
    void ranksASeizureAboveLargerArtefacts()
    {
        EdfBuilder builder = syntheticEeg(6, 800, 1, [](int channel, Seconds time) {
            return artefactAt(channel, time) + seizureOn(2, {600, 630})(channel, time);
        });
        builder.signal = [eeg = builder.signal](int channel, Seconds time) {
            return Span{460, 500}.contains(time) ? 0 : eeg(channel, time);
        };
        const auto found = findCandidates({builder.write(m_folder.filePath("artefacts.edf"))}, {}, 10);
        QVERIFY(!found.empty());
        COMPARE_NEAR(found[0].span.start, 600, 2);
        COMPARE_NEAR(found[0].span.end, 630, 2);
        QCOMPARE(QSet(found[0].channels.begin(), found[0].channels.end()), QSet<QString>({"E3", "E4", "E5"}));
        for (const Candidate& other : std::span(found).subspan(1)) {
            QVERIFY2(other.score < 0.7 * found[0].score, qPrintable(QString::number(other.span.start)));
            QVERIFY(!other.span.overlaps({462, 498}));
        }
    }

    void ranksAnEvolvingRhythmAboveASteadyOne()
    {
        const auto rhythms = [](int, Seconds time) {
            const Seconds since = time - 200;
            return Span{60, 90}.contains(time)   ? 100 * sineAt(7, time)
                   : Span{0, 30}.contains(since) ? 100 * sineAt(1, since * (10 - since / 10))
                                                 : 0;
        };
        const auto found =
            findCandidates({syntheticEeg(3, 300, 1, rhythms).write(m_folder.filePath("two.edf"))}, {}, 5);
        QCOMPARE(found.size(), 2);
        QVERIFY(found[0].span.contains(215));
        QVERIFY(found[0].score > 1.2 * found[1].score);
    }

    void findsThreeOfSeventyTwoChannelsUnlessTheyAreBad()
    {
        const RecordingPtr grid = syntheticEeg(72, 80, 1, seizureOn(30, {40, 60})).write(m_folder.filePath("grid.edf"));
        const auto found = findCandidates({grid}, {}, 5);
        QCOMPARE(found.size(), 1);
        QCOMPARE(found[0].channels.size(), 3);
        QVERIFY(findCandidates({grid}, {"E31", "E32", "E33"}, 5).empty());
    }

    void insideTheSkullListsASeizureAndNoState()
    {
        const auto listed = [&](const Addition& addition, const QString& labels) {
            EdfBuilder builder = syntheticEeg(6, 200, 1, [&](int channel, Seconds time) {
                return Span{100, 140}.contains(time) ? addition(channel, time) : 0;
            });
            builder.labels = labels.split(',');
            return findCandidates({builder.write(m_folder.filePath("implant.edf"))}, {}, 5).size();
        };
        const QString contacts = "G1,G2,G3,G4,G5,G6";
        const Addition sleep = [](int channel, Seconds time) {
            const double spindle = std::fmod(time, 5) < 1 ? 40 * sineAt(13, time) : 0;
            return spindle + slowWavesAt(channel, 0.4 * time);
        };
        QCOMPARE(listed(sleep, "E1,E2,E3,E4,E5,E6"), 1U);
        QCOMPARE(listed(sleep, contacts), 0U);
        QCOMPARE(listed(seizureOn(0, {100, 140}), contacts), 1U);
        const Addition onOneContact = [](int channel, Seconds time) {
            return channel == 0 ? 2 * dischargeAt({100, 140}, time) : 0;
        };
        QCOMPARE(listed(onOneContact, contacts), 1U);
        QCOMPARE(listed([](int, Seconds time) { return 200 * sineAt(3, time); }, contacts), 1U);
    }

    void keepsTimesAcrossGapsRatesAndLongStudies()
    {
        EdfBuilder gapped = syntheticEeg(1, 200, 1, seizureOn(0, {1150, 1180}), 500);
        gapped.gapBeforeRecord = {{100, 1000}};
        const auto found = findCandidates({syntheticEeg(1, 9000, 2, {}, 100).write(m_folder.filePath("long.edf")),
                                           gapped.write(m_folder.filePath("gapped.edf"))},
                                          {}, 1);
        QCOMPARE(found.size(), 1);
        QCOMPARE(found[0].recording, 1);
        COMPARE_NEAR(found[0].span.start, 1150, 2);
    }

    void refusesAStudyWithoutEegAndStopsOnCancel()
    {
        const RecordingPtr slow = syntheticEeg(1, 60, 1, {}, 32).write(m_folder.filePath("slow.edf"));
        VERIFY_CONTAINS(errorOf([&] { findCandidates({slow}, {}, 5); }), "slow.edf");
        const RecordingPtr usual = syntheticEeg(1, 60, 1).write(m_folder.filePath("usual.edf"));
        QVERIFY(findCandidates({slow, usual}, {}, 5).empty());
        const Progress cancelled;
        cancelled.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, findCandidates({usual}, {}, 5, cancelled));
    }

    void demoSeizuresLeadTheList()
    {
        writeDemoPatient(m_folder.filePath("demo"));
        for (const QString part : {"scalp", "ecog"}) {
            std::vector<DemoSeizure> seizures = demoSeizures();
            std::erase_if(seizures, [&](const DemoSeizure& seizure) { return !seizure.recording.startsWith(part); });
            const std::vector<RecordingPtr> recordings = openFolder(m_folder.filePath("demo/" + part));
            const auto found = findCandidates(recordings, {}, seizures.size());
            for (const DemoSeizure& seizure : seizures)
                QVERIFY2(std::ranges::any_of(found,
                                             [&](const Candidate& candidate) {
                                                 return recordings[candidate.recording]->path().endsWith(
                                                            seizure.recording) &&
                                                        candidate.span.contains(seizure.span.centre());
                                             }),
                         qPrintable(seizure.recording));
        }
    }

    void commandPrintsATable()
    {
        const QString path = m_folder.filePath("night.edf");
        syntheticEeg(4, 200, 1, seizureOn(1, {100, 130})).write(path);
        const CliResult result = runCli({"candidates", path, "--top", "1"});
        QCOMPARE(result.exitCode, 0);
        const QStringList lines = result.out.split('\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 2);
        QCOMPARE(lines[0], "file\tonset\tduration\tscore\tchannels");
        const QStringList cells = lines[1].split('\t');
        QCOMPARE(cells[0], path);
        COMPARE_NEAR(cells[1].toDouble(), 100, 2);
        COMPARE_NEAR(cells[2].toDouble(), 30, 3);
        QCOMPARE(cells[4].split(',').size(), 3);
        QCOMPARE(runCli({"candidates", path, "--top", "0"}).exitCode, 2);
    }

    void findsAllSevenSeizuresBesideARealHour()
    {
        SKIP_WITHOUT_SHARED_DATA();
        const std::vector<RecordingPtr> recordings = openFolder(sharedPath("data/chbmit-hour"));
        QSet<QString> seizureFiles;
        for (const Candidate& candidate : findCandidates(recordings, {}, 15))
            if (const QString name = recordings[candidate.recording]->name(); !name.startsWith("chb01_01"))
                seizureFiles << name;
        QCOMPARE(seizureFiles.size(), 7);
    }
};

ICTOSCOPE_TEST(CandidatesTest)
#include "candidates_test.moc"
