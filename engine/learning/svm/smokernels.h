#pragma once

#include <cstddef>
#include <span>

/// The inner loops of warmsvm.h, on vectors. Every array has the same length, a multiple of `padding`. Among equals,
/// the first wins.
namespace ictoscope::smo {

inline constexpr std::size_t padding = 64;

/// The RBF kernel between row `index` and all. `columns` holds the rows column after column.
void kernelRow(std::span<const float> columns, std::size_t index, float gamma, std::span<float> out);

struct Extremes {
    std::size_t highestIndex = 0;
    float highest = 0;
    float lowest = 0;
};

/// Takes `step` times the difference of two kernel rows from `errors`. Returns the highest of errors + `riseBars` and
/// the lowest of errors + `fallBars`.
Extremes update(std::span<float> errors, float step, const float* first, const float* second, const float* riseBars,
                const float* fallBars);

/// The row whose step together with that of error `highest` and kernel row `first` gains most.
std::size_t bestPartner(std::span<const float> errors, float highest, const float* first, const float* fallBars);

} // namespace ictoscope::smo
