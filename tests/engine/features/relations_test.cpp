#include "engine/features/featurewords.h"
#include "engine/features/trendrecipes.h"
#include "tests/engine/features/extracted.h"
#include "tests/engine/learning/reference.h"
#include "tests/support/edfbuilder.h"

using namespace ictoscope;
using namespace ictoscope::test;

/// Features that relate channels, or moments, to one another.
class RelationsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void correlationsAreThoseOfNumPy()
    {
        const EdfBuilder builder{.labels = {"G1", "G2", "G3", "G4"},
                                 .samplesPerRecord = 400,
                                 .recordCount = 3,
                                 .signal = [](int channel, Seconds time) {
                                     const Seconds within = std::fmod(std::round(400 * time), 400) / 400;
                                     return 100 * sineAt(20 + 9 * channel, within * within) +
                                            (within < 0.01 * (channel + 1) ? 300 : 0);
                                 }};
        const Extracted rows =
            extractAll(*builder.write(m_folder.filePath("a.edf")), {{"features", "correlation"}, {"partners", "2"}});
        COMPARE_ALL(rows.window(1), learningReference("correlation-rows"), 0.01);
    }

    void bandStatisticsAreThoseOfTheSecondsInAWindow()
    {
        // Of the seven seconds in the first window, three have a power of 200 and three of 1,800. The one in the middle
        // has 1,000, of which the step spills a little into other bands.
        const EdfBuilder builder{.labels = {"C3"},
                                 .signal = [](int, Seconds time) { return (time < 2 ? 20 : 60) * sineAt(20, time); }};
        const Extracted rows = extractAll(*builder.write(m_folder.filePath("b.edf")),
                                          {{"features", "band-statistics"}, {"transform", "clinical"}});
        COMPARE_ALL(
            everyNth(rows.window(0).subspan(3), 5),
            std::vector<float>{1000, 800 * 800, static_cast<float>(std::pow(std::pow(200 * 1800, 3) * 1000, 1.0 / 7))},
            0, 0.01);
    }

    void aThreefoldRhythmStandsNineAndAHalfDecibelsOverItsBaseline()
    {
        const RecordingPtr recording = EdfBuilder{
            .labels = {"G1"}, .samplesPerRecord = 1000, .recordCount = 20, .signal = [](int, Seconds time) {
                return (time < 10 ? 20 : 60) * sineAt(420, time) + 50 * sineAt(10, time);
            }}.write(m_folder.filePath("c.edf"));
        const auto over = [&](Span span) {
            return TrendRequest{{{recording, 0, eegChannels(*recording)}}, span, {{"G1"}}};
        };
        const Trend map = timeFrequencyOf(over({12, 16}), {over({0, 3}), over({5, 9})}, 500);
        QCOMPARE(map.featureCount, 251);
        COMPARE_NEAR(map.at(10, 0, 210), 20 * std::log10(3), 0.05);
        COMPARE_NEAR(map.at(10, 0, 5), 0, 0.05);
        VERIFY_CONTAINS(errorOf([&] { timeFrequencyOf(over({12, 16}), {}, 500); }), "baseline");
    }

    void featuresHaveAReadersWords()
    {
        QCOMPARE(featureInWords("recent_log_power_4_6"), "theta power");
        QCOMPARE(featureInWords("log_share_8_11 -2 s"), "share of alpha");
        QCOMPARE(featureInWords("variance_energy_gamma"), "fluctuation of gamma");
        QCOMPARE(featureInWords("log_peak_share"), "rhythmicity");
    }
};

ICTOSCOPE_TEST(RelationsTest)
#include "relations_test.moc"
