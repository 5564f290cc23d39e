#include "engine/features/family.h"
#include "engine/signal/dsp/regularity.h"
#include "tests/engine/features/extracted.h"
#include "tests/engine/signal/reference.h"
#include "tests/support/edfbuilder.h"

using namespace ictoscope;
using namespace ictoscope::test;
using std::numbers::pi;

class FamiliesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// The features of the reference signal, recorded in one record of this duration.
    Extracted ofReference(const Settings& settings, Seconds duration = 4) const
    {
        const auto signal = [input = signalReference("input"), next = 0](int, Seconds) mutable {
            return input.at(next++);
        };
        const EdfBuilder builder{
            .labels = {"C3"}, .samplesPerRecord = 1024, .recordCount = 1, .recordDuration = duration, .signal = signal};
        return extractAll(*builder.write(m_folder.filePath("a.edf")), settings);
    }

    /// One feature of "multi-domain" of one unfiltered window at 256 Hz.
    static double multiDomain(const QString& name, const std::vector<float>& window)
    {
        const Settings chosen{{"features", "multi-domain"}};
        const Settings settings = chosen.completed(featureParameters(chosen));
        std::vector<float> row(21);
        const std::vector<std::size_t> starts{0};
        const std::vector<std::uint8_t> usable{1};
        familyOf(settings).makeExtractor(settings, 256, window.size())({{window, starts, window.size()}, usable}, row);
        return row.at(featureNames(settings).indexOf(name));
    }

    static std::vector<float> sampled(const std::function<double(Seconds)>& signal, int count = 256)
    {
        std::vector<float> samples(count);
        for (int i = 0; i < count; ++i)
            samples[i] = static_cast<float>(signal(i / 256.0));
        return samples;
    }

