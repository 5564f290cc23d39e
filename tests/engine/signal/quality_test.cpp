#include "engine/recording/recordreader.h"
#include "engine/signal/electrodes/placement.h"
#include "engine/signal/quality/poorsignal.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticeeg.h"

using namespace ictoscope;
using namespace ictoscope::test;

class QualityTest : public QObject {
    Q_OBJECT

    using Spoiling = std::function<double(double eeg, Seconds time)>;

    QTemporaryDir m_folder;

    RecordingPtr withSpoiltT3(int seconds, Span span, const Spoiling& spoil) const
    {
        EdfBuilder builder = syntheticScalpEeg(seconds, 1);
        builder.signal = [&, eeg = builder.signal](int channel, Seconds time) {
            const double value = eeg(channel, time);
            return channel == 2 && span.contains(time) ? spoil(value, time) : value;
        };
        return builder.write(m_folder.filePath("spoilt.edf"));
    }

    /// Eight contacts that all hum with 1 uV at 60 Hz, and `addition` on G3.
    RecordingPtr implantWith(const std::function<double(Seconds)>& addition) const
    {
        EdfBuilder builder = syntheticEeg(8, 40, 1, [&](int channel, Seconds time) {
            return sineAt(60, time) + (channel == 2 ? addition(time) : 0);
        });
        builder.labels = QString("G1 G2 G3 G4 G5 G6 G7 G8").split(' ');
        return builder.write(m_folder.filePath("implant.edf"));
    }

    static bool losesItsVote(const Recording& recording, int channel)
    {
        const Segment& segment = recording.segments().front();
        RecordReader reader(recording);
        reader.load(segment.records);
        const SecondRange all = QualityJudge::secondsOf(segment);
        return QualityJudge(recording).judge(reader, segment.records, all).hasFault(channel, all);
    }

private slots:
    void namesEachFaultWhereItIs()
    {
        const std::map<Fault, Spoiling> faults{
            {Fault::Flat, [](double, Seconds) { return 12; }},
            {Fault::Saturated,
             [](double eeg, Seconds time) { return std::clamp(eeg + 2e4 * sineAt(2, time), -3276.8, 3276.7); }},
            {Fault::Hum, [](double eeg, Seconds time) { return eeg + 300 * sineAt(50, time); }},
            {Fault::Drift, [](double eeg, Seconds time) { return eeg + 1500 * (2 - std::abs(time - 12)); }},
            {Fault::Pop, [](double eeg, Seconds time) {
                 return eeg + (time > 10.3 ? 900 * std::exp(-std::fmod(time - 10.3, 1) / 0.15) : 0);
             }}};
        for (const auto& [fault, spoil] : faults) {
            const std::vector<PoorStretch> found = findPoorStretches(*withSpoiltT3(30, {10, 14}, spoil), allTime);
            // An amplifier is given two seconds to settle.
            const Seconds end = fault == Fault::Drift || fault == Fault::Pop ? 16 : 14;
            QVERIFY2((found.at(0) == PoorStretch{2, {10, end}, fault}), qPrintable(faultKey(fault)));
            // The fall from the rail is a step of its own.
            QCOMPARE(found.size(), fault == Fault::Saturated ? 2U : 1U);
        }
    }

    void passesWhatTheBrainAndTheRoomMake()
    {
        const auto addition = [](int channel, Seconds time) {
            const double field = channel >= 1 && channel <= 3 ? 1 : 0.2;
            const double blink = channel % 8 == 0 ? 300 * std::exp(-std::pow((std::fmod(time, 3) - 1.5) / 0.1, 2)) : 0;
            const double spike = 250 * field * std::exp(-std::pow((std::fmod(time, 2) - 0.7) / 0.012, 2));
            return 3 * field * dischargeAt({10, 25}, time) + blink + spike + 80 * sineAt(60, time);
        };
        QVERIFY(findPoorStretches(*syntheticScalpEeg(30, 1, addition).write(m_folder.filePath("clean.edf")), allTime)
                    .empty());
    }

    void namesAContactThatHumsFarMoreThanTheOthers()
    {
        const RecordingPtr loose =
            implantWith([](Seconds time) { return Span{5, 37}.contains(time) ? 49 * sineAt(60, time) : 0; });
        QVERIFY((findPoorStretches(*loose, allTime) == std::vector{PoorStretch{2, {5, 37}, Fault::Hum}}));
        QVERIFY((findPoorStretches(*loose, {36, 38}) == std::vector{PoorStretch{2, {36, 37}, Fault::Hum}}));
        QCOMPARE(findPoorChannels({loose}).at(0).name, "G3");
        QVERIFY(!losesItsVote(*loose, 2));
    }

