#include "engine/signal/dsp/fir.h"
#include "engine/signal/dsp/iir.h"
#include "engine/signal/dsp/resampler.h"
#include "tests/engine/signal/reference.h"
#include "tests/support/edfbuilder.h"

using namespace ictoscope;
using namespace ictoscope::test;

class FilterTest : public QObject {
    Q_OBJECT

    using Channels = std::vector<std::vector<float>>;

    static std::vector<float> plainCascade(const Cascade& cascade, const std::vector<float>& samples)
    {
        std::vector<long double> x(samples.begin(), samples.end());
        for (const Biquad& s : cascade) {
            std::vector<long double> y(x.size());
            const auto at = [](const auto& values, std::ptrdiff_t i) { return i < 0 ? 0 : values[i]; };
            for (std::ptrdiff_t i = 0; i < std::ssize(x); ++i)
                y[i] =
                    s.b0 * x[i] + s.b1 * at(x, i - 1) + s.b2 * at(x, i - 2) - s.a1 * at(y, i - 1) - s.a2 * at(y, i - 2);
            x = y;
        }
        return {x.begin(), x.end()};
    }

    static std::vector<float> resampled(const Resampler& resampler, SampleRange output,
                                        const std::function<double(std::int64_t)>& sample)
    {
        const SampleRange input = resampler.inputFor(output);
        std::vector<float> in(input.size() + Resampler::slack, 1e9F);
        for (std::int64_t i = input.first; i < input.end; ++i)
            in[i - input.first] = static_cast<float>(sample(i));
        std::vector<float> out(output.size());
        resampler.apply(in, output, out);
        return out;
    }

private slots:
    void designsAgreeWithSciPy()
    {
        const std::map<QString, Cascade> designs{{"lowPass4", butterworthLowPass(4, 30, 256)},
                                                 {"lowPass3", butterworthLowPass(3, 30, 256)},
                                                 {"highPass1", butterworthHighPass(1, 0.5, 256)},
                                                 {"highPass2", butterworthHighPass(2, 1, 256)},
                                                 {"notch", notch(50, 30, 256)},
                                                 {"chebyshev7", chebyshev2BandPass(7, 40, 0.5, 34, 256)},
                                                 {"chebyshev4", chebyshev2BandPass(4, 40, 2, 15, 256)}};
        for (const auto& [name, cascade] : designs) {
            Channels causal{signalReference("input")};
            Channels both = causal;
            CausalFilter(cascade, 1).apply(causal);
            COMPARE_ALL(everyNth(causal[0], 16), signalReference(name), 1e-4);
            filterZeroPhase(cascade, both);
            COMPARE_ALL(everyNth(both[0], 16), signalReference(name + "ZeroPhase"), 1e-4);
        }
    }

    void edgesHaveHalfPower()
    {
        const Cascade bandPass = chebyshev2BandPass(7, 40, 0.5, 34, 256);
        COMPARE_NEAR(gainAt(bandPass, 0.5, 256), std::sqrt(0.5), 1e-6);
        COMPARE_NEAR(gainAt(bandPass, 34, 256), std::sqrt(0.5), 1e-6);
        QVERIFY(gainAt(bandPass, 50, 256) <= 0.01);
        COMPARE_NEAR(gainAt(butterworthLowPass(4, 70, 1000), 70, 1000), std::sqrt(0.5), 1e-9);
        QVERIFY(butterworthLowPass(4, 70, 128).empty());
        QVERIFY(notch(60, 30, 100).empty());
    }

    void lanesAndBlocksMatchAPlainLoop()
    {
        forEachInstructionSet([] {
            const Cascade cascade = chebyshev2BandPass(3, 40, 2, 30, 256);
            Channels whole;
            Channels head;
            Channels tail;
            for (std::size_t channel = 0; channel < 21; ++channel) {
                std::vector<float>& x = whole.emplace_back(whiteNoise(channel == 10 ? 200 : 400, channel));
                x[0] = 0;
                head.emplace_back(x.begin(), x.begin() + 131);
                tail.emplace_back(x.begin() + 131, x.end());
            }
            CausalFilter filter(cascade, whole.size());
            filter.apply(head);
            filter.apply(tail);
            for (std::size_t channel = 0; channel < whole.size(); ++channel) {
                head[channel].insert(head[channel].end(), tail[channel].begin(), tail[channel].end());
                COMPARE_ALL(head[channel], plainCascade(cascade, whole[channel]), 1e-6);
            }
            CausalFilter(cascade, whole.size()).apply(whole);
            QVERIFY(whole == head);
        });
    }

