#pragma once

#include "engine/core/units.h"

#include <cstdint>
#include <span>
#include <vector>

namespace ictoscope {

/// y[n] = b0 x[n] + b1 x[n-1] + b2 x[n-2] - a1 y[n-1] - a2 y[n-2]
struct Biquad {
    double b0 = 1;
    double b1 = 0;
    double b2 = 0;
    double a1 = 0;
    double a2 = 0;
};

/// Second-order sections, applied in turn. Appending one cascade to another chains the two filters.
using Cascade = std::vector<Biquad>;

// Each design is empty, and so passes everything, where a frequency is not between zero and half the rate.

Cascade butterworthLowPass(int order, Hertz cutoff, Hertz rate);
Cascade butterworthHighPass(int order, Hertz cutoff, Hertz rate);
/// The half-power width is `centre / quality`.
Cascade notch(Hertz centre, double quality, Hertz rate);
/// Half power at `low` and `high`; `order` sections. Only an odd order removes a DC offset entirely.
Cascade chebyshev2BandPass(int order, double stopBandDecibels, Hertz low, Hertz high, Hertz rate);

/// The amplitude gain of one pass.
double gainAt(const Cascade& cascade, Hertz frequency, Hertz rate);

/// The samples after which the slowest transient has fallen to `remainder` of its start.
std::int64_t settlingSamples(const Cascade& cascade, double remainder);

/// Filters channels block after block, in double precision, with the same result as in one go. Each channel starts as
/// if its first sample had always been there, so an offset causes no transient.
class CausalFilter {
public:
    CausalFilter(Cascade cascade, std::size_t channelCount);

    /// In place. `channels` are as many as the constructor was told.
    void apply(std::span<std::vector<float>> channels);

private:
    Cascade m_cascade;
    std::vector<std::vector<double>> m_states; ///< By channel; empty before its first sample.
};

/// Forward and backward, in place: no delay, and the gain squared. The ends are treated as by SciPy's sosfiltfilt.
/// Channels of one length are filtered side by side, on all cores.
void filterZeroPhase(const Cascade& cascade, std::span<std::vector<float>> channels);

} // namespace ictoscope
