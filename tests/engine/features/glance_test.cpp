#include "engine/features/glance.h"
#include "engine/signal/page/heartbeats.h"
#include "tests/support/edfbuilder.h"
#include "tests/support/harness.h"

using namespace ictoscope;
using namespace ictoscope::test;

/// Two minutes. C3 has a rhythm of 6 Hz and 100 uV from peak to peak in the second, C4 is suppressed in the first, and
/// the heart goes from 60 to 120 beats a minute.
class GlanceTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static double signalAt(int channel, Seconds time)
    {
        const bool isLater = time >= 60;
        if (channel < 2)
            return channel == 0 ? 10 * noiseAt(0, time) + (isLater ? 50 * sineAt(6, time) : 0)
                                : (isLater ? 30 : 1) * noiseAt(1, time);
        const Seconds phase = std::fmod(time, isLater ? 0.5 : 1);
        const auto wave = [&](Seconds centre, Seconds width) {
            return std::exp(-std::pow((phase - centre) / width, 2));
        };
        return -900 * wave(0.1, 0.012) - 300 * wave(0.33, 0.06) + 10 * noiseAt(2, time);
    }

    TrendRequest request() const
    {
        const RecordingPtr recording =
            EdfBuilder{.labels = {"C3", "C4", "ECG"}, .recordCount = 120, .signal = signalAt}.write(
                m_folder.filePath("a.edf"));
        return {{{recording, 0, eegChannels(*recording)}}, {0, 120}, {{"C3"}, {"C4"}}};
    }

    /// A minute of C3 and an ECG whose R waves lie at `beats`, with P waves that go on regardless.
    RecordingPtr heartAt(const std::vector<Seconds>& beats, const std::function<double(Seconds)>& eeg = {}) const
    {
        const auto signal = [&](int channel, Seconds time) {
            const auto wave = [&](Seconds centre, Seconds width) {
                return std::exp(-std::pow((time - centre) / width, 2));
            };
            if (channel == 0)
                return eeg ? eeg(time) : 20 * noiseAt(0, time);
            double sum = 8 * noiseAt(1, time) + 100 * wave(0.75 * std::floor(time / 0.75) + 0.3, 0.03);
            for (const Seconds beat : beats)
                sum += std::abs(time - beat) < 1 ? 1000 * wave(beat, 0.012) + 250 * wave(beat + 0.25, 0.06) : 0;
            return sum;
        };
        return EdfBuilder{.labels = {"C3", "ECG"}, .recordCount = 60, .signal = signal}.write(
            m_folder.filePath(QString("heart%1.edf").arg(m_made++)));
    }

    static Trend trendOf(const RecordingPtr& recording)
    {
        return glanceTrend({{{recording, 0, eegChannels(*recording)}}, {0, 60}, {{"C3"}}});
    }

    mutable int m_made = 0;

