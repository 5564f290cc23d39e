#pragma once

#include "engine/features/family.h"

namespace ictoscope {

/// Theta and alpha, and beta and gamma, as Bartolomei et al. (2008) divide them.
/// Of the test for a change in these energies, in natural logarithms.
inline constexpr double usualOnsetBias = 1;
inline constexpr double usualOnsetThreshold = 6;

inline constexpr Band usualSlowBand{3.5, 12.4};
inline constexpr Band usualFastBand{12.4, 97};

/// The log power of each of two bands.
FeatureFamily energyRatioFamily(Band slow = usualSlowBand, Band fast = usualFastBand);

} // namespace ictoscope
