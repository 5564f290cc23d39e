#pragma once

#include <span>

// How predictable a window is. Each function needs at least 16 samples.
namespace ictoscope {

/// The mean squared forward and backward prediction error of the autoregressive model that minimises it (the modified
/// covariance method), for the window less its mean.
double autoregressiveResidual(std::span<const float> window, int order);

/// In bits, of the singular values of the delay embedding of the window less its mean, scaled to a sum of 1.
double singularValueEntropy(std::span<const float> window, int dimension);

/// Pincus's approximate entropy for patterns of two samples, in nats. Its cost grows with the square of the length.
double approximateEntropy(std::span<const float> window, float tolerance);

/// In bits, of a histogram of equal bins from the least to the greatest sample.
double amplitudeEntropy(std::span<const float> window, int binCount);

/// In nats, of non-negative weights scaled to a sum of 1.
double entropyOf(std::span<const float> weights);

} // namespace ictoscope
