#include "engine/features/trendrecipes.h"
#include "engine/signal/dsp/sums.h"
#include "engine/signal/page/waveletview.h"
#include "tests/engine/signal/reference.h"
#include "tests/support/edfbuilder.h"

using namespace ictoscope;
using namespace ictoscope::test;

class TrendTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    TrendSource source(const EdfBuilder& builder, Seconds offset = 0, const QString& name = "a.edf") const
    {
        const RecordingPtr recording = builder.write(m_folder.filePath(name));
        return {recording, offset, eegChannels(*recording)};
    }

    /// Powers of 5000 on C3 and 1250 on C4.
    static double alpha(int channel, Seconds time) { return 100.0 / (1 + channel) * sineAt(10, time); }

private slots:
    void bandEnergyStepsWhereTheSignalDoes()
    {
        const auto signal = [](int, Seconds time) { return (time < 20 ? 10 : 100) * sineAt(10, time); };
        const TrendRequest request{{source({.recordCount = 40, .signal = signal}, 500)}, {510, 530}, {{"C3"}}};
        const Trend trend = computeTrend(request, bandEnergyRecipe("clinical"));
        QCOMPARE(trend.columns.size(), 41U);
        QCOMPARE(trend.columns[20].centre(), 520.0);
        COMPARE_NEAR(trend.at(19, 0, 2), 50, 0.5);
        // The step itself spreads over the neighbouring bands.
        COMPARE_NEAR(trend.at(20, 0, 1) + trend.at(20, 0, 2) + trend.at(20, 0, 3), 2525, 100);
        COMPARE_NEAR(trend.at(21, 0, 2), 5000, 10);
        QVERIFY(trend.at(21, 0, 0) < 1);

        const Trend relative = againstMedian(trend);
        COMPARE_NEAR(relative.at(20, 0, 2), 1, 1e-6);
        COMPARE_NEAR(relative.at(30, 0, 2) / relative.at(10, 0, 2), 100, 1);
    }

    void gapsAreClosedAndSummariesSpanRecordings()
    {
        const auto weaker = [](int, Seconds time) { return alpha(1, time); };
        const TrendRequest request{
            {source({.signal = alpha}),
             source({.labels = {"EEG C3-REF"}, .samplesPerRecord = 500, .signal = weaker}, 9000, "b.edf")},
            allTime,
            {{"C3"}, {"C4"}}};
        const Trend trend = computeTrend(request, bandEnergyRecipe("clinical"));
        QCOMPARE(trend.columns.size(), 38U);
        QVERIFY(trend.followsGap(19) && !trend.followsGap(18));
        QCOMPARE(trend.positionOf(4000), 19.0);
        QCOMPARE(trend.timeAt(trend.positionOf(9003.3)), 9003.3);
        QVERIFY(std::isfinite(trend.at(18, 1, 2)) && std::isnan(trend.at(19, 1, 2)));

        const TrendSummary summary = trend.summaries.at(2);
        COMPARE_NEAR(summary.mean, 3125, 10);
        COMPARE_NEAR(std::sqrt(summary.variance), 1875 * std::sqrt(38.0 / 37), 10);
        COMPARE_NEAR(std::sqrt(summary.power), std::sqrt((5000.0 * 5000 + 1250 * 1250) / 2), 10);
        COMPARE_NEAR(summary.geometricMean, 2500, 10);
    }

    void columnsAreBoundedWhateverTheLengthOrTheGaps()
    {
        EdfBuilder builder{.samplesPerRecord = 64, .recordCount = 300, .signal = alpha};
        TrendRecipe recipe = bandEnergyRecipe("fft");
        recipe.mostColumns = 20;
        QCOMPARE(computeTrend({{source(builder)}, allTime, {{"C3"}}}, recipe).columns.size(), 20U);
        for (int record = 2; record < 300; record += 2)
            builder.gapBeforeRecord[record] = 5;
        const Trend trend = computeTrend({{source(builder)}, allTime, {{"C3"}}}, recipe);
        QVERIFY(trend.columns.size() <= 40);
        COMPARE_NEAR(trend.at(trend.columns.size() - 1, 0, 2), 5000, 100);
    }

    void flatTracesStayOutOfTheMean()
    {
        const auto signal = [](int channel, Seconds time) { return channel == 0 ? alpha(0, time) : 7; };
        const Trend trend =
            computeTrend({{source({.signal = signal})}, allTime, {{"C3", "C4"}, {"C4"}}}, bandEnergyRecipe("clinical"));
        COMPARE_NEAR(trend.at(5, 0, 2), 5000, 10);
        QVERIFY(std::isnan(trend.at(5, 1, 2)));
    }

    void spectrogramHasTheDensityOfASineAndItsSide()
    {
        const TrendRequest request{{source({.samplesPerRecord = 50, .signal = alpha})}, allTime, {{"C3"}, {"C4"}}};
        const Trend trend = computeTrend(request, spectrogramRecipe(30, 10));
        QCOMPARE(trend.featureCount, 61U);
        // A Hann window of 2 s has a noise bandwidth of 0.75 Hz.
        COMPARE_NEAR(trend.at(9, 0, 20), 5000 / 0.75, 10);
        QCOMPARE(trend.at(9, 0, 51), 0.0F);
        COMPARE_NEAR(asymmetry(trend).at(9, 0, 20), 100.0 * (5000 - 1250) / (5000 + 1250), 0.1);
    }

    void spectrumCoversTheSelectionOnly()
    {
        const auto signal = [](int, Seconds time) {
            return time >= 3.3 && time < 7.3 ? 20 * sineAt(6.25, time) : 900 * sineAt(20, time);
        };
        const Trend spectrum =
            computeTrend({{source({.signal = signal})}, {3.3, 7.3}, {{"C3"}}}, spectrumRecipe(128, 4));
        QCOMPARE(highestPeak(spectrum, 0, 4), std::optional<std::size_t>(25));
        COMPARE_NEAR(std::reduce(spectrum.values.begin(), spectrum.values.end()) * spectrumBinWidth, 200, 1);
    }

    void ripplesOnAFallingSpectrumAreNoPeaks()
    {
        QVERIFY(!highestPeak({{allTime}, 1, 8, {1, 90, 50, 60, 20, 25, 9, 4}}, 0, 1));
        QCOMPARE(highestPeak({{allTime}, 1, 8, {1, 90, 50, 60, 10, 25, 9, 4}}, 0, 1), std::optional<std::size_t>(5));
        // A delta seizure with a little muscle.
        const Trend delta{{allTime}, 1, 8, {1, 900, 1200, 600, 10, 25, 9, 4}};
        QVERIFY(!highestPeak(delta, 0, 1));
        QCOMPARE(strongestFeature(delta, 0, 1), 2U);
    }

    void aeegWeighsAmplitudeByFrequency()
    {
        for (const Hertz frequency : {0.3, 3.0, 10.0, 14.0, 25.0, 50.0}) {
            const auto signal = [&](int, Seconds time) { return 3000 + 50 * sineAt(frequency, time); };
            const Trend trend =
                computeTrend({{source({.recordCount = 22, .signal = signal})}, allTime, {{"C3"}}}, aeegRecipe());
            const double expected = frequency > 2 && frequency < 15 ? 100 * std::pow(frequency / 10, 0.6) : 0;
            COMPARE_NEAR(trend.at(1, 0, 0), expected, 1);
            COMPARE_NEAR(trend.at(1, 0, 1), expected, 1);
        }
    }

    void aeegMarginsFollowBurstSuppression()
    {
        const auto signal = [](int, Seconds time) { return (std::fmod(time, 10) < 3 ? 40 : 2) * sineAt(10, time); };
        TrendRecipe recipe = aeegRecipe();
        recipe.shortestColumn = 30;
        const Trend trend = computeTrend({{source({.recordCount = 92, .signal = signal})}, allTime, {{"C3"}}}, recipe);
        COMPARE_NEAR(trend.at(1, 0, 0), 4, 0.3);
        COMPARE_NEAR(trend.at(1, 0, 1), 80, 8);
    }

    void tooLowARateIsNamed()
    {
        const TrendRequest request{{source({.samplesPerRecord = 64, .signal = alpha})}, allTime, {{"C3"}}};
        VERIFY_CONTAINS(errorOf([&] { computeTrend(request, bandEnergyRecipe("clinical")); }), "64 Hz");
    }

    void waveletViewPutsASineInItsBand()
    {
        const TrendSource one = source({.recordCount = 600,
                                        .signal = [](int, Seconds time) { return 100 * sineAt(12, time); },
                                        .gapBeforeRecord = {{2, 1}}});
        const WaveletView view = waveletView(*one.recording, one.traces[0], {1.5, 7.5}, 10);
        QCOMPARE(view.start, 3.0);
        QCOMPARE(view.signal.size(), 1152U);
        QCOMPARE(view.rows.size(), 6U);
        QCOMPARE(view.rows[3].name, QString("D4"));
        QVERIFY((view.rows[3].band == Band{8, 16}));
        QVERIFY(momentsOf(view.rows[3].samples).meanSquare > 0.9 * 5000);
        COMPARE_NEAR(view.signal[2], 100 * sineAt(12, 3 + 2.0 / 256), 0.1);
        QVERIFY(waveletView(*one.recording, one.traces[0], {2.2, 2.8}, 4).signal.empty());
        VERIFY_CONTAINS(errorOf([&] { waveletView(*one.recording, one.traces[0], allTime, 4); }), "too long");
    }
};

ICTOSCOPE_TEST(TrendTest)
#include "trend_test.moc"
