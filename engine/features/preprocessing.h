#pragma once

#include "engine/core/settings.h"
#include "engine/signal/dsp/iir.h"
#include "engine/signal/dsp/resampler.h"

#include <optional>

namespace ictoscope {

/// Resampling without delay looks ten samples ahead. Delayed by that much, a window needs no sample after its end.
enum class Resampling { Aligned, Delayed };

/// Resampling and the causal filter, for signals recorded at one rate. Safe to share between threads.
class Preprocessing {
public:
    /// The settings are complete, and their filter fits the rate.
    Preprocessing(const Settings& settings, Hertz recordedRate, Resampling resampling = Resampling::Aligned);

    /// The rate of the output.
    Hertz rate() const { return m_rate; }
    bool changesNothing() const { return !m_resampler && m_lowPass.empty() && m_bandPass.empty(); }
    /// How many outputs must precede the first that is used, for the band-pass to forget where it was started.
    std::int64_t warmUp() const;
    /// The recorded samples that `output` depends on; they may lie beyond either end of the signal.
    SampleRange inputFor(SampleRange output) const;

    /// Resamples and low-passes one signal. `in` holds inputFor(output) and Resampler::slack more.
    std::vector<float> firstStage(std::span<const float> in, SampleRange output) const;
    /// Band-passes the first stage's results, side by side.
    void secondStage(std::span<std::vector<float>> outputs) const;

private:
    SampleRange beforeLowPass(SampleRange output) const;

    Hertz m_rate;
    std::optional<Resampler> m_resampler;
    std::int64_t m_delaySamples = 0;
    std::vector<float> m_lowPass;
    Cascade m_bandPass;
};

/// The rate after resampling.
Hertz workingRate(const Settings& settings, Hertz recordedRate);

/// Whether the filter's edges lie below half of `rate`.
bool filterFits(const Settings& settings, Hertz rate);

/// To a mean of 0 and a standard deviation (N - 1) of 1; a constant becomes zeros.
void zScore(std::span<float> samples);

} // namespace ictoscope
