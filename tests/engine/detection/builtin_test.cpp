#include "engine/detection/general/builtin.h"
#include "engine/detection/search/candidates.h"
#include "engine/signal/electrodes/electrodes.h"
#include "engine/study/study.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticeeg.h"

using namespace ictoscope;
using namespace ictoscope::test;

/// The built-in detector has seen the shared recordings, so the tests on them show how it behaves, not how good it is.
class BuiltInTest : public QObject {
    Q_OBJECT

    static constexpr Span seizure{30, 65};

    QTemporaryDir m_folder;
    int m_fileCount = 0;

    RecordingPtr write(const EdfBuilder& builder)
    {
        return builder.write(m_folder.filePath(QString("%1.edf").arg(++m_fileCount)));
    }

    static std::vector<Detection> detect(const Recording& recording)
    {
        return decide(builtInModel(), scan(builtInModel(), recording));
    }

    static double leftTemporal(int channel, Seconds time)
    {
        return (channel == 2 ? 1 : channel == 1 || channel == 3 ? 0.4 : 0) * dischargeAt(seizure, time);
    }

    static double meanDifference(const Scan& one, const Scan& other, std::size_t shift = 0)
    {
        double sum = 0;
        for (std::size_t window = 0; window < one.probability.size(); ++window)
            sum += std::abs(one.probability[window] - other.probability.at(window + shift));
        return sum / static_cast<double>(one.probability.size());
    }

private slots:
    void isSmall() { QVERIFY(modelBytes(builtInModel()).size() < 3'000'000); }

    void findsASyntheticSeizureOnItsChannelsAtAnyRate()
    {
        for (const int rate : {100, 256, 1000}) {
            const std::vector<Detection> events = detect(*write(syntheticScalpEeg(90, 1, leftTemporal, rate)));
            QCOMPARE(events.size(), 1U);
            QVERIFY(events[0].span.contains(seizure.centre()) && events[0].span.start > seizure.start - 2);
            QVERIFY(events[0].channels.contains("F7-T3"));
            for (const QString& pair : events[0].channels)
                QVERIFY2(QStringList({"Fp1-F7", "F7-T3", "T3-T5", "T5-O1"}).contains(pair), qPrintable(pair));
        }
    }

    void servesTheCommandLineWithoutAModel()
    {
        const QString path = write(syntheticScalpEeg(90, 1, leftTemporal))->path();
        const CliResult whole = runCli({"detect", path});
        VERIFY_CONTAINS(whole.out, "\tsz\t");
        const CliResult followed = runCli({"detect", "--follow", "--idle", "0.1", path});
        QCOMPARE(followed.out, whole.out);
        VERIFY_CONTAINS(followed.err, "Alert");
    }

    void saysThatItWasNotMadeForIntracranialRecordings()
    {
        EdfBuilder builder = syntheticEeg(4, 90, 1, leftTemporal);
        builder.labels = QStringList{"G1", "G2", "G3", "G4"};
        const RecordingPtr grid = write(builder);
        const CliResult refused = runCli({"detect", grid->path()});
        QCOMPARE(refused.exitCode, 1);
        VERIFY_CONTAINS(refused.err, "scalp EEG only");
        VERIFY_CONTAINS(searchCaveat(builtInModel(), {grid}), "own background");
        QVERIFY(findCandidates({grid}, {}, 5).at(0).span.contains(seizure.centre()));
    }

    void loudNoiseIsNoSeizure()
    {
        EdfBuilder builder = syntheticScalpEeg(90, 1);
        builder.signal = [eeg = builder.signal](int channel, Seconds time) { return 5 * eeg(channel, time); };
        QVERIFY(detect(*write(builder)).empty());
    }

    void searchCanFindNothing()
    {
        QVERIFY(findCandidates({write(syntheticScalpEeg(90, 1))}, {}, 5).empty());
        QCOMPARE(findCandidates({write(syntheticScalpEeg(90, 1, leftTemporal))}, {}, 5).size(), 1U);
    }

