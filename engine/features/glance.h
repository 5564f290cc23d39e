#pragma once

#include "engine/features/trend.h"

/// The features of the trend that shows hours at a glance. Each is a mean over a group's traces and a column's seconds.
namespace ictoscope::glance {

inline constexpr Hertz highest = 25;

enum Feature : std::size_t {
    /// Power density in uV^2/Hz around 1 Hz, 2 Hz and so on up to `highest`.
    FirstDensity,
    /// The amplitude, in uV from peak to peak, by which the sharpest peak from 2 to 20 Hz stands above its
    /// surroundings.
    Rhythmicity = FirstDensity + static_cast<std::size_t>(highest),
    /// The share of the time, as in suppressedShare().
    Suppression,
    /// The margins of aeegRecipe(), in uV.
    AeegLower,
    AeegUpper,
    /// Beats a minute, the same in every group; NaN without an ECG.
    HeartRate,
    /// The longest pause of the heart, in seconds, which then also gives the rate; 0 for none.
    HeartPause,
    FeatureCount
};

/// The power in a band of whole hertz, in uV^2.
float powerIn(const Trend& trend, std::size_t column, std::size_t group, Band band);

} // namespace ictoscope::glance

namespace ictoscope {

/// The glance features of the request's whole recordings, in up to about 1,200 columns. Each recording is read once,
/// and after that comes from the user's cache. Throws as computeTrend() does.
Trend glanceTrend(const TrendRequest& request, const Progress& progress = {}, const PartialTrend& onPartial = {});

} // namespace ictoscope
