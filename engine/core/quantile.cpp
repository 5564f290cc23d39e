#include "engine/core/quantile.h"

#include <QtGlobal>

#include <algorithm>
#include <cmath>

namespace ictoscope {

template <typename Value>
Value quantile(std::vector<Value> values, double share, Between between)
{
    Q_ASSERT(!values.empty() && share >= 0 && share <= 1);
    const double place = share * static_cast<double>(values.size() - 1);
    const auto nearest =
        values.begin() + static_cast<std::ptrdiff_t>(between == Between::Higher ? std::ceil(place) : place);
    std::ranges::nth_element(values, nearest);
    const double fraction = place - std::floor(place);
    if (between == Between::Lower || between == Between::Higher || fraction == 0)
        return *nearest;
    const Value above = *std::min_element(nearest + 1, values.end());
    if (between == Between::Midpoint)
        return (*nearest + above) / 2;
    using Real = std::conditional_t<std::is_same_v<Value, float>, float, double>;
    return static_cast<Value>(
        std::lerp(static_cast<Real>(*nearest), static_cast<Real>(above), static_cast<Real>(fraction)));
}

template float quantile(std::vector<float>, double, Between);
template double quantile(std::vector<double>, double, Between);
template std::size_t quantile(std::vector<std::size_t>, double, Between);

float percentile(std::vector<float> values, double share)
{
    std::erase_if(values, [](float value) { return !std::isfinite(value); });
    return values.empty() ? NAN : quantile(std::move(values), share, Between::Linear);
}

} // namespace ictoscope
