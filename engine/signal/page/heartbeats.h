#pragma once

#include "engine/signal/page/displayfilter.h"

namespace ictoscope {

inline constexpr Seconds shortestHeartPause = 3;

struct HeartRhythm {
    /// The times of the R waves, of either polarity. Stretches without clear beats have none.
    std::vector<Seconds> beats;
    /// From a clear beat to the next, or to the end of the signal, where that takes shortestHeartPause or more and the
    /// ECG is quiet. A lead that has come off can look the same.
    std::vector<Span> pauses;
};

/// The first ECG channel that is sampled fast enough for its beats.
std::optional<Derivation> ecgOf(const Recording& recording);

/// Of ecgOf(), and empty without one. The signal is read once, and after that this comes from the user's cache. Throws
/// RecordingLost and Cancelled.
HeartRhythm heartRhythmOf(const Recording& recording, const Progress& progress = {});

/// Beats a minute within a pause. NaN for one of over two minutes, which is more often a lead that has come off.
float heartRateOfPause(Seconds length);

/// Beats a minute, from the intervals within `span` and 3 s around it; NaN where those beats are too few or too
/// irregular to be a heart's.
float heartRateIn(std::span<const Seconds> beats, Span span);

} // namespace ictoscope
