#include "engine/core/files.h"
#include "engine/signal/page/page.h"
#include "tests/support/edfbuilder.h"
#include "tests/support/harness.h"

#include <QDir>

#include <numeric>

using namespace ictoscope;
using namespace ictoscope::test;

/// Labels, montages, display filters and pages, against closed forms.
class PageTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// Each channel is constant, at 10 uV times the square of its number.
    RecordingPtr constants(const QStringList& labels) const
    {
        return EdfBuilder{
            .labels = labels, .recordCount = 1, .signal = [](int c, Seconds) { return 10.0 * (c + 1) * (c + 1); }}
            .write(m_folder.filePath("constants.edf"));
    }

    static QString valuesOf(const Recording& recording, const std::vector<Derivation>& traces)
    {
        const auto samples = readDerivations(recording, traces, {0, 1});
        QStringList values;
        for (std::size_t i = 0; i < traces.size(); ++i)
            values << traces[i].name + '=' + QString::number(qRound(samples[i][9]));
        return values.join(' ');
    }

    static PageRequest requestOf(const RecordingPtr& recording, Span span, DisplayFilter filter, int columns = 1000)
    {
        PageSource source{recording, 0, derive(*recording, {})};
        source.rows.resize(source.traces.size());
        std::iota(source.rows.begin(), source.rows.end(), 0);
        return {{source}, span, filter, static_cast<int>(source.traces.size()), columns};
    }

