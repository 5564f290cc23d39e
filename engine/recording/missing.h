#pragma once

#include "engine/recording/recording.h"

#include <span>

namespace ictoscope {

/// Filters are taken to have forgotten missing samples after this long.
inline constexpr Seconds settlingAfterMissing = 1;

/// Whether its format can say that a sample is missing.
bool mayLackSamples(const Recording& recording);

/// Whether too much of `window` is missing to judge it. Holding the value bridges a dropout of 25 ms, as long as such
/// dropouts fill no more than a tenth of the window. Anything longer spoils it, also from `settling` before it.
bool spoils(std::span<const SampleRange> missing, SampleRange window, Hertz rate, Seconds settling);

/// Adds ranges that are counted from `origin`, and follow those that are there.
void appendRanges(std::vector<SampleRange>& to, std::span<const SampleRange> ranges, std::int64_t origin);

/// Names the channels that lack samples. It reads at most 4 MiB, spread over the file, as opening a recording may.
QStringList glimpseOfMissingSamples(const Recording& recording);

/// The same from every sample, for a file of which glimpseOfMissingSamples() reads only a part. Throws RecordingLost
/// and Cancelled.
QStringList restOfMissingSamples(const Recording& recording, const Progress& progress);

} // namespace ictoscope
