#include "engine/signal/minmax.h"
#include "engine/signal/spectrum.h"
#include "engine/signal/sums.h"
#include "tests/engine/signal/reference.h"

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
