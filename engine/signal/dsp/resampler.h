#pragma once

#include "engine/core/units.h"

#include <cstdint>
#include <span>
#include <vector>

namespace ictoscope {

/// Changes the sampling rate by any ratio, without delay: a Kaiser-windowed sinc (beta 5) that reaches ten samples of
/// the lower rate to either side. Sample 0 of both rates is the same instant, a constant stays constant, and an output
/// depends on nothing but its number and the input. Safe to share between threads.
class Resampler {
public:
    Resampler(Hertz from, Hertz to);

    /// The input that `output` depends on.
    SampleRange inputFor(SampleRange output) const;

    /// Values past the end of inputFor() that apply() may read; they must be finite, and have no effect.
    static constexpr std::size_t slack = 16;

    /// `in` holds inputFor(output) and the slack; `out` has room for `output`.
    void apply(std::span<const float> in, SampleRange output, std::span<float> out) const;

private:
    /// The last input at or before the time of an output.
    std::int64_t sampleBefore(std::int64_t output) const;

    double m_stride = 1; ///< From one output to the next, in phases.
    std::int64_t m_phaseCount = 1;
    std::int64_t m_reach = 0;
    std::size_t m_rowLength = 0;
    std::vector<float> m_taps; ///< A row for each phase.
};

} // namespace ictoscope