private slots:
    void matchesLabelsAsVendorsSpellThem()
    {
        for (const char* label :
             {"EEG T3-REF", "T7", "POL T3", "t3", "EEG T7-LE", "T3-Avg", "T3-A1", "T7..", "EEG T3-Ref"})
            QCOMPARE(parseLabel(label).key(), "T7");
        QCOMPARE(parseLabel("EEG Fp1-F7").key(), "FP1-F7");
        QCOMPARE(parseLabel("POL LAH03").key(), "LAH3");
        QCOMPARE(parseLabel("G1-2").key(), "G1-G2");
        QCOMPARE(parseLabel("A'10").electrode, "A'");
        QCOMPARE(sideOf(parseLabel("T5-O1")), Side::Left);
        QCOMPARE(sideOf(parseLabel("FT9-FT10")), Side::None);
    }

    void derivesScalpMontages()
    {
        const auto scalp = constants({"EEG Fp1-REF", "F7", "POL T3", "FP2", "Cz", "EKG"});
        using enum Montage::Kind;
        QCOMPARE(valuesOf(*scalp, derive(*scalp, {Longitudinal})), "Fp1-F7=-30 F7-T3=-50 EKG=360");
        QCOMPARE(valuesOf(*scalp, derive(*scalp, {Transverse})), "F7-Fp1=30 Fp1-FP2=-150 EKG=360");
        QCOMPARE(valuesOf(*scalp, derive(*scalp, {Average}, {"Cz"})),
                 "Fp1-Avg=-65 F7-Avg=-35 T3-Avg=15 FP2-Avg=85 Cz-Avg=175 EKG=360");
        QCOMPARE(valuesOf(*scalp, derive(*scalp, {Reference, {}, {"CZ"}})),
                 "Fp1-Cz=-240 F7-Cz=-210 T3-Cz=-160 FP2-Cz=-90 EKG=360");
        QCOMPARE(valuesOf(*scalp, derive(*scalp, {Custom, "own", {}, {{"T7", {"Fp1", "F7"}}, {"O9"}}})),
                 "T3-Fp1+F7=65");
        QCOMPARE(valuesOf(*scalp, bipolarWherePossible(*scalp, {"POL T3"})), "Fp1-F7=-30 FP2=160 Cz=250");
    }

    void pairsNeighbouringContactsAndRecognisesBipolarFiles()
    {
        const auto depth = constants({"T1", "T2", "T3", "LH10", "LH9", "LH7", "LH6"});
        QVERIFY(!isScalpRecording(*depth));
        QCOMPARE(valuesOf(*depth, derive(*depth, {Montage::Kind::Neighbours})),
                 "T1-T2=-30 T2-T3=-50 LH6-LH7=130 LH9-LH10=90");
        const auto bipolar = constants({"F7-T7", "FP1-F7", "T8-P8", "T8-P8"});
        QVERIFY(isRecordedBipolar(*bipolar));
        QVERIFY(derive(*bipolar, {Montage::Kind::Average}).empty());
        QCOMPARE(valuesOf(*bipolar, derive(*bipolar, {Montage::Kind::Longitudinal})), "FP1-F7=40 F7-T7=10 T8-P8=90");
        const auto traces = derive(*bipolar, {});
        QCOMPARE(tracesConcerned("EEG F7-REF", traces), (std::vector{0, 1}));
        QCOMPARE(tracesConcerned("F7-T3", traces), std::vector{0});
        QCOMPARE(tracesConcerned("T8-P8#2", traces), std::vector{3});
    }

    void keepsDepthContactsEarsAndSpellingsApart()
    {
        const auto depth = derive(*constants({"T2", "T3", "T4", "T7", "T8", "Temp1"}), {});
        QCOMPARE(tracesConcerned("T7", depth), std::vector{3});
        QVERIFY(depth[1].key() != depth[3].key() && depth[5].isEeg());

        const auto ears = constants({"Fp1-A1", "F7-A1", "Fp2-A2", "F8-A2"});
        QCOMPARE(valuesOf(*ears, derive(*ears, {Montage::Kind::Transverse})), "F7-Fp1=30 Fp2-F8=-70");
        QVERIFY(derive(*ears, {Montage::Kind::Average}).empty());

        const auto respelt = constants({"Fp1", "T7", "Cz"});
        QCOMPARE(valuesOf(*respelt, eegChannels(*respelt, {"EEG T3-REF"})), "Fp1=10 Cz=90");
    }

    void filtersHaveTheirStatedGainAndNoDelay_data()
    {
        QTest::addColumn<double>("frequency");
        QTest::addColumn<double>("highPass");
        QTest::addColumn<double>("lowPass");
        QTest::addColumn<double>("notch");
        QTest::addColumn<double>("gain");
        const auto warp = [](Hertz frequency) { return std::tan(std::numbers::pi * frequency / 500); };
        const double k = std::numbers::sqrt2 - 1;
        QTest::newRow("at the high-pass") << 1.0 << 1.0 << 0.0 << 0.0 << std::sqrt(0.5);
        QTest::newRow("below it") << 0.5 << 1.0 << 0.0 << 0.0 << 1 / (1 + k * std::pow(warp(1) / warp(0.5), 2));
        QTest::newRow("at the low-pass") << 70.0 << 0.0 << 70.0 << 0.0 << std::sqrt(0.5);
        QTest::newRow("above it") << 120.0 << 0.0 << 70.0 << 0.0 << 1 / (1 + k * std::pow(warp(120) / warp(70), 4));
        QTest::newRow("above half the rate") << 120.0 << 0.0 << 300.0 << 0.0 << 1.0;
        QTest::newRow("50 Hz") << 50.0 << 0.0 << 0.0 << 50.0 << 0.0;
        QTest::newRow("60 Hz") << 60.0 << 0.0 << 0.0 << 60.0 << 0.0;
        QTest::newRow("far from the notch") << 5.0 << 0.0 << 0.0 << 50.0 << 1.0;
    }

    /// Every sample is compared, so a transient at the page's edges would show too.
    void filtersHaveTheirStatedGainAndNoDelay()
    {
        QFETCH(double, frequency);
        QFETCH(double, highPass);
        QFETCH(double, lowPass);
        QFETCH(double, notch);
        QFETCH(double, gain);
        const double offset = highPass > 0 ? 2000 : 0;
        const auto recording = EdfBuilder{
            .labels = {"Cz"}, .samplesPerRecord = 500, .recordCount = 30, .signal = [&](int, Seconds t) {
                return offset + 100 * sineAt(frequency, t);
            }}.write(m_folder.filePath("sine.edf"));
        const Page page = readPage(requestOf(recording, {10, 20}, {highPass, lowPass, notch}));
        for (int sample = 5000; sample < 10000; ++sample)
            COMPARE_NEAR(*page.rows[0].valueAt(sample / 500.0), 100 * gain * sineAt(frequency, sample / 500.0), 0.15);
    }

    void neverFiltersAcrossAGap()
    {
        const auto recording =
            EdfBuilder{.signal = [](int, Seconds t) { return t < 5 ? 1000 : -1000; }, .gapBeforeRecord = {{5, 0.5}}}
                .write(m_folder.filePath("gap.edf"));
        const Page page = readPage(requestOf(recording, {0, 10}, {1, 70}));
        QCOMPARE(page.rows[0].pieces.size(), 2U);
        QVERIFY(!page.rows[0].valueAt(5.25));
        COMPARE_NEAR(measure(readPage(requestOf(recording, {0, 10}, {})).rows[0], {4, 7})->peakToPeak, 2000, 0.01);
        COMPARE_NEAR(*page.rows[0].valueAt(4.99), 0, 0.01);
        COMPARE_NEAR(*page.rows[0].valueAt(5.5), 0, 0.01);
    }

    void keepsASingleSampleInItsColumnAtEveryZoom()
    {
        const Seconds spikeAt = 5000.3;
        const auto recording = EdfBuilder{
            .labels = {"Cz"},
            .samplesPerRecord = 2000,
            .recordCount = 7000,
            .signal = [&](int, Seconds t) { return std::abs(t - spikeAt) < 1e-5 ? 700 : 0; },
            .gapBeforeRecord = {
                {3000, 1000.5}}}.write(m_folder.filePath("long.edf"));
        // Streamed; then summarised; then from each level of the cache, and from a cache whose values were zeroed.
        for (const int columns : {16000, 2000, 2001, 400, 20, -2000}) {
            const QDir cache(userCacheFolder() + "/summaries");
            if (columns < 0) {
                const QString path = cache.filePath(cache.entryList(QDir::Files).at(0));
                writeFileAtomically(path, readFile(path, 1 << 24).fill(0));
            }
            const double columnLength = 8000.0 / std::abs(columns);
            const Envelope envelope = readPage(requestOf(recording, {0, 8000}, {}, std::abs(columns))).rows[0].envelope;
            const auto peak = std::ranges::max_element(envelope.high);
            COMPARE_NEAR(*peak, 700, 0.01);
            COMPARE_NEAR(peak - envelope.high.begin(), std::floor(spikeAt / columnLength), columns == 16000 ? 0 : 1);
            const auto inGap = static_cast<std::size_t>(3400 / columnLength);
            QVERIFY(envelope.low[inGap] > envelope.high[inGap]);
        }
    }
};

ICTOSCOPE_TEST(PageTest)
#include "page_test.moc"
