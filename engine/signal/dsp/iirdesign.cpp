#include "engine/signal/dsp/iir.h"

#include <cmath>
#include <complex>
#include <numbers>

namespace ictoscope {
namespace {

using Complex = std::complex<double>;
using std::numbers::pi;

bool isBelowNyquist(Hertz frequency, Hertz rate)
{
    return frequency > 0 && frequency < rate / 2;
}

/// The analogue frequency that the bilinear transform s = (z - 1) / (z + 1) takes to `frequency`.
double prewarped(Hertz frequency, Hertz rate)
{
    return std::tan(pi * frequency / rate);
}

Cascade butterworth(int order, Hertz cutoff, Hertz rate, bool highPass)
{
    Cascade cascade;
    if (!isBelowNyquist(cutoff, rate))
        return cascade;
    const double k = prewarped(cutoff, rate);
    const double sign = highPass ? -1 : 1;
    if (order % 2 == 1) {
        const double gain = (highPass ? 1 : k) / (1 + k);
        cascade.push_back({gain, sign * gain, 0, (k - 1) / (k + 1), 0});
    }
    for (int pair = order / 2 - 1; pair >= 0; --pair) {
        const double damping = 2 * std::sin(pi * (2 * pair + 1) / (2 * order));
        const double a0 = 1 + damping * k + k * k;
        const double gain = (highPass ? 1 : k * k) / a0;
        cascade.push_back({gain, 2 * sign * gain, gain, 2 * (k * k - 1) / a0, (1 - damping * k + k * k) / a0});
    }
    return cascade;
}

/// The section with these analogue poles, and zeros at z = `zero` and `otherZero`.
Biquad sectionOf(Complex pole, Complex otherPole, Complex zero, Complex otherZero)
{
    const Complex p = (1.0 + pole) / (1.0 - pole);
    const Complex q = (1.0 + otherPole) / (1.0 - otherPole);
    return {1, -(zero + otherZero).real(), (zero * otherZero).real(), -(p + q).real(), (p * q).real()};
}

} // namespace

Cascade butterworthLowPass(int order, Hertz cutoff, Hertz rate)
{
    return butterworth(order, cutoff, rate, false);
}

Cascade butterworthHighPass(int order, Hertz cutoff, Hertz rate)
{
    return butterworth(order, cutoff, rate, true);
}

Cascade notch(Hertz centre, double quality, Hertz rate)
{
    if (!isBelowNyquist(centre, rate))
        return {};
    const double gain = 1 / (1 + prewarped(centre / quality, rate));
    const double middle = -2 * gain * std::cos(2 * pi * centre / rate);
    return {{gain, middle, gain, middle, 2 * gain - 1}};
}

Cascade chebyshev2BandPass(int order, double stopBandDecibels, Hertz low, Hertz high, Hertz rate)
{
    Cascade cascade;
    if (!isBelowNyquist(low, rate) || !isBelowNyquist(high, rate) || low >= high)
        return cascade;
    const double attenuation = std::sqrt(std::pow(10, stopBandDecibels / 10) - 1);
    const double spread = std::asinh(attenuation) / order;
    // The prototype's stop band starts at 1, and its half-power point lies this many times lower.
    const double stopRatio = std::cosh(std::acosh(attenuation) / order);
    const double width = (prewarped(high, rate) - prewarped(low, rate)) * stopRatio;
    const double centreSquared = prewarped(high, rate) * prewarped(low, rate);
    // A root of the low-pass prototype becomes two, one for each edge of the band; the larger comes first.
    const auto toBand = [&](Complex root) {
        const Complex half = root * width / 2.0;
        const Complex offset = std::sqrt(half * half - centreSquared);
        const Complex larger = std::abs(half + offset) > std::abs(half - offset) ? half + offset : half - offset;
        return std::array{larger, centreSquared / larger};
    };

    if (order % 2 == 1) {
        const auto poles = toBand(-1 / std::sinh(spread));
        cascade.push_back(sectionOf(poles[0], poles[1], 1, -1));
    }
    for (int pair = order / 2 - 1; pair >= 0; --pair) {
        const double angle = pi * (2 * pair + 1) / (2 * order);
        const auto poles =
            toBand(1.0 / Complex(-std::sinh(spread) * std::sin(angle), std::cosh(spread) * std::cos(angle)));
        const auto zeros = toBand(Complex(0, 1 / std::cos(angle)));
        for (std::size_t edge = 0; edge < 2; ++edge) {
            const Complex zero = (1.0 + zeros[edge]) / (1.0 - zeros[edge]);
            cascade.push_back(sectionOf(poles[edge], std::conj(poles[edge]), zero, std::conj(zero)));
        }
    }
    const Hertz centre = std::atan(std::sqrt(centreSquared)) * rate / pi;
    for (Biquad& section : cascade) {
        const double gain = gainAt({section}, centre, rate);
        section = {section.b0 / gain, section.b1 / gain, section.b2 / gain, section.a1, section.a2};
    }
    return cascade;
}

double gainAt(const Cascade& cascade, Hertz frequency, Hertz rate)
{
    const Complex delay = std::polar(1.0, -2 * pi * frequency / rate);
    double gain = 1;
    for (const Biquad& s : cascade)
        gain *= std::abs((s.b0 + delay * (s.b1 + delay * s.b2)) / (1.0 + delay * (s.a1 + delay * s.a2)));
    return gain;
}

std::int64_t settlingSamples(const Cascade& cascade, double remainder)
{
    double slowest = 0;
    for (const Biquad& s : cascade) {
        const Complex root = std::sqrt(Complex(s.a1 * s.a1 - 4 * s.a2));
        slowest = std::max({slowest, std::abs(root - s.a1) / 2, std::abs(root + s.a1) / 2});
    }
    const double decay = slowest > 0 ? std::log(remainder) / std::log(std::min(slowest, 1 - 1e-12)) : 0;
    return std::llround(std::ceil(decay)) + 2 * std::ssize(cascade);
}

} // namespace ictoscope
