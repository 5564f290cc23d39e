#pragma once

#include "engine/features/trend.h"

namespace ictoscope {

/// The features of the family "band-energy" with this "transform", in uV^2, and their summaries.
TrendRecipe bandEnergyRecipe(const QString& transform);

inline constexpr Hertz spectrogramBinWidth = 0.5;
/// Power density in uV^2/Hz, from Hann windows of 2 s; feature i is at i bins, up to `highest`. It is zero above half a
/// trace's rate. The windows lie closer where `duration` is short.
TrendRecipe spectrogramRecipe(Hertz highest, Seconds duration);

inline constexpr Hertz spectrumBinWidth = 0.25;
/// The same as one column, by Welch's method, with windows of half the `duration` and at most 4 s.
TrendRecipe spectrumRecipe(Hertz highest, Seconds duration);

/// The width of the bins of timeFrequencyOf(). Fast activity gets shorter windows.
Hertz timeFrequencyBinWidth(Hertz highest);
/// The request's power density up to `highest`, in dB against the mean of the same over the `baseline` requests, whose
/// groups are the same. Throws Error where those have no usable signal, and as computeTrend() does.
Trend timeFrequencyOf(const TrendRequest& request, const std::vector<TrendRequest>& baseline, Hertz highest,
                      const Progress& progress = {});

/// Amplitude-integrated EEG: the lower and upper margin, in uV, of each second's peak-to-peak amplitude behind a
/// 2-15 Hz filter whose gain rises by 12 dB a decade and is 1 at 10 Hz.
TrendRecipe aeegRecipe();

/// For a trend of two groups, the first's share less the second's, from -100 to 100, as a trend of one. Each side is
/// first averaged with its neighbours in time and frequency, since a single periodogram varies as much as its mean.
Trend asymmetry(const Trend& trend);

/// Each value divided by the median of its group and feature over all columns.
Trend againstMedian(Trend trend);

/// Of one group's spectrum, the feature of the highest peak from `lowest` on that has at least twice the power of some
/// lower frequency. The ripples on a falling spectrum are no peaks.
/// Nor is a bump under a tenth of the strongest feature from `lowest` on.
std::optional<std::size_t> highestPeak(const Trend& spectrum, std::size_t group, std::size_t lowest);
/// The feature with the most power from `lowest` on, which need not be a peak.
std::size_t strongestFeature(const Trend& spectrum, std::size_t group, std::size_t lowest);

} // namespace ictoscope
