#include "engine/features/family.h"
#include "engine/jobs/parallel.h"
#include "tests/engine/features/extracted.h"
#include "tests/engine/signal/reference.h"
#include "tests/support/edfbuilder.h"

using namespace ictoscope;
using namespace ictoscope::test;

class FeatureStreamTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    RecordingPtr write(const EdfBuilder& builder, const QString& name = "a.edf") const
    {
        return builder.write(m_folder.filePath(name));
    }

    static double noise(int channel, Seconds time) { return 30 * noiseAt(channel, time); }

    /// Two channels of 500 Hz and 250 Hz, made by moving samples from the second to the first in the header.
    RecordingPtr mixedRates() const
    {
        const auto signal = [](int channel, Seconds time) {
            const double position = std::fmod(time, 1) * 375 + channel * 375;
            const Seconds within = position < 499.5 ? position / 500 : (position - 500) / 250;
            return 100 * sineAt(10, within);
        };
        QByteArray bytes = EdfBuilder{.samplesPerRecord = 375, .recordCount = 30, .signal = signal}.bytes();
        bytes.replace(256 + 2 * 216, 16, "500     250     ");
        writeFileAtomically(m_folder.filePath("mixed.edf"), bytes);
        return Recording::open(m_folder.filePath("mixed.edf"));
    }

    static void addFamilies()
    {
        QTest::addColumn<QString>("family");
        for (const FeatureFamily& family : featureFamilies())
            QTest::newRow(qPrintable(family.key)) << family.key;
    }

