#include "engine/learning/distributions.h"

#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/gamma.hpp>

namespace ictoscope {
namespace {

namespace policies = boost::math::policies;

/// An argument outside the domain gives NaN. Long double is avoided, since it differs between processors.
using DistributionPolicy =
    policies::policy<policies::domain_error<policies::ignore_error>, policies::overflow_error<policies::ignore_error>,
                     policies::evaluation_error<policies::ignore_error>, policies::promote_double<false>>;

/// The chance that a Beta(a, b) variable is at most x.
double betaProbability(double x, double a, double b)
{
    if (x <= 0 || x >= 1)
        return x <= 0 ? 0 : 1;
    return boost::math::ibeta(a, b, x, DistributionPolicy());
}

} // namespace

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
    return mean <= 0 ? 1 : boost::math::gamma_q(std::floor(count) + 1, mean, DistributionPolicy());
}

} // namespace ictoscope
