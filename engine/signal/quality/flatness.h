#pragma once

#include "engine/signal/dsp/resampler.h"

namespace ictoscope {

/// The stretches of a recorded signal that hold one value. Only stretches of `shortest` samples or more count, so that
/// clipped peaks and the repeated values of a coarsely digitised signal do not.
class FlatStretches {
public:
    FlatStretches(std::span<const float> samples, std::int64_t shortest);

    /// Whether they fill more than half of `window`, judged by the window's own samples alone.
    bool dominate(SampleRange window) const;

private:
    std::int64_t m_shortest;
    std::vector<SampleRange> m_stretches;
};

} // namespace ictoscope
