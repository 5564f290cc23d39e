#pragma once

#include "engine/recording/recording.h"

#include <span>

namespace ictoscope {

/// Filters are taken to have forgotten missing samples after this long.
inline constexpr Seconds settlingAfterMissing = 1;

/// EDF+ cannot say that a sample is missing. In a channel with this text as its transducer, every true sample is even,
/// and a missing one repeats the last with its lowest bit set. Other programs see a held value.
inline constexpr auto heldWhereMissing = "Odd repeats of a value stand for missing samples";
/// Starts the annotations that tell other programs of those. MNE leaves out whatever is called "BAD".
inline constexpr auto missingAnnotation = "BAD_missing";

/// Where the stored samples of such a channel are missing.
std::vector<SampleRange> oddRepeatsIn(std::span<const std::int32_t> samples);

/// Whether its file can say that a sample is missing.
bool mayLackSamples(const Recording& recording);

/// Whether too much of `window` is missing to judge it. Holding the value bridges a dropout of 25 ms, as long as such
/// dropouts fill no more than a tenth of the window. Anything longer spoils it, also from `settling` before it.
bool spoils(std::span<const SampleRange> missing, SampleRange window, Hertz rate, Seconds settling);

/// Adds ranges that are counted from `origin`, and follow those that are there.
void appendRanges(std::vector<SampleRange>& to, std::span<const SampleRange> ranges, std::int64_t origin);

/// A stretch in which some channels have no samples.
struct Dropout {
    Span span;
    std::vector<int> channels;

    bool operator==(const Dropout&) const = default;
};

/// Those that are too long to be bridged, by their start. What is less than a second apart is one. Throws RecordingLost
/// and Cancelled.
std::vector<Dropout> dropoutsIn(const Recording& recording, RecordRange records, const Progress& progress = {});
/// Of all records. They are read once, and after that this comes from the user's cache.
std::vector<Dropout> dropoutsOf(const Recording& recording, const Progress& progress = {});

/// Names the channels that lack samples. It reads at most 4 MiB, spread over the file, as opening a recording may.
QStringList glimpseOfMissingSamples(const Recording& recording);

/// The same from every sample, for a file of which glimpseOfMissingSamples() reads only a part. Throws RecordingLost
/// and Cancelled.
QStringList restOfMissingSamples(const Recording& recording, const Progress& progress);

} // namespace ictoscope
