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

/// The RBF kernel between all pairs of some rows, worked out once for the many fits of a grid search. It takes 16 bytes
/// a pair.
class KernelTable {
public:
    KernelTable(const Rows& rows, double gamma, const Progress& progress);

    /// Solves on the rows `used` of `examples`, whose rows the table was made of. Safe to call from any thread.
    SvmSolution solve(const Examples& examples, const std::vector<std::size_t>& used, double cost, ClassWeights weights,
                      const Progress& progress) const;
    double decision(const SvmSolution& solution, std::size_t index) const;

    struct Nodes;

private:
    std::shared_ptr<const Nodes> m_nodes;
};

Parameter costParameter();

/// Puts a row on the margin at a probability of 0.95. It is a fixed scale for display, not a calibration.
inline constexpr double svmLogOddsPerUnit = 3;

} // namespace ictoscope
