#include "engine/features/glance.h"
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

private slots:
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
