#pragma once

#include "engine/learning/svm/svmsolver.h"

/// The solver for tuned RBF SVMs. A search takes 160 fits, and libsvm can neither go on from an earlier solution, nor
/// share its kernel between fits, nor be stopped.
namespace ictoscope {

/// The RBF kernel between some rows. Up to 128 MiB of it are kept.
class KernelRows {
public:
    KernelRows(const Rows& rows, double gamma);

    /// The number of rows with their padding.
    std::size_t length() const { return m_length; }
    /// Works out all of it, after which any threads may share it. It must be small enough to be kept.
    void fill(const Progress& progress);
    /// Uses `spare` where the row is not kept.
    const float* row(std::size_t index, std::vector<float>& spare);

private:
    std::size_t m_length;
    float m_gamma;
    std::vector<float> m_columns;
    std::vector<std::vector<float>> m_rows;
    std::size_t m_keptCount = 0;
};

/// Sequential minimal optimisation with the working sets of Fan, Chen and Lin (2005), as in libsvm.
class WarmSvm {
public:
    /// Learns from the examples `used`. It refers to `kernel`, which is that of all of them.
    WarmSvm(KernelRows& kernel, const Examples& examples, std::span<const std::size_t> used, ClassWeights weights);

    /// Goes on from the last solution, if any. Stops at `tolerance`, or else after `stepsPerRow`. Throws Cancelled.
    void solve(double cost, double tolerance, std::size_t stepsPerRow, const Progress& progress);
    /// Of any example, used or not.
    double decision(std::size_t index) const { return m_classes[index] - m_errors[index] + m_bias; }
    SvmSolution solution() const;

private:
    void setWeight(std::size_t index, double weight);

    KernelRows& m_kernel;
    std::vector<float> m_classes; ///< 1 or -1.
    /// The weight lies between zero and this times the cost.
    std::vector<double> m_limits;
    std::vector<double> m_weights;
    /// The class less the decision value without its bias.
    std::vector<float> m_errors;
    /// Infinite where a weight cannot move that way, and otherwise zero.
    std::vector<float> m_riseBars;
    std::vector<float> m_fallBars;
    double m_cost = 1;
    double m_bias = 0;
};

} // namespace ictoscope
