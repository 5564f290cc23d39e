#include "tests/support/syntheticeeg.h"

#include "engine/signal/electrodes/montage.h"

#include <cmath>
#include <numbers>

namespace ictoscope::test {

EdfBuilder syntheticEeg(int channelCount, int seconds, int seed, const Addition& addition, int rate)
{
    QStringList labels;
    for (int number = 1; number <= channelCount; ++number)
        labels << QString("E%1").arg(number);
    // First-order low-passed noise with a corner at 2 Hz. It starts afresh whenever the file is written anew.
    const double memory = std::exp(-2 * std::numbers::pi * 2 / rate);
    auto signal = [=, levels = std::vector<double>(channelCount)](int channel, Seconds time) mutable {
        double& level = levels[channel];
        level = (time > 0 ? memory * level : 0) + 20 * std::sqrt(1 - memory * memory) * noiseAt(channel, time, seed);
        return level + (addition ? addition(channel, time) : 0);
    };
    return {.labels = labels, .samplesPerRecord = rate, .recordCount = seconds, .signal = signal};
}

EdfBuilder syntheticScalpEeg(int seconds, int seed, const Addition& addition, int rate)
{
    EdfBuilder builder = syntheticEeg(19, seconds, seed, {}, rate);
    builder.signal = [noise = builder.signal, addition](int channel, Seconds time) {
        return noise(channel, time) / 2 + (addition ? addition(channel, time) : 0);
    };
    builder.labels = QString("Fp1 F7 T3 T5 O1 F3 C3 P3 Fp2 F8 T4 T6 O2 F4 C4 P4 Fz Cz Pz").split(' ');
    return builder;
}

EdfBuilder copyOf(const Recording& recording, int rate)
{
    const std::vector<Derivation> traces = eegChannels(recording);
    const Hertz ownRate = recording.channels()[traces.front().channel].rate;
    EdfBuilder builder{.labels = {},
                       .samplesPerRecord = rate > 0 ? rate : static_cast<int>(ownRate),
                       .recordCount = static_cast<int>(recording.duration())};
    for (const Derivation& trace : traces)
        builder.labels << trace.name;
    builder.signal = [ownRate, all = readDerivations(recording, traces, {0, recording.recordCount()})](int channel,
                                                                                                       Seconds time) {
        const std::vector<float>& samples = all[channel];
        const std::size_t before = std::min(static_cast<std::size_t>(time * ownRate), samples.size() - 2);
        return std::lerp(double{samples[before]}, double{samples[before + 1]},
                         time * ownRate - static_cast<double>(before));
    };
    return builder;
}

double dischargeAt(Span span, Seconds time)
{
    if (!span.contains(time))
        return 0;
    const Seconds since = time - span.start;
    const double cycles = since * (8 - 2.5 * since / span.duration());
    return 120 * sineAt(1, cycles) + 45 * sineAt(2, cycles) + 20 * sineAt(3, cycles);
}

double slowWavesAt(int channel, Seconds time)
{
    double sum = 0;
    for (int wave = 0; wave < 16; ++wave)
        sum += 32 * sineAt(2 + 0.4 * wave + 0.1 * noiseAt(channel, wave, 1), time + noiseAt(channel, wave, 2));
    return sum;
}

} // namespace ictoscope::test