private slots:
    void windowsDependOnNeitherSpanNorThreads_data() { addFamilies(); }
    void windowsDependOnNeitherSpanNorThreads()
    {
        QFETCH(QString, family);
        const Settings settings{{"features", family}};
        const auto recording =
            write({.samplesPerRecord = 4097, .recordCount = 26, .recordDuration = 23.5989, .signal = noise});
        const Extracted whole = extractAll(*recording, settings);
        QCOMPARE(whole.featureCount, static_cast<std::size_t>(featureNames(settings).size()));
        QVERIFY(std::ranges::count(whole.usable, 0) == 0);

        const int threads = threadLimit();
        for (const int limit : {1, 5}) {
            setThreadLimit(limit);
            const Extracted again = extractAll(*recording, settings);
            setThreadLimit(threads);
            QVERIFY(again == whole);
        }

        const Span span = family == "channel-dwt" ? Span{240, 540} : Span{247.3, 541.1};
        const Extracted part = extractAll(*recording, settings, span);
        const std::size_t first = std::ranges::lower_bound(whole.windowStarts, span.start) - whole.windowStarts.begin();
        QCOMPARE(part.segmentStarts, std::vector{whole.windowStarts[first]});
        for (std::size_t i = 0; i < part.windowStarts.size(); ++i) {
            QCOMPARE(part.windowStarts[i], whole.windowStarts[first + i]);
            QCOMPARE(part.knownAt[i], whole.knownAt[first + i]);
            COMPARE_ALL(part.window(i), whole.window(first + i), 0);
        }
    }

    void aRecordingCutAtKnownAtGivesTheSameWindow_data() { addFamilies(); }
    void aRecordingCutAtKnownAtGivesTheSameWindow()
    {
        QFETCH(QString, family);
        const Settings settings{{"features", family}};
        for (const Seconds samplePeriod : {0.001, 0.00576, 0.004}) {
            // With one sample a record, the file can end at any sample.
            EdfBuilder builder{.labels = {"C3"},
                               .samplesPerRecord = 1,
                               .recordCount = static_cast<int>(45 / samplePeriod),
                               .recordDuration = samplePeriod,
                               .signal = noise};
            const Extracted whole = extractAll(*write(builder), settings);
            const std::size_t window = whole.windowStarts.size() / 2;
            builder.recordCount = static_cast<int>(std::ceil(whole.knownAt[window] / samplePeriod - 1e-6));
            const Extracted cut = extractAll(*write(builder, "cut.edf"), settings);
            QVERIFY(cut.windowStarts.size() > window);
            COMPARE_ALL(cut.window(window), whole.window(window), 0);
            COMPARE_NEAR(cut.knownAt[window], whole.knownAt[window], 1e-9);
        }
    }

    void knownAtIsNoLaterThanNeeded()
    {
        const Settings settings{{"rate", "256"}, {"window", "2"}, {"step", "1"}};
        QCOMPARE(extractAll(*write({.signal = noise}), settings).knownAt[3], 5.0);
        // The last sample of the window lies at 5 - 1/256 s, and the resampler reaches 40 samples beyond it.
        const Extracted resampled = extractAll(*write({.samplesPerRecord = 1000, .signal = noise}), settings);
        COMPARE_NEAR(resampled.knownAt[3], 5.037, 1e-9);
        QCOMPARE(resampled.knownAt.back(), 10.0);
    }

    void anOffsetCausesNoTransient()
    {
        for (const QString filter : {"none", "cut-off", "low-pass", "band-pass"}) {
            const Settings settings{{"features", "filterbank"}, {"rate", "256"}, {"filter", filter}};
            const auto withOffset = [&](double offset) {
                const auto signal = [&](int channel, Seconds time) { return offset + noise(channel, time); };
                return extractAll(*write({.samplesPerRecord = 500, .signal = signal}), settings).values;
            };
            COMPARE_ALL(withOffset(3000), withOffset(0), 1e-3);
        }
    }

    void noWindowCrossesAGap()
    {
        const auto recording = write({.recordCount = 9, .signal = noise, .gapBeforeRecord = {{4, 10.5}, {5, 3}}});
        const Extracted all = extractAll(*recording, {{"window", "2"}, {"step", "1"}});
        QCOMPARE(all.windowStarts, (std::vector<Seconds>{0, 1, 2, 18.5, 19.5, 20.5}));
        QCOMPARE(all.segmentStarts, (std::vector<Seconds>{0, 18.5}));
        QVERIFY(extractAll(*recording, {}, {5, 14}).windowStarts.empty());
    }

    void mostlyConstantWindowsAreUnusableButClippedOnesAreNot()
    {
        const auto signal = [](int channel, Seconds time) {
            if (channel == 1)
                return std::clamp(900 * sineAt(3, time), -300.0, 300.0);
            return time >= 2.9 && time < 5.9 ? 77 : noise(channel, time);
        };
        const Extracted all = extractAll(*write({.signal = signal}), {{"window", "2"}, {"step", "1"}});
        for (std::size_t window = 0; window < 9; ++window) {
            QCOMPARE(all.isUsable(window, 0), window < 2 || window > 4);
            QVERIFY(all.isUsable(window, 1));
        }
        COMPARE_ALL(all.row(3, 0), std::vector<float>(all.featureCount), 0);
    }

    void tracesMayDifferInRate()
    {
        for (const QString rate : {"0", "256"}) {
            const Extracted all = extractAll(*mixedRates(), {{"features", "filterbank"}, {"rate", rate}});
            QCOMPARE(all.windowStarts.size(), 29U);
            // The fourth band starts at 9.7 Hz, and so misses the sixth of a 10 Hz sine that Hann's taper moves down.
            for (const std::size_t trace : {0, 1})
                COMPARE_NEAR(all.row(12, trace)[3], std::log(5000 * 5.0 / 6), 0.01);
        }
    }

    void referencesAreSubtracted()
    {
        const auto signal = [](int channel, Seconds time) { return (1 + channel * channel) * 50 * sineAt(11, time); };
        const auto recording = write({.labels = {"C3", "C4", "Cz"}, .signal = signal});
        const Extracted all = extractAll(*recording, {{"features", "filterbank"}}, allTime, extractFeatures,
                                         {{"pair", 2, {1}}, {"mean", 2, {0, 1}}});
        COMPARE_NEAR(all.row(4, 0)[3], std::log(150.0 * 150 / 2), 1e-3);
        COMPARE_NEAR(all.row(4, 1)[3], std::log(175.0 * 175 / 2), 1e-3);
    }

    void wrongSettingsAndRatesAreNamed()
    {
        const auto recording = write({.samplesPerRecord = 32, .signal = noise});
        const auto problem = [&](const Settings& settings) {
            return errorOf([&] { extractAll(*recording, settings); });
        };
        VERIFY_CONTAINS(problem({}), "a.edf, channel C3");
        VERIFY_CONTAINS(problem({}), "32 Hz");
        VERIFY_CONTAINS(problem({{"features", "tea-leaves"}}), "auto");
        VERIFY_CONTAINS(problem({{"window", "0"}}), "window");
        VERIFY_CONTAINS(problem({{"zscore", "yes"}}), "segment");
        VERIFY_CONTAINS(problem({{"segment", "0.1"}}), "segment");
        VERIFY_CONTAINS(problem({{"filter", "band-pass"}, {"filter-low", "90"}}), "filter-low");
        VERIFY_CONTAINS(rateProblem({{"rate", "256"}, {"filter", "low-pass"}, {"filter-high", "125"}}, 256), "125");
        QCOMPARE(rateProblem({}, 256), QString());
    }

    void cancellingStopsTheStream()
    {
        const auto recording = write({.recordCount = 900, .signal = noise});
        const Progress progress;
        int blocks = 0;
        const auto consume = [&](const FeatureBlock&) {
            ++blocks;
            progress.cancel();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 extractFeatures(*recording, eegChannels(*recording), {}, allTime, progress, consume));
        QCOMPARE(blocks, 1);
    }
};

ICTOSCOPE_TEST(FeatureStreamTest)
#include "featurestream_test.moc"
