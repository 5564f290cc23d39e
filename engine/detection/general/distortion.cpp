#include "engine/detection/general/distortion.h"

#include "engine/core/quantile.h"
#include "engine/core/random.h"
#include "engine/features/featureplan.h"
#include "engine/features/generalfamily.h"

#include <bit>
#include <numeric>

namespace ictoscope {
namespace {

/// What is done to every trace of a piece.
struct Distortion {
    /// The signal is sampled this much faster and then taken to be at the usual rate, which slows it down.
    double slowing = 1;
    float trebleGain = 1; ///< Above about 5 Hz.
    Hertz highPass = 0;
    Hertz line = 0;
    bool isAlone = false;
    std::uint64_t seed = 0;
    bool isNoise = false;

    Distortion(Random random, bool mayBeNoise)
        // In steps of a fortieth, for which the resampler needs few phases.
        : slowing(std::clamp(std::round(40 * std::exp(0.1 * random.normal())), 30.0, 52.0) / 40),
          trebleGain(static_cast<float>(std::exp(0.3 * random.normal()))),
          highPass(random.uniform() < 0.3 ? random.uniform(0.3, 1.5) : 0),
          line(random.uniform() < 0.4 ? random.uniform(12, 26) : 0), isAlone(random.uniform() < 0.25),
          seed(random.bits()), isNoise(mayBeNoise && !isAlone && random.uniform() < 0.08)
    {
    }

    std::vector<float> applyTo(std::span<const float> samples, Hertz rate) const
    {
        if (isNoise)
            return noiseFor(samples, rate);
        std::vector<float> changed(samples.begin(), samples.end());
        float bass = changed.front();
        for (float& sample : changed) {
            bass += 0.4F * (sample - bass);
            sample = bass + trebleGain * (sample - bass);
        }
        if (highPass > 0)
            CausalFilter(butterworthHighPass(1, highPass, rate), 1).apply({&changed, 1});
        if (line > 0)
            addLine(changed, rate);
        return changed;
    }

private:
    /// Of one size and colour on all traces.
    std::vector<float> noiseFor(std::span<const float> samples, Hertz rate) const
    {
        Random shared(seed);
        Random own(seed ^ std::bit_cast<std::uint32_t>(samples[samples.size() / 2]));
        std::vector<float> noise(samples.size());
        std::ranges::generate(noise, [&own] { return static_cast<float>(own.normal()); });
        const int order = shared.uniform() < 0.7 ? 1 : 2;
        CausalFilter(butterworthLowPass(order, std::exp(shared.uniform(0, 2.2)), rate), 1).apply({&noise, 1});
        CausalFilter(butterworthHighPass(1, 1, rate), 1).apply({&noise, 1});
        const double rms = std::sqrt(std::inner_product(noise.begin(), noise.end(), noise.begin(), 0.0) /
                                     static_cast<double>(noise.size()));
        const auto gain = static_cast<float>(20 * std::pow(10, shared.uniform()) / rms);
        for (float& sample : noise)
            sample *= gain;
        return noise;
    }

    void addLine(std::vector<float>& samples, Hertz rate) const
    {
        std::vector<float> steps(samples.size() - 1);
        for (std::size_t index = 0; index < steps.size(); ++index)
            steps[index] = std::abs(samples[index + 1] - samples[index]);
        const float usualStep = median(std::move(steps), Between::Higher);
        const double amplitude = usualStep * Random(seed ^ std::bit_cast<std::uint32_t>(usualStep)).uniform(0, 0.6);
        for (std::size_t index = 0; index < samples.size(); ++index)
            samples[index] += static_cast<float>(
                amplitude * std::sin(2 * std::numbers::pi * line * static_cast<double>(index) / rate));
    }
};

} // namespace

void extractDistorted(const Recording& recording, std::span<const Derivation> traces, const Settings& settings,
                      Span span, std::uint64_t seed, bool isBackground, const Progress& progress,
                      const std::function<void(const FeatureBlock&, Seconds window)>& consume)
{
    const Distortion distortion(Random(seed), isBackground && traces.size() >= 4);
    const Hertz rate = settings.number("rate");
    Settings changed = settings;
    const auto scale = [&](const QString& key, double factor) {
        changed.set(key, QString::number(settings.number(key) * factor, 'g', 17));
    };
    scale("rate", distortion.slowing);
    scale("window", 1 / distortion.slowing);
    scale("step", 1 / distortion.slowing);
    scale("filter-high", distortion.slowing);

    FeatureFamily family = generalFamily();
    family.history = 0;
    family.lowestRate = [](const Settings&) { return 0; };
    family.makeExtractor = [&, make = family.makeExtractor](const Settings& own, Hertz,
                                                            std::size_t length) -> Extractor {
        return [&, extract = make(own, rate, length)](const TraceWindows& windows, std::span<float> rows) {
            const std::vector<float> samples = distortion.applyTo(windows.samples, rate);
            extract({{samples, windows.starts, windows.length}, windows.usable}, rows);
        };
    };
    if (distortion.isAlone)
        family.relateTraces = nullptr;

    extractFamily(recording, traces, family, changed, span, progress,
                  [&](const FeatureBlock& block) { consume(block, changed.number("window")); });
}

} // namespace ictoscope
