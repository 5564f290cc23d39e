#pragma once

#include <functional>
#include <span>
#include <vector>

namespace ictoscope {

/// Returns the loss at `weights` and writes its gradient.
using Objective = std::function<double(std::span<const double> weights, std::span<double> gradient)>;

/// Hears of the start and of each iteration after it, and returns whether to go on.
using IterationObserver = std::function<bool(std::span<const double> weights, double loss, double gradientNorm)>;

/// Scaled conjugate gradient (Moller 1993). It also ends where the gradient vanishes, and returns the last weights.
std::vector<double> minimiseByConjugateGradient(const Objective& objective, std::vector<double> weights,
                                                int mostIterations, const IterationObserver& observe);

} // namespace ictoscope
