#pragma once

#include "engine/signal/page/displayfilter.h"

namespace ictoscope {

inline constexpr Seconds shortestHeartPause = 3;

struct HeartRhythm {
    /// The times of the R waves, of either polarity. Stretches without clear beats have none.
    std::vector<Seconds> beats;
    /// From one beat to the next, where that is from shortestHeartPause to two minutes and the ECG between them is
    /// quiet. A lead that has come off can look the same.
    std::vector<Span> pauses;
};

/// The first ECG channel that is sampled fast enough for its beats.
std::optional<Derivation> ecgOf(const Recording& recording);

/// Of ecgOf(), and empty without one. The signal is read once, and after that this comes from the user's cache. Throws
/// RecordingLost and Cancelled.
HeartRhythm heartRhythmOf(const Recording& recording, const Progress& progress = {});

/// Beats a minute, from the intervals within `span` and 3 s around it; NaN where those beats are too few or too
/// irregular to be a heart's.
float heartRateIn(std::span<const Seconds> beats, Span span);

} // namespace ictoscope