    void slowHighPassIsAccurateUnderALargeOffset()
    {
        const Cascade cascade = butterworthHighPass(2, 0.05, 16000);
        std::vector<float> wave(160'000);
        for (std::size_t i = 0; i < wave.size(); ++i)
            wave[i] = static_cast<float>(std::round(50 * sineAt(3, static_cast<double>(i) / 16000)));
        Channels causal{wave, wave};
        for (float& sample : causal[1])
            sample += 250'000;
        Channels both = causal;
        CausalFilter(cascade, 2).apply(causal);
        COMPARE_ALL(causal[1], plainCascade(cascade, wave), 1e-3);
        filterZeroPhase(cascade, both);
        COMPARE_ALL(both[1], both[0], 1e-3);
    }

    void zeroPhaseTakesVeryShortChannels()
    {
        Channels channels{{}, {5}, {5, 5}, {5, 5, 5}};
        filterZeroPhase(butterworthLowPass(4, 30, 256), channels);
        for (const auto& channel : channels)
            for (const float sample : channel)
                COMPARE_NEAR(sample, 5, 1e-5);
    }

    void equirippleAgreesWithSciPy()
    {
        COMPARE_ALL(equirippleLowPass(51, 25, 256), signalReference("equiripple"), 2e-5);
    }

    void equirippleNearlyMeetsItsRipplesAtAnyLength()
    {
        for (const auto& [count, edge] : {std::pair{51, 25.0}, {21, 25.0}, {255, 25.0}, {101, 100.0}, {255, 3.0}}) {
            const std::vector<float> taps = equirippleLowPass(count, edge, 256);
            for (int step = 0; step <= 512; ++step) {
                const Hertz frequency = step / 4.0;
                double gain = 0;
                for (int k = 0; k < count; ++k)
                    gain += taps[k] * std::cos(2 * std::numbers::pi * frequency / 256 * (k - (count - 1) / 2.0));
                if (frequency <= edge)
                    COMPARE_NEAR(gain, 1, 0.025);
                if (frequency >= equirippleStopEdge(count, edge, 256))
                    COMPARE_NEAR(gain, 0, 0.00025);
            }
        }
    }

    void correlationMatchesAPlainLoopWhereverItStarts()
    {
        forEachInstructionSet([] {
            const std::vector<float> in = whiteNoise(200);
            const std::vector<float> taps = whiteNoise(13, 2);
            std::vector<float> expected(in.size() - taps.size() + 1);
            for (std::size_t i = 0; i < expected.size(); ++i)
                for (std::size_t k = 0; k < taps.size(); ++k)
                    expected[i] += taps[k] * in[i + k];
            std::vector<float> out(expected.size());
            correlate(in, taps, out);
            COMPARE_ALL(out, expected, 1e-5);
            std::vector<float> later(out.size() - 7);
            correlate(std::span(in).subspan(7), taps, later);
            COMPARE_ALL(later, std::span(out).subspan(7), 0);
        });
    }

    void resamplingAgreesWithSciPy()
    {
        forEachInstructionSet([] {
            const auto sample = [input = signalReference("input")](std::int64_t i) { return input.at(i); };
            // SciPy scales the filter as a whole rather than each phase, which moves a value by up to 0.1%.
            COMPARE_ALL(everyNth(resampled({1000, 256}, {20, 240}, sample), 4), signalReference("from1000"), 1e-3,
                        1e-3);
            COMPARE_ALL(everyNth(resampled({250, 256}, {20, 1000}, sample), 16), signalReference("from250"), 1e-3,
                        1e-3);
        });
    }

    void resamplingKeepsTimeAndOffsetAtAnyRatio()
    {
        for (const Hertz from : {173.61, 200.0, 512.0, 1017.253, 16000.0}) {
            const Resampler resampler(from, 256);
            const auto wave = [&](std::int64_t i) { return 1000 + sineAt(11, static_cast<double>(i) / from); };
            for (const std::int64_t first : {-30, 300'000'000}) {
                const std::vector<float> out = resampled(resampler, {first, first + 100}, wave);
                for (int i = 0; i < 100; ++i)
                    COMPARE_NEAR(out[i], 1000 + sineAt(11, static_cast<double>(first + i) / 256), 4e-3);
                COMPARE_ALL(resampled(resampler, {first + 37, first + 100}, wave), std::span(out).subspan(37), 0);
            }
        }
        const auto alias = [](std::int64_t i) { return sineAt(240, static_cast<double>(i) / 1000); };
        COMPARE_ALL(resampled({1000, 256}, {0, 100}, alias), std::vector<float>(100), 2e-3);
    }
};

ICTOSCOPE_TEST(FilterTest)
#include "filter_test.moc"