    void gainRateHumAndPlaceBarelyMoveIt()
    {
        SKIP_WITHOUT_SHARED_DATA();
        for (const char* name : {"PN00/PN00-2_ictal.edf", "PN13/PN13-1_ictal.edf", "PN05/PN05-1_baseline.edf"}) {
            const RecordingPtr original = Recording::open(sharedPath(QString("data/siena/") + name));
            const Scan expected = scan(builtInModel(), *original);
            const auto differenceWith = [&](int rate, double gain, double humUv) {
                EdfBuilder builder = copyOf(*original, rate);
                builder.signal = [=, eeg = builder.signal](int channel, Seconds time) {
                    return gain * eeg(channel, time) + humUv * (channel % 3 + 1) * sineAt(60, time);
                };
                return meanDifference(expected, scan(builtInModel(), *write(builder)));
            };
            COMPARE_NEAR(differenceWith(500, 0.7, 0), 0, 0.1);
            COMPARE_NEAR(differenceWith(500, 1.4, 0), 0, 0.1);
            COMPARE_NEAR(differenceWith(250, 1, 0), 0, 0.03);
            COMPARE_NEAR(differenceWith(500, 1, 30), 0, 0.02);

            // The same signal once more, later in the file.
            EdfBuilder twice = copyOf(*original);
            const int length = std::exchange(twice.recordCount, 2 * twice.recordCount);
            twice.signal = [length, eeg = twice.signal](int channel, Seconds time) {
                return eeg(channel, std::fmod(time, length));
            };
            COMPARE_NEAR(meanDifference(expected, scan(builtInModel(), *write(twice)), length), 0, 0.1);
        }
    }

    void looseElectrodesRaiseNoEvent()
    {
        SKIP_WITHOUT_SHARED_DATA();
        const std::vector<RecordingPtr> headsets = openRecordings({sharedPath("data/background/awake/headset")});
        QCOMPARE(headsets.size(), 48U);
        for (const RecordingPtr& recording : headsets)
            QVERIFY2(detect(*recording).empty(), qPrintable(recording->fileName()));
    }

    void strongestChannelsLieOnTheSideOfOnset_data()
    {
        QTest::addColumn<QString>("patient");
        QTest::addColumn<bool>("isLeft");
        QTest::addColumn<bool>("isTrained");
        for (const bool isTrained : {false, true}) {
            QTest::addRow("PN00 %d", int{isTrained}) << "PN00" << false << isTrained;
            QTest::addRow("PN05 %d", int{isTrained}) << "PN05" << true << isTrained;
        }
    }

    void strongestChannelsLieOnTheSideOfOnset()
    {
        SKIP_WITHOUT_SHARED_DATA();
        QFETCH(QString, patient);
        QFETCH(bool, isLeft);
        QFETCH(bool, isTrained);
        QStringList warnings;
        const std::vector<LabelledRecording> all = openLabelled({sharedPath("data/siena/" + patient)}, warnings);
        const Model model = isTrained ? train({}, all) : builtInModel();
        std::map<Side, int> leading;
        for (const LabelledRecording& labelled : all) {
            const Scan windows = scan(model, *labelled.recording);
            if (labelled.marks.empty())
                continue;
            // In the second of PN05's seizures, movement hides the traces until then.
            const Seconds rhythm = labelled.recording->name().startsWith("PN05-2") ? 16 : 11;
            std::vector<std::pair<int, QString>> sums;
            for (const QString& name : windows.channels)
                sums.emplace_back(0, name);
            for (std::size_t cell = 0; cell < windows.channelProbability.size(); ++cell)
                if (Span{0, 10}.shifted(rhythm).contains(windows.centres[cell / sums.size()]))
                    sums[cell % sums.size()].first += windows.channelProbability[cell] % Scan::unusable;
            std::ranges::sort(sums, std::greater());
            for (const auto& [sum, name] : std::span(sums).first(3))
                ++leading[sideOf(parseLabel(name))];
        }
        QVERIFY2(leading[isLeft ? Side::Left : Side::Right] > 2 * leading[isLeft ? Side::Right : Side::Left],
                 qPrintable(QString("%1 left, %2 right").arg(leading[Side::Left]).arg(leading[Side::Right])));
    }
};

ICTOSCOPE_TEST(BuiltInTest)
#include "builtin_test.moc"
