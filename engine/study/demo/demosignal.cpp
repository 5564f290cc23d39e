#include "engine/study/demo/demosignal.h"

#include <array>

namespace ictoscope::demo {
namespace {

constexpr double turn = 2 * std::numbers::pi;

void normalise(Wave& wave)
{
    double power = 0;
    for (const float value : wave)
        power += value * value;
    const auto scale = static_cast<float>(std::sqrt(static_cast<double>(wave.size()) / power));
    for (float& value : wave)
        value *= scale;
}

/// The discharge's phase in cycles at each sample. Its frequency wanders, as no brain keeps time like a clock.
std::vector<double> cyclesOf(const Discharge& discharge, std::size_t length, Hertz rate, Random& random)
{
    const Wave wander = rhythm(length, rate, 0.5, 1.5, random);
    std::vector<double> cycles(length);
    double phase = 0;
    for (std::size_t index = 0; index < length; ++index) {
        const double age = static_cast<double>(index) / static_cast<double>(length);
        const Hertz early = std::lerp(discharge.firstFrequency, discharge.middleFrequency, ramp(age, 0.03, 0.35));
        const Hertz frequency = std::lerp(early, discharge.lastFrequency, ramp(age, 0.4, 1.05));
        cycles[index] = phase += frequency * (1 + 0.07 * wander[index]) / rate;
    }
    return cycles;
}

/// One cycle: a sine at sharpness 0, a spike with its wave at 1.
double cycleShape(double cycles, double sharpness)
{
    const double within = cycles - std::floor(cycles);
    const double spike = 0.2 - 1.5 * bell((within - 0.25) / 0.055) + 0.35 * bell((within - 0.4) / 0.06);
    return -(1 - 0.5 * sharpness) * std::sin(turn * cycles) + sharpness * spike;
}

void addSlowing(Canvas& canvas, const Discharge& discharge, Random& random)
{
    const auto length = 70 * static_cast<std::size_t>(canvas.rate);
    const Wave shared = rhythm(length, canvas.rate, 1.5, 1.2, random);
    for (const Recruit& recruit : discharge.recruits) {
        Wave own = rhythm(length, canvas.rate, 2, 2, random);
        for (std::size_t index = 0; index < length; ++index)
            own[index] = 0.6F * own[index] + shared[index];
        canvas.modulate(own, [](Seconds time) { return ramp(time, 0, 4) * std::exp(-time / 18); });
        canvas.add(canvas.labels.indexOf(recruit.label), discharge.span.end, own,
                   0.2 * discharge.amplitude * recruit.gain);
    }
}

} // namespace

Canvas::Canvas(QStringList names, int samplesPerSecond, int seconds)
    : labels(std::move(names)), rate(samplesPerSecond), length(static_cast<std::size_t>(rate) * seconds),
      channels(labels.size(), Wave(length))
{
}

void Canvas::add(qsizetype channel, Seconds start, const Wave& wave, double gain)
{
    const auto first = std::min(length, static_cast<std::size_t>(start * rate));
    const std::size_t count = std::min(wave.size(), length - first);
    float* out = channels.at(channel).data() + first;
    for (std::size_t index = 0; index < count; ++index)
        out[index] += static_cast<float>(gain) * wave[index];
}

void Canvas::add(const std::function<double(qsizetype)>& field, Seconds start, const Wave& wave)
{
    for (qsizetype channel = 0; channel < labels.size(); ++channel)
        if (const double gain = field(channel); std::abs(gain) > 0.3)
            add(channel, start, wave, gain);
}

Wave Canvas::sampled(Seconds duration, const std::function<double(Seconds)>& shape) const
{
    Wave wave(static_cast<std::size_t>(duration * rate));
    for (std::size_t index = 0; index < wave.size(); ++index)
        wave[index] = static_cast<float>(shape(static_cast<double>(index) / rate));
    return wave;
}

void Canvas::modulate(Wave& wave, const std::function<double(Seconds)>& envelope) const
{
    float gain = 0;
    for (std::size_t index = 0; index < wave.size(); ++index) {
        if (index % 4 == 0)
            gain = static_cast<float>(envelope(static_cast<double>(index) / rate));
        wave[index] *= gain;
    }
}

Wave backgroundNoise(std::size_t length, Hertz rate, Random& random)
{
    // First-order low-passes with corners a few octaves apart add up to a smooth power law.
    constexpr std::array corners{0.6, 3.0, 14.0, 60.0};
    constexpr std::array weights{1.0, 0.42, 0.14, 0.02};
    std::array<double, corners.size()> shares{};
    std::array<double, corners.size()> states{};
    std::ranges::transform(corners, shares.begin(), [&](Hertz corner) { return 1 - std::exp(-turn * corner / rate); });
    double drift = 0;
    Wave wave(length);
    for (float& value : wave) {
        const double white = random.uniform(-1, 1);
        double sum = 0;
        for (std::size_t stage = 0; stage < corners.size(); ++stage)
            sum += weights[stage] * (states[stage] += shares[stage] * (white - states[stage]));
        drift += shares[0] / 3 * (sum - drift);
        value = static_cast<float>(sum - drift);
    }
    normalise(wave);
    return wave;
}

Wave rhythm(std::size_t length, Hertz rate, Hertz frequency, Hertz width, Random& random)
{
    const double radius = std::exp(-turn * width / 2 / rate);
    const double feedback = 2 * radius * std::cos(turn * frequency / rate);
    double last = 0;
    double beforeLast = 0;
    Wave wave(length);
    for (float& value : wave) {
        beforeLast = std::exchange(last, random.uniform(-1, 1) + feedback * last - radius * radius * beforeLast);
        value = static_cast<float>(last);
    }
    normalise(wave);
    return wave;
}

double bell(double x)
{
    return std::exp(-x * x / 2);
}

double ramp(double x, double from, double to)
{
    const double share = std::clamp((x - from) / (to - from), 0.0, 1.0);
    return share * share * (3 - 2 * share);
}

double spikeAndWave(Seconds time)
{
    return -bell((time - 0.1) / 0.013) + 0.35 * bell((time - 0.15) / 0.025) - 0.45 * bell((time - 0.3) / 0.07);
}

void addDischarge(Canvas& canvas, const Discharge& discharge, Random& random)
{
    const Seconds duration = discharge.span.duration();
    const auto length = static_cast<std::size_t>(duration * canvas.rate);
    const std::vector<double> cycles = cyclesOf(discharge, length, canvas.rate, random);
    const Wave swell = rhythm(length, canvas.rate, 0.7, 1.5, random);
    for (const Recruit& recruit : discharge.recruits) {
        const Wave ownSwell = rhythm(length, canvas.rate, 0.8, 2, random);
        const Wave ownPhase = rhythm(length, canvas.rate, 0.4, 1, random);
        const double lag = 0.02 * recruit.delay + random.uniform(0, 0.18);
        Wave wave(length);
        for (std::size_t index = 0; index < length; ++index) {
            const Seconds time = static_cast<double>(index) / canvas.rate;
            const double age = time / duration;
            const double growth = 0.35 * ramp(time - recruit.delay, 0, 1) + 0.65 * ramp(time - recruit.delay, 1, 14);
            const double pauses = 1 - ramp(age, 0.78, 0.95) * ramp(std::sin(turn * cycles[index] / 3), 0, 0.7) * 0.85;
            const double size =
                growth * pauses * ramp(duration - time, 0, 0.4) * (1 + 0.15 * swell[index] + 0.12 * ownSwell[index]);
            wave[index] = static_cast<float>(
                size * cycleShape(cycles[index] - lag + 0.03 * ownPhase[index], 0.15 + 0.75 * ramp(age, 0.15, 0.7)));
        }
        canvas.add(canvas.labels.indexOf(recruit.label), discharge.span.start, wave,
                   discharge.amplitude * recruit.gain);
    }
    addSlowing(canvas, discharge, random);
}

} // namespace ictoscope::demo
