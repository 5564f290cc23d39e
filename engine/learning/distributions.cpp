#include "engine/learning/distributions.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ictoscope {
namespace {

/// Stirling's series. std::lgamma writes a global sign, and so is not safe on several threads.
double logGamma(double x)
{
    double product = 1;
    while (x < 12)
        product *= x++;
    const double inverse = 1 / (x * x);
    const double series = (1.0 / 12 - inverse * (1.0 / 360 - inverse * (1.0 / 1260 - inverse / 1680))) / x;
    return (x - 0.5) * std::log(x) - x + std::log(2 * std::numbers::pi) / 2 + series - std::log(product);
}

/// 1 / (1 + d1 / (1 + d2 / ...)) of the incomplete beta function, by Lentz's method.
double betaFraction(double x, double a, double b)
{
    const auto awayFromZero = [](double value) { return std::abs(value) < 1e-300 ? 1e-300 : value; };
    double value = 1;
    double upper = 1;
    double lower = 0;
    for (int step = 1; step < 20000; ++step) {
        const double m = std::floor(step / 2.0);
        const double term = step % 2 == 1 ? -(a + m) * (a + b + m) * x / ((a + 2 * m) * (a + 2 * m + 1))
                                          : m * (b - m) * x / ((a + 2 * m - 1) * (a + 2 * m));
        lower = 1 / awayFromZero(1 + term * lower);
        upper = awayFromZero(1 + term / upper);
        value *= upper * lower;
        if (std::abs(upper * lower - 1) < 1e-14)
            break;
    }
    return 1 / value;
}

} // namespace

double betaProbability(double x, double a, double b)
{
    if (x <= 0 || x >= 1)
        return x <= 0 ? 0 : 1;
    const double front = std::exp(logGamma(a + b) - logGamma(a) - logGamma(b) + a * std::log(x) + b * std::log1p(-x));
    if (x < (a + 1) / (a + b + 2))
        return front * betaFraction(x, a, b) / a;
    return 1 - front * betaFraction(1 - x, b, a) / b;
}

double fTail(double f, double numeratorDegrees, double denominatorDegrees)
{
    return betaProbability(denominatorDegrees / (denominatorDegrees + numeratorDegrees * f), denominatorDegrees / 2,
                           numeratorDegrees / 2);
}

double binomialTail(double successes, double trials, double chance)
{
    return successes <= 0 ? 1 : betaProbability(chance, successes, trials - successes + 1);
}

double poissonProbability(double count, double mean)
{
    if (mean <= 0)
        return 1;
    // Terms more than ten standard deviations below the mean add nothing.
    const auto first = static_cast<long long>(std::max(0.0, std::min(count, mean) - 10 * std::sqrt(mean) - 30));
    double sum = 0;
    for (long long events = first; events <= static_cast<long long>(count); ++events) {
        const auto k = static_cast<double>(events);
        sum += std::exp(k * std::log(mean) - mean - logGamma(k + 1));
    }
    return std::min(1.0, sum);
}

} // namespace ictoscope