private slots:
    void featuresAgreeWithSciPyAndPyWavelets_data()
    {
        QTest::addColumn<QStringList>("assignments");
        QTest::addColumn<Seconds>("duration");
        QTest::addColumn<int>("window");
        const auto add = [](const char* key, const QString& assignments, int window, Seconds duration = 4) {
            QTest::newRow(key) << ("features " + assignments).split(' ') << duration << window;
        };
        add("band-power", "band-power", 0);
        add("wavelet-packet", "wavelet-packet", 0);
        add("band-energy", "band-energy", 1);
        add("band-energy-fft", "band-energy transform fft", 1);
        add("band-energy-clinical", "band-energy transform clinical", 1);
        add("filterbank", "filterbank", 1);
        add("fft-prediction", "fft-prediction window 4", 0);
        add("multi-domain", "multi-domain", 2);
        add("channel-dwt-173", "channel-dwt", 7, 5.8983);
        add("channel-dwt-1000", "channel-dwt", 1, 1.024);
        add("channel-dwt-high", "channel-dwt bands high", 1, 1.024);
        add("channel-dwt-log", "channel-dwt zscore no log yes", 1, 1.024);
    }
    void featuresAgreeWithSciPyAndPyWavelets()
    {
        QFETCH(QStringList, assignments);
        QFETCH(Seconds, duration);
        QFETCH(int, window);
        Settings settings;
        for (int i = 0; i < assignments.size(); i += 2)
            settings.set(assignments[i], assignments[i + 1]);
        // The two equiripple designs differ in the fifth decimal, which shows in the packets of the stop band.
        const double absolute = settings.text("features") == "wavelet-packet" ? 0.01 : 1e-7;
        COMPARE_ALL(ofReference(settings, duration).window(window), signalReference(QTest::currentDataTag()), absolute,
                    2e-4);
    }

    void thePublishedLowPassHalvesTheAmplitudeAt25Hz()
    {
        const EdfBuilder builder{.labels = {"C3"}, .signal = [](int, Seconds time) { return 100 * sineAt(25, time); }};
        const Extracted rows =
            extractAll(*builder.write(m_folder.filePath("a.edf")), {{"features", "band-power"}, {"edges", "0,30"}});
        COMPARE_NEAR(rows.window(1)[0], 50.0 * 50 / 2, 2);
    }

    void channelDwtHas79RowsASegmentFromTheSpansStart()
    {
        for (const auto& [samples, duration] : {std::pair{1000, 1.0}, {4097, 23.5989}}) {
            const EdfBuilder builder{.samplesPerRecord = samples,
                                     .recordCount = static_cast<int>(std::ceil(50 / duration)),
                                     .recordDuration = duration,
                                     .signal = [](int channel, Seconds time) { return 40 * noiseAt(channel, time); }};
            const Extracted all =
                extractAll(*builder.write(m_folder.filePath("b.edf")), {{"features", "channel-dwt"}}, {3.3, 45.3});
            QCOMPARE(all.featureCount, 15U);
            QCOMPARE(all.windowStarts.size(), 79U + 79U + 7U);
            COMPARE_NEAR(all.windowStarts[79], 23.3, 1e-9);
            COMPARE_NEAR(all.knownAt[0], 23.3, 0.006);
            QCOMPARE(all.knownAt[0], all.knownAt[78]);
        }
        VERIFY_CONTAINS(rateProblem({{"features", "channel-dwt"}, {"bands", "high"}}, 400), "500 Hz");
        QCOMPARE(rateProblem({{"features", "channel-dwt"}, {"bands", "high"}}, 500), QString());
    }

    void wrongBandsAreRefused()
    {
        for (const QString edges : {"", "4", "0,8,8", "0,x", "-1,4", "0,inf"})
            VERIFY_CONTAINS(errorOf([&] { featureNames({{"features", "band-power"}, {"edges", edges}}); }), "rising");
        VERIFY_CONTAINS(errorOf([] { featureNames({{"features", "filterbank"}, {"band-count", "99"}}); }),
                        "band-count");
    }

    void timeFeaturesHaveTheirClosedForms()
    {
        // Eight cycles with samples on the peaks and the zeros, raised a little to keep the zeros' signs certain.
        const auto sine = sampled([](Seconds time) { return 10 * sineAt(8, time) + 1e-3; });
        const double step = 2 * pi * 8 / 256;
        COMPARE_NEAR(multiDomain("line_length", sine), 8 * 40 - 10 * std::sin(step), 1e-3);
        COMPARE_NEAR(multiDomain("rms", sine), std::sqrt(50), 1e-4);
        QCOMPARE(multiDomain("zero_crossings", sine), 15.0);
        QCOMPARE(multiDomain("extrema", sine), 16.0);
        COMPARE_NEAR(multiDomain("nonlinear_energy", sine), 100 * std::pow(std::sin(step), 2), 1e-4);
        COMPARE_NEAR(multiDomain("activity", sine), 50, 1e-4);
        COMPARE_NEAR(multiDomain("mobility", sine), 2 * std::sin(step / 2), 1e-3);
        COMPARE_NEAR(multiDomain("complexity", sine), 1, 0.01);
        COMPARE_NEAR(multiDomain("ar_residual", sine), 0, 1e-6);

        // What is left of an autoregressive process is the noise that drives it.
        std::vector<float> process = whiteNoise(2560);
        for (std::size_t i = 2; i < process.size(); ++i)
            process[i] += 1.5F * process[i - 1] - 0.8F * process[i - 2];
        COMPARE_NEAR(multiDomain("ar_residual", process), 1, 0.06);
    }

    void frequencyFeaturesHaveTheirClosedForms()
    {
        // Powers of 50 and 12.5. Hann's taper has a half-power width of 1.44 bins, a noise bandwidth of 1.5 bins and a
        // variance of a third of a bin squared.
        const auto sines = sampled([](Seconds time) { return 10 * sineAt(10, time) + 5 * sineAt(30, time); });
        COMPARE_NEAR(multiDomain("peak_width", sines), 1.44, 0.01);
        QCOMPARE(multiDomain("peak_frequency", sines), 10.0);
        COMPARE_NEAR(multiDomain("peak_power", sines), 50 / 1.5, 1e-3);
        QCOMPARE(multiDomain("spectral_edge", sines), 30.0);
        COMPARE_NEAR(multiDomain("power_2_20", sines), 50, 1e-3);
        COMPARE_NEAR(multiDomain("mean_frequency", sines), 14, 1e-3);
        COMPARE_NEAR(multiDomain("frequency_deviation", sines), std::sqrt(0.8 * 0.2 * 400 + 1.0 / 3), 1e-3);

        // The transform is orthogonal, so a wavelet of the fifth level, far from the ends, keeps its energy there.
        const std::vector<float> lowPass = signalReference("db4");
        std::vector<float> wavelet(1024);
        for (std::size_t k = 0; k < 8; ++k)
            wavelet[33 - k] = (k % 2 == 0 ? -3.0F : 3.0F) * lowPass[7 - k];
        for (int level = 4; level > 0; --level) {
            std::vector<float> finer(1024);
            for (std::size_t i = 4; i < 512; ++i)
                for (std::size_t k = 0; k < 8; ++k)
                    finer[2 * i + 1 - k] += lowPass[k] * wavelet[i];
            wavelet = finer;
        }
        COMPARE_NEAR(multiDomain("wavelet_energy", wavelet), 9, 1e-4);
    }

    void entropiesHaveTheirClosedForms()
    {
        std::vector<float> impulse(256);
        impulse[128] = 1;
        COMPARE_NEAR(multiDomain("spectral_entropy", impulse), 1, 2e-3);
        COMPARE_NEAR(multiDomain("amplitude_entropy", sampled([](Seconds time) { return time; })), 4, 1e-6);
        // A sine spans two dimensions, and equally where the embedding holds whole cycles both ways.
        COMPARE_NEAR(multiDomain("svd_entropy", sampled([](Seconds time) { return sineAt(25.6, time); }, 260)), 1,
                     1e-3);

        forEachInstructionSet([] {
            // In 1 1 0 0 1 1 0 0 ... two samples settle the third; in a de Bruijn cycle of order 3 they say nothing.
            const auto repeated = [](const std::vector<double>& cycle) {
                return sampled([&](Seconds time) { return cycle[std::lround(time * 256) % cycle.size()]; }, 258);
            };
            COMPARE_NEAR(multiDomain("approximate_entropy", repeated({1, 1, 0, 0})), 0, 1e-4);
            COMPARE_NEAR(multiDomain("approximate_entropy", repeated({0, 0, 0, 1, 0, 1, 1, 1})), std::log(2), 1e-4);
        });
    }
};

ICTOSCOPE_TEST(FamiliesTest)
#include "families_test.moc"
