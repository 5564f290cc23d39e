#pragma once

#include "engine/features/family.h"

#include <array>

/// The columns of the feature family "auto". All logarithms are natural.
namespace ictoscope::autofeatures {

inline constexpr auto familyKey = "auto";

/// The clinical range, then two gamma bands on either side of the mains frequencies.
inline constexpr std::array<Band, 11> bands{
    {{0.5, 2}, {2, 4}, {4, 6}, {6, 8}, {8, 11}, {11, 14}, {14, 18}, {18, 24}, {24, 32}, {32, 47}, {65, 95}}};
inline constexpr std::size_t clinicalBandCount = 9;
inline constexpr std::size_t lowGammaBand = clinicalBandCount;
inline constexpr std::size_t highGammaBand = clinicalBandCount + 1;

/// A row starts with the log power of each band, followed by these.
inline constexpr std::size_t entropyColumn = bands.size();
inline constexpr std::size_t logKurtosisColumn = entropyColumn + 1;
/// Each of the columns before, averaged over this window and the `earlierWindows` before it.
inline constexpr std::size_t firstRecentColumn = logKurtosisColumn + 1;
/// Each clinical band's log share of them all.
inline constexpr std::size_t firstShareColumn = 2 * firstRecentColumn;
inline constexpr std::size_t columnCount = firstShareColumn + clinicalBandCount;

inline constexpr int earlierWindows = 4;

/// Those that hold a band's log power.
constexpr std::array<std::size_t, 2> columnsOfBand(std::size_t band)
{
    return {band, firstRecentColumn + band};
}

} // namespace ictoscope::autofeatures

namespace ictoscope {

/// The family's Extractor, once it is given the periodogram of a window.
void extractAutoRows(const Periodogram& periodogram, Hertz rate, const TraceWindows& windows, std::span<float> rows);

} // namespace ictoscope
