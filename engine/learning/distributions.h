#pragma once

namespace ictoscope {

/// The chance that an F variable with these degrees of freedom exceeds `f`.
double fTail(double f, double numeratorDegrees, double denominatorDegrees);

/// The chance of at least `successes` in `trials`.
double binomialTail(double successes, double trials, double chance);

/// The chance of at most `count` events where `mean` are expected.
double poissonProbability(double count, double mean);

} // namespace ictoscope
