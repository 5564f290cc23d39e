#include "tests/support/syntheticeeg.h"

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

double dischargeAt(Span span, Seconds time)
{
    if (!span.contains(time))
        return 0;
    const Seconds since = time - span.start;
    const double cycles = since * (8 - 2.5 * since / span.duration());
    return 120 * sineAt(1, cycles) + 45 * sineAt(2, cycles) + 20 * sineAt(3, cycles);
}

} // namespace ictoscope::test