    void takesNeitherFastActivityNorALittleHumForThat()
    {
        const auto broad = [](Seconds time) { return 300 * noiseAt(0, time, 7); };
        const auto slowing = [](Seconds time) { return 80 * sineAt(1, time * (90 - time)); };
        const auto twice = [](Seconds time) { return sineAt(60, time); };
        QVERIFY(findPoorStretches(*implantWith(broad), allTime).empty());
        QVERIFY(findPoorStretches(*implantWith(slowing), allTime).empty());
        QVERIFY(findPoorStretches(*implantWith(twice), allTime).empty());
    }

    void tellsASlowWaveOfOneContactFromADrift()
    {
        const RecordingPtr asleep = implantWith(
            [](Seconds time) { return Span{10, 12}.contains(time) ? 750 * (sineAt(0.5, time + 0.5) - 1) : 0; });
        QVERIFY(findPoorStretches(*asleep, allTime).empty());
        // Stored models were fitted without the vote of such a wave.
        QVERIFY(losesItsVote(*asleep, 2));

        const RecordingPtr drifting = implantWith([](Seconds time) { return 1000 * std::clamp(time - 10, 0.0, 3.0); });
        QVERIFY((findPoorStretches(*drifting, allTime) == std::vector{PoorStretch{2, {11, 15}, Fault::Drift}}));
        QVERIFY((findPoorStretches(*drifting, {14, 20}) == std::vector{PoorStretch{2, {14, 15}, Fault::Drift}}));
    }

    void judgesASecondAlikeInAnySpan()
    {
        const RecordingPtr recording = withSpoiltT3(
            30, {10.3, 11}, [](double eeg, Seconds time) { return eeg + 900 * std::exp((10.3 - time) / 0.15); });
        QVERIFY((findPoorStretches(*recording, {12, 20}) == std::vector{PoorStretch{2, {12, 13}, Fault::Pop}}));
    }

    void proposesOnlyAChannelThatIsPoorForLong()
    {
        const Spoiling dead = [](double eeg, Seconds) { return eeg / 60; };
        QVERIFY(findPoorChannels({withSpoiltT3(120, {0, 25}, dead)}).empty());
        const std::vector<PoorChannel> poor = findPoorChannels({withSpoiltT3(120, {0, 60}, dead)});
        QCOMPARE(poor.size(), 1U);
        QCOMPARE(poor[0].name, "T3");
        QCOMPARE(poor[0].fault, Fault::Flat);
        COMPARE_NEAR(poor[0].share, 0.5, 0.01);
        QCOMPARE(runCli({"quality", "--bad", m_folder.filePath("spoilt.edf")}).out.count("T3"), 1);

        EdfBuilder unplugged = syntheticScalpEeg(120, 1);
        unplugged.signal = [eeg = unplugged.signal](int channel, Seconds time) {
            return time < 60 ? eeg(channel, time) : 0;
        };
        QVERIFY(findPoorChannels({unplugged.write(m_folder.filePath("unplugged.edf"))}).empty());
    }

    void leavesRealSeizuresTheirVote()
    {
        SKIP_WITHOUT_SHARED_DATA();
        for (const char* name :
             {"siena/PN00/PN00-1_ictal.edf", "siena/PN13/PN13-1_ictal.edf", "chbmit-23ch/chb01_03.edf"}) {
            const RecordingPtr recording = Recording::open(sharedPath(QString("data/") + name));
            Seconds poor = 0;
            for (const PoorStretch& stretch : findPoorStretches(*recording, allTime))
                poor += stretch.span.duration();
            QVERIFY2(poor < 0.02 * recording->duration() * static_cast<double>(recording->channels().size()), name);
        }
    }

    void tellsPlacementByTheNames()
    {
        const std::map<QString, Placement> cases{{"Fp1,F7,T3", Placement::Scalp},
                                                 {"FP1-F7", Placement::Scalp},
                                                 {"G1,G2,G3,LAT1", Placement::Intracranial},
                                                 {"SEEG A1,SEEG A2", Placement::Intracranial},
                                                 {"EEG 001,EEG 002,EEG 003", Placement::Unknown},
                                                 {"Frontal", Placement::Unknown}};
        for (const auto& [labels, expected] : cases)
            QVERIFY2(placementOf(*EdfBuilder{.labels = labels.split(',')}.write(m_folder.filePath("names.edf"))) ==
                         expected,
                     qPrintable(labels));
    }
};

ICTOSCOPE_TEST(QualityTest)
#include "quality_test.moc"
