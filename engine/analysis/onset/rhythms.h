#pragma once

#include "engine/analysis/baseline.h"

namespace ictoscope {

/// How rhythmic each trace of the scalp is, second by second and at each half hertz. All measures are natural
/// logarithms of power, over five windows of 2 s, and NaN where the trace is unusable.
class Rhythms {
public:
    static constexpr Hertz binWidth = 0.5;
    /// The bins of 2.5 to 16 Hz.
    static constexpr std::size_t firstBin = 5;
    static constexpr std::size_t endBin = 33;

    /// What usualLevels() must be given for the constructor's `usual`.
    static FeatureFamily family();

    /// `span` has no gap. Unless `usual` holds most of the traces, they are judged without it.
    Rhythms(const Recording& recording, std::span<const Derivation> traces, Span span, const UsualLevels& usual,
            const Progress& progress);

    const std::vector<Seconds>& centres() const { return m_centres; }
    bool hasBaseline() const { return m_hasBaseline; }

    struct Cell {
        /// In uV^2, within 0.75 Hz either way.
        float level = NAN;
        /// Over the trace's baseline; without one, over the frequencies on either side.
        float rise = NAN;
        /// The rise, as far as it also stands out from those frequencies, which blinks and muscle do not. It is 0 where
        /// the jaw or the eyes would explain it.
        float strength = NAN;
    };
    const Cell& at(std::size_t window, std::size_t trace, std::size_t bin) const
    {
        return m_cells[(window * m_traceCount + trace) * endBin + bin];
    }
    /// The mean strength of the two leading traces, since what the brain makes has a field.
    float lead(std::size_t window, std::size_t bin) const;

private:
    Cell& cell(std::size_t window, std::size_t trace, std::size_t bin)
    {
        return m_cells[(window * m_traceCount + trace) * endBin + bin];
    }
    void measure(std::size_t window, std::size_t trace, std::span<const float> spectrum, std::span<const float> usual);
    void discountEyes(std::span<const Derivation> traces);

    std::size_t m_traceCount;
    bool m_hasBaseline = false;
    std::vector<Seconds> m_centres;
    std::vector<Cell> m_cells;
};

} // namespace ictoscope
