#include "engine/detection/methods.h"
#include "engine/detection/pipeline/stages.h"
#include "engine/detection/pipeline/traces.h"
#include "engine/detection/training/training.h"
#include "tests/support/harness.h"
#include "tests/support/syntheticpatient.h"

using namespace ictoscope;
using namespace ictoscope::test;

/// Which rows teach what, and how scores become events.
class TrainingTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    LabelledRecording m_recording;

    static TrainingSet rowsOf(const Recipe& recipe, const LabelledRecording& recording, RowBudget budget = {9999, 9999})
    {
        return gatherRows(planTraining(completed(recipe), {recording}), budget, {});
    }

    static std::vector<float> firstValues(const Recording& recording, const Recipe& recipe, Span span)
    {
        std::vector<float> values;
        streamRows(recording, eegChannels(recording), completed(recipe).settings, span, Caching::Off, {},
                   [&](const RowBlock& block) { std::ranges::copy(block.rows.values, std::back_inserter(values)); });
        return values;
    }

    /// One window for each character: '+' is positive, '-' negative and ' ' without a vote.
    static std::vector<Detection> decided(const Recipe& recipe, const QByteArray& windows, Seconds step,
                                          double sensitivity = defaultSensitivity)
    {
        Scan scan{.step = step};
        for (const char window : windows) {
            scan.centres.push_back((static_cast<double>(scan.centres.size()) + 0.5) * step);
            scan.knownAt.push_back(scan.centres.back() + step / 2);
            scan.probability.push_back(window == '+' ? 0.8F : window == '-' ? 0.3F : Scan::noVote);
        }
        return decide({completed(recipe), {}, std::make_shared<FittedParts>()}, scan, sensitivity);
    }

