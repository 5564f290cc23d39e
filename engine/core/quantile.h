#pragma once

#include <vector>

namespace ictoscope {

/// What a quantile is where its place, share * (count - 1), falls between two of the sorted values. The names are
/// those of NumPy's methods.
enum class Between { Lower, Higher, Midpoint, Linear };

/// Of at least one value, in linear time. `share` runs from 0, the lowest, to 1. For float, double and std::size_t.
template <typename Value>
Value quantile(std::vector<Value> values, double share, Between between);

template <typename Value>
Value median(std::vector<Value> values, Between between = Between::Midpoint)
{
    return quantile(std::move(values), 0.5, between);
}

/// The linear quantile of the finite values; NaN where there are none.
float percentile(std::vector<float> values, double share);

} // namespace ictoscope
