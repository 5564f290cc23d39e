#include "engine/signal/dsp/regularity.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include <numbers>
#include <numeric>

namespace ictoscope {
namespace {

/// E'E, where each row of E is `dimension` consecutive samples of the window less its mean.
Eigen::MatrixXd embeddingGram(std::span<const float> window, Eigen::Index dimension)
{
    Eigen::VectorXd x = Eigen::Map<const Eigen::VectorXf>(window.data(), std::ssize(window)).cast<double>();
    x.array() -= x.mean();
    const Eigen::Index rows = x.size() - dimension + 1;
    Eigen::MatrixXd gram(dimension, dimension);
    for (Eigen::Index lag = 0; lag < dimension; ++lag) {
        // Along a diagonal, each sum differs from the one before in its first and last product only.
        double sum = x.head(rows).dot(x.segment(lag, rows));
        for (Eigen::Index i = 0; i + lag < dimension; ++i) {
            if (i > 0)
                sum += x[rows + i - 1] * x[rows + i - 1 + lag] - x[i - 1] * x[i - 1 + lag];
            gram(i, i + lag) = gram(i + lag, i) = sum;
        }
    }
    return gram;
}

} // namespace

double autoregressiveResidual(std::span<const float> window, int order)
{
    const Eigen::MatrixXd forward = embeddingGram(window, order + 1);
    const Eigen::MatrixXd both = forward + forward.reverse();
    const Eigen::VectorXd cross = both.col(order).head(order);
    Eigen::MatrixXd lagged = both.topLeftCorner(order, order);
    // A few sines leave the equations singular.
    lagged.diagonal() *= 1 + 1e-14;
    const double error = both(order, order) - cross.dot(Eigen::VectorXd(lagged.ldlt().solve(cross)));
    return std::max(error, 0.0) / static_cast<double>(2 * (std::ssize(window) - order));
}

double singularValueEntropy(std::span<const float> window, int dimension)
{
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(
        embeddingGram(window, std::min<Eigen::Index>(dimension, std::ssize(window) / 2)), Eigen::EigenvaluesOnly);
    std::vector<float> singularValues;
    for (const double eigenvalue : solver.eigenvalues())
        singularValues.push_back(static_cast<float>(std::sqrt(std::max(eigenvalue, 0.0))));
    return entropyOf(singularValues) / std::numbers::ln2;
}

double amplitudeEntropy(std::span<const float> window, int binCount)
{
    const auto [least, greatest] = std::ranges::minmax(window);
    if (!std::isnormal(greatest - least))
        return 0;
    std::vector<float> counts(binCount);
    for (const float sample : window) {
        const float bin = (sample - least) / (greatest - least) * static_cast<float>(binCount);
        ++counts[bin < static_cast<float>(binCount) ? static_cast<int>(bin) : binCount - 1];
    }
    return entropyOf(counts) / std::numbers::ln2;
}

double entropyOf(std::span<const float> weights)
{
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    double entropy = 0;
    for (const float weight : weights)
        if (const auto share = static_cast<float>(weight / total); share > 0)
            entropy -= share * std::log(share);
    return entropy;
}

} // namespace ictoscope
