#pragma once

#include "engine/signal/page/displayfilter.h"

namespace ictoscope {

/// The times of the R waves in an ECG, of either polarity. Stretches without clear beats have none. Throws
/// RecordingLost and Cancelled.
std::vector<Seconds> heartbeatsOf(const Recording& recording, const Derivation& ecg, const Progress& progress = {});

/// Beats a minute, from the median interval within `span` and 3 s around it; NaN where those beats are too few or too
/// irregular to be a heart's.
float heartRateIn(std::span<const Seconds> beats, Span span);

} // namespace ictoscope
