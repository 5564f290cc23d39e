#pragma once

#include "engine/features/family.h"

#include <array>

/// The columns of the feature family "general". It looks at 1 to 26 Hz only, where amplifiers differ least. All
/// logarithms are natural.
namespace ictoscope::generalfeatures {

inline constexpr auto familyKey = "general";
inline constexpr Hertz rate = 64;

inline constexpr std::array<Band, 10> bands{
    {{1, 2}, {2, 3}, {3, 4.5}, {4.5, 6}, {6, 8}, {8, 10}, {10, 13}, {13, 16}, {16, 20}, {20, 26}}};

/// The columns of one window, with which a row starts.
enum Column : std::size_t {
    LogDeviation,
    LogLineLength,
    LogMobility,
    LogKurtosis,
    LogSlopeKurtosis,
    Skew,
    SlopeSkew,
    LogQuietestShare,
    LogQuietestSlopeShare,
    SlopeRepetition,
    LogSlopePeriod,
    BurstRepetition,
    LogBurstPeriod,
    /// These four are of the spectrum multiplied by frequency, in which ordinary background comes out flat.
    Entropy,
    LogPeakFrequency,
    LogPeakShare,
    LogCentreFrequency,
    /// These five are of that spectrum's mean over the recent windows.
    LastingEntropy,
    LogLastingPeakFrequency,
    LogLastingPeakShare,
    LastingRoughness,
    LastingProminence,
    FirstLogShare,
    WindowColumnCount = FirstLogShare + bands.size()
};

/// This window and those before it, as far as they are usable without a break.
inline constexpr std::size_t recentWindows = 6;
/// The columns of one window are followed by their means over the recent ones.
inline constexpr std::size_t firstRecentColumn = WindowColumnCount;

/// Last come the recent means of these, less their median over all channels; zero with under four usable channels.
inline constexpr std::array<Column, 6> contrasted{LogDeviation,    LogLineLength,      Entropy,
                                                  SlopeRepetition, LogCentreFrequency, LogSlopeKurtosis};
inline constexpr std::size_t firstContrastColumn = 2 * firstRecentColumn;
inline constexpr std::size_t columnCount = firstContrastColumn + contrasted.size();

/// The columns to which a gain adds its logarithm. It changes no other.
inline constexpr std::array<std::size_t, 4> sizeColumns{LogDeviation, LogLineLength, firstRecentColumn + LogDeviation,
                                                        firstRecentColumn + LogLineLength};

} // namespace ictoscope::generalfeatures

namespace ictoscope {

FeatureFamily generalFamily();

/// The family's Extractor, once it is given the periodogram of a window. It leaves the contrasts at zero.
void extractGeneralRows(const Periodogram& periodogram, Hertz workingRate, const TraceWindows& windows,
                        std::span<float> rows);

} // namespace ictoscope
