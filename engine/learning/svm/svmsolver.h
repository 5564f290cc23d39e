#pragma once

#include "engine/learning/classifier.h"

namespace ictoscope {

/// The decision value of x is bias + the sum of weight * kernel(x, the example at that index).
struct SvmSolution {
    std::vector<std::size_t> indexes;
    std::vector<float> weights;
    double bias = 0;
};

/// Solves a C-SVM with libsvm. A gamma of zero means the linear kernel. Throws Cancelled.
SvmSolution solveSvm(const Examples& examples, double cost, double gamma, ClassWeights weights,
                     const Progress& progress);

Parameter costParameter();

/// Puts a row on the margin at a probability of 0.95. It is a fixed scale for display, not a calibration.
inline constexpr double svmLogOddsPerUnit = 3;

} // namespace ictoscope