private slots:
    void initTestCase()
    {
        m_recording = labelled(seizureEeg(200, 1, {{60, 100}}), m_folder.filePath("a.edf"), {{60, 100}}, {"E1", "E2"});
    }

    void theTimeAfterASeizureWithoutAnEndIsNoBackground()
    {
        EdfBuilder builder{.samplesPerRecord = 64, .recordCount = 400};
        std::vector recordings{labelled(builder, m_folder.filePath("first.edf"), {{10, 50}, {300, 300}})};
        builder.time = "10.17.52";
        builder.recordCount = 900;
        recordings.push_back(labelled(builder, m_folder.filePath("next.edf"), {}));
        const std::vector<TrainingSpans> taught = trainingSpansOf(recordings, completed({}).settings);
        QVERIFY((taught[0].background == std::vector<Span>{{0, 10}, {50, 300}}));
        QVERIFY((taught[1].background == std::vector<Span>{{500, 900}}));
        VERIFY_CONTAINS(timeLeftOut(recordings).join(' '), "Seizures without an end: 1.");
    }

    void aRefusalNamesItsTrueCause()
    {
        LabelledRecording recording = m_recording;
        recording.unreviewed = {allTime};
        VERIFY_CONTAINS(trainingProblem({}, {recording}), "unreviewed detections or candidates cover");
        recording.unreviewed.clear();
        recording.marks = {{.onset = 0, .duration = 100}, {.onset = 100}};
        VERIFY_CONTAINS(trainingProblem({}, {recording}), "has no end");
        recording.marks = {{.onset = 0, .duration = 200}};
        VERIFY_CONTAINS(trainingProblem({}, {recording}), "all the signal is seizure");
    }

    void centresAndMarksDecideTheClass()
    {
        LabelledRecording recording = m_recording;
        recording.unreviewed = {{120, 140}};
        recording.marks.push_back({.onset = 160, .duration = 8, .type = marktype::rejected, .channels = {"E3"}});
        const TrainingSet set = rowsOf({"band-power", {{"arrangement", "per-channel"}}}, recording);
        for (const RowOrigin& origin : set.origins) {
            QCOMPARE(origin.isPositive(), origin.centre >= 60 && origin.centre < 100);
            QVERIFY(!origin.isPositive() || origin.trace < 2);
            QVERIFY(origin.centre < 120 || origin.centre >= 140);
            QCOMPARE(origin.rejected, origin.trace == 2 && origin.centre >= 160 && origin.centre < 168);
        }
        QCOMPARE(set.origins.size(), 10U * 2 + (50 - 10 - 5) * 4);

        const TrainingSet few = rowsOf({"band-power", {{"arrangement", "per-channel"}}}, recording, {5, 12});
        QCOMPARE(few.origins.size(), 17U);
        QCOMPARE(std::ranges::count_if(few.origins, &RowOrigin::isPositive), 5);
        QCOMPARE(std::ranges::count_if(few.origins, &RowOrigin::rejected), 2);
    }

    void theSampleIsSpreadOverTheRecording()
    {
        const TrainingSet set = rowsOf({"channel-dwt"}, m_recording, {1, 600});
        const auto early = std::ranges::count_if(set.origins, [](const RowOrigin& o) { return o.centre < 60; });
        COMPARE_NEAR(early, 600.0 * 60 / 160, 35);
    }

    void segmentsStartAtTheOnset()
    {
        LabelledRecording recording = m_recording;
        recording.marks[0].onset = 63.1;
        recording.marks[0].duration = 20;
        const TrainingSet set = rowsOf({"channel-dwt"}, recording);
        QCOMPARE(std::ranges::count_if(set.origins, &RowOrigin::isPositive), 2 * 79);
        COMPARE_NEAR(std::ranges::find_if(set.origins, &RowOrigin::isPositive)->centre, 63.35, 1e-5);
    }

    void theAnovaSeesAllBackgroundInTwelveParts()
    {
        const TrainingSet set = rowsOf({"wavelet-packet"}, m_recording, {3, 3});
        QCOMPARE(set.positiveParts.size(), 1U);
        QCOMPARE(set.positiveParts[0].counts[0], 10.0);
        QCOMPARE(set.negativeParts.size(), 12U);
        for (const ColumnMoments& part : set.negativeParts)
            COMPARE_NEAR(part.counts[0], 40.0 / 12, 1);
    }

    void rowsAreStackedAndAveragedAsDescribed()
    {
        const Recording& recording = *m_recording.recording;
        const auto single = [&](Seconds start) {
            return firstValues(recording, {"filterbank", {{"stack", "1"}}}, {start, start + 2});
        };
        const std::vector<float> stacked = firstValues(recording, {"filterbank"}, {70, 72});
        const std::vector<float> atStart = firstValues(recording, {"filterbank"}, {1, 3});
        const std::vector<float> mean = firstValues(
            recording, {"filterbank", {{"stack", "1"}, {"arrangement", "averaged"}, {"columns", "-1"}}}, {70, 72});
        QCOMPARE(stacked.size(), 4U * 3 * 8);
        for (std::size_t place = 0; place < 3; ++place) {
            QCOMPARE(stacked[24 + 8 * place + 5], single(70 - 2 * static_cast<double>(place))[8 + 5]);
            QCOMPARE(atStart[24 + 8 * place + 5], single(place == 0 ? 1 : 0)[8 + 5]);
        }
        const std::vector<float> now = single(70);
        QCOMPARE(mean.size(), 1U);
        COMPARE_NEAR(mean[0], (now[7] + now[15] + now[23] + now[31]) / 4, 1e-5);
    }

    void channelsAreCommonPickedOrMostVariable()
    {
        EdfBuilder other = syntheticEeg(3, 30, 2);
        other.labels = {"EEG E4", "E2", "X9"};
        const LabelledRecording background = labelled(other, m_folder.filePath("other.edf"), {});
        QCOMPARE(train({"band-power"}, {m_recording, background}).fitted->channels, QStringList({"E2", "E4"}));
        QCOMPARE(train({"band-power", {{"channels", "E3, E1"}}}, {m_recording}).fitted->channels,
                 QStringList({"E3", "E1"}));
        QStringList variable = train({"band-power", {{"most-variable", "2"}}}, {m_recording}).fitted->channels;
        variable.sort();
        QCOMPARE(variable, QStringList({"E1", "E2"}));
        VERIFY_CONTAINS(trainingProblem({"auto", {{"channels", "E1,Q7"}}}, {m_recording}), "Q7");
    }

    void aMarkOnAContactTeachesItsPairs()
    {
        EdfBuilder builder = syntheticEeg(5, 2, 1);
        builder.labels = {"Fp1", "F7", "T3", "T5", "O1"};
        const RecordingPtr recording = builder.write(m_folder.filePath("scalp.edf"));
        const std::vector<Derivation> pairs = bipolarWherePossible(*recording);
        using Flags = std::vector<std::uint8_t>;
        QCOMPARE(tracesMarked({"F7"}, *recording, pairs), Flags({1, 1, 0, 0}));
        QCOMPARE(tracesMarked({"T3-T5"}, *recording, pairs), Flags({0, 0, 1, 0}));
        QCOMPARE(tracesMarked({"O1-O2"}, *recording, pairs), Flags({0, 0, 0, 1}));
        QCOMPARE(tracesMarked({"G12"}, *recording, pairs), Flags({1, 1, 1, 1}));
    }

    void saysWhatIsMissing()
    {
        LabelledRecording recording = m_recording;
        QCOMPARE(trainingProblem({}, {recording}), QString());
        VERIFY_CONTAINS(trainingProblem({"fft-prediction"}, {recording}), "long recording");
        recording.marks[0] = {.onset = 0, .duration = 200};
        VERIFY_CONTAINS(trainingProblem({}, {recording}), "no background");
        recording.marks[0] = {.onset = 50};
        VERIFY_CONTAINS(trainingProblem({}, {recording}), "has a length");
        recording.marks[0] = {.onset = 50.1, .duration = 1};
        VERIFY_CONTAINS(errorOf([&] { train({"band-power"}, {recording}); }), "no usable window");
        recording.marks.clear();
        VERIFY_CONTAINS(errorOf([&] { train({}, {recording}); }), "No seizure");
        VERIFY_CONTAINS(trainingProblem({}, {}), "No seizure");
    }

    void consecutiveWindowsRaiseAnEvent()
    {
        const std::vector<Detection> events = decided({"band-power"}, "+-+++ +-++", 4);
        QCOMPARE(events.size(), 2U);
        QVERIFY((events[0].span == Span{8, 20} && events[1].span == Span{32, 40}));
        QCOMPARE(events[0].alarm, 16.0);
        COMPARE_NEAR(events[0].confidence, 0.8, 1e-6);
        QVERIFY(decided({"band-power"}, "+-+++ +-++", 4, 0.15).empty());
        QVERIFY((decided({"band-power"}, "+-+++ +-++", 4, 0.75)[0].span == Span{0, 20}));
    }

    void twoVotesRaiseAWarning()
    {
        const QByteArray quiet = QByteArray("++---").repeated(5) + "+++++";
        const QByteArray warning = "+-+-+" + QByteArray("-----").repeated(4) + "--+++";
        const std::vector<Detection> events = decided({"fft-prediction"}, quiet + warning + QByteArray(29, '+'), 10);
        QCOMPARE(events.size(), 1U);
        QVERIFY((events[0].span == Span{300, 600}));
        QCOMPARE(events[0].alarm, 600.0);
    }

    void aChannelIsIctalFrom51Percent()
    {
        Scan scan{.channels = {"half", "more", "flat"}};
        for (int window = 0; window < 100; ++window) {
            scan.centres.push_back(window);
            for (const int level : {window < 50 ? 200 : 127, window < 51 ? 128 : 0, window < 1 ? 254 : 255})
                scan.channelProbability.push_back(static_cast<std::uint8_t>(level));
        }
        const std::vector<ChannelVerdict> verdicts = channelVerdicts(Model{completed({"channel-dwt"})}, scan, allTime);
        QVERIFY(!verdicts[0].ictal && verdicts[1].ictal);
        QCOMPARE(verdicts[0].fraction, 0.5);
        QCOMPARE(verdicts[2].fraction, 1.0);
    }
};

ICTOSCOPE_TEST(TrainingTest)
#include "training_test.moc"
