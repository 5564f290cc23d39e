#include "engine/signal/dsp/wavelet.h"
#include "tests/engine/signal/reference.h"

using namespace ictoscope;
using namespace ictoscope::test;

class WaveletTest : public QObject {
    Q_OBJECT

    static std::vector<float> plainHalf(const std::vector<float>& x, const std::vector<float>& filter)
    {
        std::vector<float> half((x.size() + filter.size() - 1) / 2);
        for (std::ptrdiff_t i = 0; i < std::ssize(half); ++i) {
            for (std::ptrdiff_t k = 0; k < std::ssize(filter); ++k) {
                std::ptrdiff_t at = 2 * i + 1 - k;
                while (at < 0 || at >= std::ssize(x))
                    at = at < 0 ? -1 - at : 2 * std::ssize(x) - 1 - at;
                half[i] += filter[k] * x[at];
            }
        }
        return half;
    }

    static float meanSquare(const std::vector<float>& values)
    {
        return std::inner_product(values.begin(), values.end(), values.begin(), 0.0F) /
               static_cast<float>(values.size());
    }

private slots:
    void filtersAgreeWithPyWavelets()
    {
        for (int order = 1; order <= highestDaubechiesOrder; ++order)
            COMPARE_ALL(daubechies(order).lowPass, signalReference("db" + QString::number(order)), 1e-7);
    }

    void coefficientsAndBandsAgreeWithPyWavelets()
    {
        std::vector<float> input = signalReference("input");
        input.resize(101);
        const WaveletDecomposition decomposition(input, daubechies(6), 3);
        std::vector<float> coefficients;
        std::vector<float> bands;
        for (int band = 0; band <= 3; ++band) {
            std::ranges::copy(decomposition.coefficients(band), std::back_inserter(coefficients));
            std::ranges::copy(everyNth(decomposition.reconstructed(band), 10), std::back_inserter(bands));
        }
        COMPARE_ALL(coefficients, signalReference("wavedec"), 1e-4);
        COMPARE_ALL(bands, signalReference("reconstructed"), 1e-4);
    }

    void bandsAddUpToTheSignalAtAnyLength()
    {
        for (const std::size_t length : {1, 2, 7, 64, 1001}) {
            const std::vector<float> signal = whiteNoise(length);
            const WaveletDecomposition decomposition(signal, daubechies(8), 6);
            std::vector<float> sum(length);
            for (int band = 0; band <= 6; ++band)
                std::ranges::transform(sum, decomposition.reconstructed(band), sum.begin(), std::plus());
            COMPARE_ALL(sum, signal, 1e-5);
        }
    }

    void windowsSideBySideMatchPlainLoops()
    {
        forEachInstructionSet([] {
            const std::vector<float> signal = whiteNoise(400);
            const Wavelet wavelet = daubechies(10);
            std::vector<std::size_t> starts(19);
            for (std::size_t i = 0; i < starts.size(); ++i)
                starts[i] = i * i;
            for (const std::size_t length : {17, 64}) {
                const Windows windows{signal, starts, length};
                std::vector<float> expectedPackets;
                std::vector<float> expectedBands;
                for (std::size_t i = 0; i < starts.size(); ++i) {
                    const std::vector<float> x(windows[i].begin(), windows[i].end());
                    for (const auto& first : {wavelet.lowPass, wavelet.highPass})
                        for (const auto& second : {wavelet.lowPass, wavelet.highPass})
                            expectedPackets.push_back(meanSquare(plainHalf(plainHalf(x, first), second)));
                    expectedBands.insert(expectedBands.end(), {expectedPackets[4 * i], expectedPackets[4 * i + 1],
                                                               meanSquare(plainHalf(x, wavelet.highPass))});
                }
                std::vector<float> packets(expectedPackets.size());
                packetMeanSquares(windows, wavelet, 2, packets);
                COMPARE_ALL(packets, expectedPackets, 1e-5);
                std::vector<float> bands(expectedBands.size());
                waveletMeanSquares(windows, wavelet, 2, bands);
                COMPARE_ALL(bands, expectedBands, 1e-5);
            }
        });
    }

    void bandsHaveTheirFrequencies()
    {
        QCOMPARE(levelEndingNear(3.9, 1000), 7);
        QCOMPARE(levelEndingNear(3.9, 173.61), 5);
        QVERIFY(waveletBands(5, 256) == bandsBetween({0, 4, 8, 16, 32, 64, 128}));
        std::vector<float> places;
        for (const Band band : packetBands(5, 256))
            places.push_back(static_cast<float>(band.low / 4));
        COMPARE_ALL(places, signalReference("packetPlaces"), 0);
    }
};

ICTOSCOPE_TEST(WaveletTest)
#include "wavelet_test.moc"