private slots:
    void aPauseOfTheHeartShows()
    {
        for (const Seconds length : {2.5, 3.1, 4.0, 9.0, 21.0}) {
            for (const Seconds last : {15.45, 19.2, 21.45, 23.7}) {
                std::vector<Seconds> beats;
                beats.reserve(80);
                for (int beat = 0; beat < 80; ++beat)
                    beats.push_back(0.45 + 0.75 * beat + (0.45 + 0.75 * beat > last + 0.1 ? length - 0.75 : 0));
                const RecordingPtr recording = heartAt(beats);
                const std::vector<Span> pauses = heartRhythmOf(*recording).pauses;
                QCOMPARE(pauses.size(), length < 3 ? 0U : 1U);
                if (pauses.empty())
                    continue;
                COMPARE_NEAR(pauses[0].start, last, 0.15);
                COMPARE_NEAR(pauses[0].duration(), length, 0.2);
                QVERIFY(heartRhythmOf(*recording).pauses == pauses);
                const Trend trend = trendOf(recording);
                COMPARE_NEAR(trend.at(static_cast<std::size_t>(trend.positionOf(last + 1.5)), 0, glance::HeartRate),
                             60 / length, 1.5);
                COMPARE_NEAR(trend.at(5, 0, glance::HeartRate), 80, 1);
            }
        }
    }

    void aHeartThatDoesNotStartAgainShows()
    {
        std::vector<Seconds> beats(40);
        std::ranges::generate(beats, [time = -0.3]() mutable { return time += 0.75; });
        const std::vector<Span> pauses = heartRhythmOf(*heartAt(beats)).pauses;
        QCOMPARE(pauses.size(), 1U);
        COMPARE_NEAR(pauses[0].start, beats.back(), 0.15);
        COMPARE_NEAR(pauses[0].end, 60, 0.15);
    }

    void theQuietBetweenJoltsIsNoPause()
    {
        QVERIFY(heartRhythmOf(*heartAt({17.6, 19.3, 19.8, 20.1, 31.8, 32.3})).pauses.empty());
    }

    void anAmplifierThatHoldsItsValueIsNoSuppression()
    {
        const auto eeg = [](Seconds time) { return std::fmod(time, 6) < 1.2 ? 0 : 50 * sineAt(9, time); };
        const Trend trend = trendOf(heartAt({}, eeg));
        float sum = 0;
        for (std::size_t column = 0; column < trend.columns.size(); ++column)
            sum += trend.at(column, 0, glance::Suppression);
        // It is flat a fifth of the time, and resampling blurs the edges.
        QCOMPARE_LT(sum / static_cast<float>(trend.columns.size()), 0.05F);
    }

    void earlyBeatsLeaveTheRateAsItIs()
    {
        std::vector<Seconds> beats;
        for (int pair = 0; pair < 40; ++pair)
            beats.insert(beats.end(), {1.5 * pair, 1.5 * pair + 0.45});
        const Trend trend = trendOf(heartAt(beats));
        for (std::size_t column = 3; column + 3 < trend.columns.size(); ++column)
            COMPARE_NEAR(trend.at(column, 0, glance::HeartRate), 80, 1);
    }

    void theSuppressionRatioIsAShareOfTime()
    {
        const auto bursts = [](Seconds period, Seconds burst, double sway) {
            return [=](Seconds time) {
                return noiseAt(0, time) + sway * sineAt(0.15, time) +
                       (std::fmod(time + 0.2, period) < burst ? 50 * sineAt(9, time) : 0);
            };
        };
        const auto delta = [](Seconds time) { return noiseAt(0, time) + 20 * sineAt(1, time); };
        for (const auto& [eeg, share] :
             std::initializer_list<std::pair<std::function<double(Seconds)>, double>>{{bursts(3, 1, 0), 2.0 / 3},
                                                                                      {bursts(1.9, 0.93, 0), 0.51},
                                                                                      {bursts(3, 0, 60), 1},
                                                                                      {bursts(5, 1, 60), 0.8},
                                                                                      {bursts(1, 0.7, 0), 0},
                                                                                      {delta, 0}}) {
            const Trend trend = trendOf(heartAt({}, eeg));
            double sum = 0;
            for (std::size_t column = 0; column < trend.columns.size(); ++column)
                sum += trend.at(column, 0, glance::Suppression);
            COMPARE_NEAR(sum / static_cast<double>(trend.columns.size()), share, 0.03);
        }
    }
    void measuresWhatWasPutIn()
    {
        const Trend trend = glanceTrend(request());
        const auto early = static_cast<std::size_t>(trend.positionOf(30));
        const auto late = static_cast<std::size_t>(trend.positionOf(90));
        COMPARE_NEAR(glance::powerIn(trend, late, 0, {4, 8}), 50 * 50 / 2.0, 100);
        COMPARE_NEAR(trend.at(late, 0, glance::Rhythmicity), 100, 6);
        QVERIFY(trend.at(early, 0, glance::Rhythmicity) < 10);
        QCOMPARE(trend.at(early, 1, glance::Suppression), 1.0F);
        QCOMPARE(trend.at(late, 1, glance::Suppression), 0.0F);
        COMPARE_NEAR(trend.at(early, 0, glance::HeartRate), 60, 1);
        COMPARE_NEAR(trend.at(late, 1, glance::HeartRate), 120, 2);
    }

    void aRecordingIsReadOnce()
    {
        const TrendRequest wanted = request();
        const Trend first = glanceTrend(wanted);
        QVERIFY(QFile::remove(m_folder.filePath("a.edf")));
        const Trend second = glanceTrend(wanted);
        QCOMPARE(second.columns.size(), first.columns.size());
        QCOMPARE(second.at(90, 0, glance::Rhythmicity), first.at(90, 0, glance::Rhythmicity));
        TrendRequest other = wanted;
        other.groups = {{"C3", "C4"}};
        VERIFY_CONTAINS(errorOf([&] { glanceTrend(other); }), "a.edf");
    }
};

ICTOSCOPE_TEST(GlanceTest)
#include "glance_test.moc"
