#include "engine/recording/decode.h"
#include "engine/signal/dsp/minmax.h"
#include "engine/signal/dsp/spectrum.h"
#include "engine/signal/dsp/sums.h"
#include "engine/signal/quality/secondmeasures.h"
#include "tests/engine/signal/reference.h"
#include <numbers>
#include <numeric>

using namespace ictoscope;
using namespace ictoscope::test;

class SpectrumTest : public QObject {
    Q_OBJECT

    static std::vector<float> powerOf(std::size_t length, Taper taper, std::size_t fftLength = 0)
    {
        // The window of interest comes last, after others have been through the same buffers.
        const std::vector<std::size_t> starts{500, 400, 300, 200, 100, 0};
        const std::vector<float> input = signalReference("input");
        std::vector<float> result;
        Periodogram(length, 256, taper, fftLength).forEach({input, starts, length}, [&](std::size_t, auto power) {
            result.assign(power.begin(), power.end());
        });
        return result;
    }

private slots:
    void periodogramsAgreeWithSciPy()
    {
        forEachInstructionSet([] {
            COMPARE_ALL(powerOf(64, Taper::Rectangular), signalReference("periodogram"), 1e-5, 1e-4);
            COMPARE_ALL(powerOf(75, Taper::Hann), signalReference("periodogramOddHann"), 1e-5, 1e-4);
            COMPARE_ALL(powerOf(50, Taper::Rectangular, 128), signalReference("periodogramPadded"), 1e-5, 1e-4);
        });
    }

    void transformsOfAnyLengthMatchTheDefinition()
    {
        for (const std::size_t length : {2, 3, 16, 30, 34, 127, 128, 500}) {
            const std::vector<float> samples = whiteNoise(length);
            std::vector<float> expected;
            for (std::size_t bin = 0; bin <= length / 2; ++bin) {
                std::complex<double> sum;
                for (std::size_t i = 0; i < length; ++i)
                    sum += double{samples[i]} * std::polar(1.0, -2 * std::numbers::pi * static_cast<double>(bin * i) /
                                                                    static_cast<double>(length));
                expected.insert(expected.end(), {static_cast<float>(sum.real()), static_cast<float>(sum.imag())});
            }
            forEachInstructionSet([&] {
                std::vector<float> found;
                RealFft(length).run(
                    1, [&](std::size_t, std::span<float> input) { std::ranges::copy(samples, input.begin()); },
                    [&](std::size_t, std::span<const std::complex<float>> bins) {
                        for (const std::complex<float> bin : bins)
                            found.insert(found.end(), {bin.real(), bin.imag()});
                    });
                COMPARE_ALL(found, expected, 1e-4);
            });
        }
    }

    void measuresOfASecondMatchPlainLoops()
    {
        for (const std::size_t count : {32, 45, 173, 256}) {
            const std::vector<float> samples = whiteNoise(count, count);
            const std::vector<std::vector<float>> waves{whiteNoise(count, 1), whiteNoise(count, 2)};
            const auto n = static_cast<float>(count);
            const float mean = std::reduce(samples.begin(), samples.end()) / n;
            std::vector<float> expected{std::ranges::min(samples), std::ranges::max(samples), mean, 0, 0, -9, -9, 0};
            std::array<float, 2> amplitudes{};
            for (std::size_t i = 0; i < count; ++i) {
                expected[3] += (samples[i] - mean) * (samples[i] - mean) / n;
                for (const int wave : {0, 1})
                    amplitudes[wave] += 2 * (samples[i] - mean) * waves[wave][i] / n;
                if (i < 3)
                    continue;
                expected[5] = std::max(expected[5], samples[i] - samples[i - 3]);
                expected[6] = std::max(expected[6], samples[i - 3] - samples[i]);
                expected[7] += std::abs(samples[i] - samples[i - 3]) / (n - 3);
            }
            expected[4] = (amplitudes[0] * amplitudes[0] + amplitudes[1] * amplitudes[1]) / 2;
            forEachInstructionSet([&] {
                const Extent extent = extentOf(samples);
                const Spread spread = spreadOf(samples, mean, waves);
                const Steps steps = stepsOf(samples, 3);
                COMPARE_ALL(std::vector{extent.lowest, extent.highest, extent.mean, spread.variance, spread.wavePower,
                                        steps.largestRise, steps.largestFall, steps.meanSize},
                            expected, 1e-5);
                std::vector<float> clipped = samples;
                std::fill_n(clipped.begin(), count / 2, 9);
                QVERIFY(!extent.staysAtEnds && extentOf(clipped).staysAtEnds);
            });
        }
    }

    void multiplexedWordsReachTheirChannels()
    {
        const auto check = []<typename Word>(Word, std::size_t channels, std::size_t count) {
            std::vector<Word> frames(channels * count);
            std::iota(frames.begin(), frames.end(), Word{1});
            std::vector<Word> rows(channels * (count + 1));
            dealOut(frames, channels, rows.data(), count + 1);
            for (std::size_t place = 0; place < rows.size(); ++place) {
                const std::size_t frame = place % (count + 1);
                QCOMPARE(std::size_t{rows[place]}, frame < count ? frame * channels + place / (count + 1) + 1 : 0);
            }
        };
        forEachInstructionSet([&] {
            for (const auto& [channels, count] : {std::pair(3, 20), {8, 8}, {19, 5}, {19, 37}}) {
                check(std::uint16_t(), channels, count);
                check(std::uint32_t(), channels, count);
            }
        });
    }

    void momentsMatchPlainLoops()
    {
        forEachInstructionSet([] {
            for (const std::size_t count : {2, 15, 16, 87, 500}) {
                const std::vector<float> values = whiteNoise(count);
                double sum = 0;
                double absolute = 0;
                double squares = 0;
                for (const float value : values) {
                    sum += value;
                    absolute += std::abs(value);
                    squares += value * value;
                }
                const auto n = static_cast<double>(count);
                const Moments moments = momentsOf(values);
                COMPARE_NEAR(sumOf(values), sum, 1e-4);
                COMPARE_NEAR(moments.mean, sum / n, 1e-5);
                COMPARE_NEAR(moments.meanAbsolute, absolute / n, 1e-5);
                COMPARE_NEAR(moments.meanSquare, squares / n, 1e-5);
                COMPARE_NEAR(moments.standardDeviation, std::sqrt((squares - sum * sum / n) / (n - 1)), 1e-5);
            }
        });
    }

    void columnExtremesMatchAPlainLoop()
    {
        forEachInstructionSet([] {
            const std::vector<float> samples = whiteNoise(3000);
            std::vector<std::int64_t> edges{-9, -2};
            for (int width = 0; width < 82; ++width)
                edges.push_back(edges.back() + width);
            std::vector<float> lows(edges.size() - 1);
            std::vector<float> highs(lows.size());
            columnMinMax(samples, edges, lows, highs);
            for (std::size_t column = 0; column < lows.size(); ++column) {
                float low = std::numeric_limits<float>::infinity();
                float high = -low;
                for (std::int64_t i = edges[column]; i < edges[column + 1]; ++i) {
                    if (i >= 0 && i < std::ssize(samples)) {
                        low = std::min(low, samples[i]);
                        high = std::max(high, samples[i]);
                    }
                }
                QVERIFY(lows[column] == low && highs[column] == high);
            }
        });
    }
};

ICTOSCOPE_TEST(SpectrumTest)
#include "spectrum_test.moc"
