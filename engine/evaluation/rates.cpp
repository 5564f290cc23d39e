#include "engine/evaluation/rates.h"

#include "engine/core/tr.h"
#include "engine/learning/distributions.h"

#include <cmath>

namespace ictoscope {
namespace {

constexpr double tail = 0.025;

/// Where, between 0 and `high`, `isPast` turns true.
template <typename Predicate>
double boundary(double high, const Predicate& isPast)
{
    double low = 0;
    for (int step = 0; step < 50; ++step) {
        const double middle = (low + high) / 2;
        (isPast(middle) ? high : low) = middle;
    }
    return (low + high) / 2;
}

} // namespace

Rate Rate::scaled(double factor) const
{
    return {value ? std::optional(*value * factor) : std::nullopt, low * factor, high * factor, isKnown};
}

QString Rate::text(int decimals) const
{
    if (!isKnown || !value)
        return Tr::tr("unknown");
    return QString("%1 (%2-%3)").arg(*value, 0, 'f', decimals).arg(low, 0, 'f', decimals).arg(high, 0, 'f', decimals);
}

QJsonObject Rate::toJson() const
{
    return {{"value", value ? *value : QJsonValue()},
            {"low", value ? low : QJsonValue()},
            {"high", value ? high : QJsonValue()},
            {"known", isKnown}};
}

Rate proportion(double successes, double trials)
{
    if (trials <= 0)
        return {};
    const auto atLeast = [&](double count, double limit) {
        return boundary(1, [&](double chance) { return binomialTail(count, trials, chance) > limit; });
    };
    return {successes / trials, successes <= 0 ? 0 : atLeast(successes, tail),
            successes >= trials ? 1 : atLeast(successes + 1, 1 - tail), trials >= fewestCases};
}

Rate hourlyRate(double count, Seconds duration)
{
    if (duration <= 0)
        return {};
    const auto atMost = [&](double events, double limit) {
        return boundary(2 * count + 20, [&](double mean) { return poissonProbability(events, mean) < limit; });
    };
    const double hours = duration / 3600;
    return {count / hours, count <= 0 ? 0 : atMost(count - 1, 1 - tail) / hours, atMost(count, tail) / hours,
            duration >= shortestForFalseRate};
}

} // namespace ictoscope
