#pragma once

namespace ictoscope {

/// The regularised incomplete beta function: the chance that a Beta(a, b) variable is at most x.
double betaProbability(double x, double a, double b);

/// The chance that an F variable with these degrees of freedom exceeds `f`.
double fTail(double f, double numeratorDegrees, double denominatorDegrees);

/// The chance of at least `successes` in `trials`.
double binomialTail(double successes, double trials, double chance);

/// The chance of at most `count` events where `mean` are expected.
double poissonProbability(double count, double mean);

} // namespace ictoscope
