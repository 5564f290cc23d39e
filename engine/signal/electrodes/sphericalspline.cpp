#include "engine/signal/electrodes/sphericalspline.h"

#include <Eigen/QR>

#include <cmath>
#include <numbers>
#include <numeric>

namespace ictoscope {
namespace {

constexpr int termCount = 50;
constexpr double smoothing = 1e-5;

/// The sum of (2n + 1) / (n (n + 1))^4 P_n(cosine) / (4 pi), by the Legendre polynomials' recurrence.
Eigen::ArrayXd kernelAt(const Eigen::ArrayXd& cosine)
{
    Eigen::ArrayXd before = Eigen::ArrayXd::Ones(cosine.size());
    Eigen::ArrayXd legendre = cosine;
    Eigen::ArrayXd sum = Eigen::ArrayXd::Zero(cosine.size());
    for (int term = 1; term <= termCount; ++term) {
        const double n = term;
        sum += (2 * n + 1) / std::pow(n * (n + 1), 4) * legendre;
        before = (2 * n + 1) / (n + 1) * cosine * legendre - n / (n + 1) * before;
        before.swap(legendre);
    }
    return sum / (4 * std::numbers::pi);
}

/// The kernel from each of `points` to `other`. It is smooth enough for a table to give eight digits.
Eigen::ArrayXd kernel(std::span<const SpherePoint> points, const SpherePoint& other)
{
    constexpr Eigen::Index steps = 8192;
    static const Eigen::ArrayXd table = kernelAt(Eigen::ArrayXd::LinSpaced(steps + 1, -1, 1));
    Eigen::ArrayXd values(std::ssize(points));
    for (Eigen::Index index = 0; index < values.size(); ++index) {
        const double cosine = std::inner_product(other.begin(), other.end(), points[index].begin(), 0.0);
        const double place = (cosine + 1) / 2 * steps;
        const Eigen::Index below = std::clamp<Eigen::Index>(static_cast<Eigen::Index>(place), 0, steps - 1);
        values[index] = table[below] + (place - static_cast<double>(below)) * (table[below + 1] - table[below]);
    }
    return values;
}

} // namespace

SpherePoint onSphere(ScalpPosition position)
{
    const double fromVertex = 0.4 * std::numbers::pi * std::hypot(position.x, position.y);
    const double around = std::atan2(position.y, position.x);
    return {std::sin(fromVertex) * std::cos(around), std::sin(fromVertex) * std::sin(around), std::cos(fromVertex)};
}

std::vector<float> sphericalSpline(std::span<const SpherePoint> known, std::span<const float> values,
                                   std::span<const SpherePoint> wanted)
{
    // The last row and column give the spline a constant, and make its weights add up to zero.
    const Eigen::Index count = std::ssize(known);
    Eigen::MatrixXd system = Eigen::MatrixXd::Ones(count + 1, count + 1);
    Eigen::VectorXd targets = Eigen::VectorXd::Zero(count + 1);
    for (Eigen::Index index = 0; index < count; ++index) {
        system.col(index).head(count) = kernel(known, known[index]);
        system(index, index) += smoothing;
        targets[index] = values[index];
    }
    system(count, count) = 0;
    const Eigen::VectorXd weights = system.householderQr().solve(targets);
    Eigen::ArrayXd sums = Eigen::ArrayXd::Constant(std::ssize(wanted), weights[count]);
    for (Eigen::Index index = 0; index < count; ++index)
        sums += weights[index] * kernel(wanted, known[index]);
    const Eigen::ArrayXf result = sums.cast<float>();
    return {result.begin(), result.end()};
}

} // namespace ictoscope
