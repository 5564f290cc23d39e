#include "engine/learning/classifiers/conjugategradient.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ictoscope {
namespace {

using Numbers = std::vector<double>;

double dot(const Numbers& a, const Numbers& b)
{
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

Numbers moved(Numbers from, double distance, const Numbers& direction)
{
    for (std::size_t i = 0; i < from.size(); ++i)
        from[i] += distance * direction[i];
    return from;
}

} // namespace

std::vector<double> minimiseByConjugateGradient(const Objective& objective, std::vector<double> weights,
                                                int mostIterations, const IterationObserver& observe)
{
    constexpr double probeLength = 5e-5;
    constexpr double vanishedGradient = 1e-7;
    Numbers gradient(weights.size());
    Numbers nextGradient(weights.size());
    double loss = objective(weights, gradient);
    Numbers direction = moved(Numbers(weights.size()), -1, gradient);
    double damping = 5e-7;
    double curvature = 0;
    bool hasMoved = true;
    std::size_t steps = 0;

    for (int iteration = 0;; ++iteration) {
        const double gradientNorm = std::sqrt(dot(gradient, gradient));
        if (!observe(weights, loss, gradientNorm) || iteration == mostIterations || gradientNorm < vanishedGradient)
            return weights;
        const double lengthSquared = dot(direction, direction);
        const double descent = -dot(direction, gradient);
        if (hasMoved) {
            const double probe = probeLength / std::sqrt(lengthSquared);
            objective(moved(weights, probe, direction), nextGradient);
            curvature = (dot(direction, nextGradient) + descent) / probe;
        }
        if (curvature + damping * lengthSquared <= 0)
            damping = -2 * curvature / lengthSquared;
        const double damped = curvature + damping * lengthSquared;

        Numbers next = moved(weights, descent / damped, direction);
        const double nextLoss = objective(next, nextGradient);
        // How much of the fall that the quadratic model promised came true.
        const double agreement = 2 * damped * (loss - nextLoss) / (descent * descent);
        if (!std::isfinite(agreement))
            return weights;
        hasMoved = agreement >= 0;
        if (hasMoved) {
            const bool restart = ++steps % weights.size() == 0;
            const double carried =
                restart ? 0 : (dot(nextGradient, nextGradient) - dot(nextGradient, gradient)) / descent;
            for (std::size_t i = 0; i < direction.size(); ++i)
                direction[i] = carried * direction[i] - nextGradient[i];
            weights = std::move(next);
            gradient = nextGradient;
            loss = nextLoss;
        }
        if (agreement >= 0.75)
            damping = std::max(damping / 4, 1e-15);
        else if (agreement < 0.25)
            damping += damped * (1 - agreement) / lengthSquared;
    }
}

} // namespace ictoscope
