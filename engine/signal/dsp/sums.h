#pragma once

#include <complex>
#include <span>

// Vector kernels over one window. The order of their additions does not depend on where the window lies in memory.
namespace ictoscope {

float sumOf(std::span<const float> values);

struct Moments {
    float mean = 0;
    float meanAbsolute = 0;
    float meanSquare = 0;
    float standardDeviation = 0; ///< With N - 1.
};

/// Of at least one value.
Moments momentsOf(std::span<const float> values);

/// out[i] = (values[i] - their mean) * factors[i]
void centreAndScale(std::span<const float> values, std::span<const float> factors, std::span<float> out);

/// out[i] = |values[i]|^2 * factors[i]
void scaledNorms(std::span<const std::complex<float>> values, std::span<const float> factors, std::span<float> out);

inline constexpr std::size_t untangleSlack = 16;
/// The first bins of a real signal's transform. `paired` is the transform of its samples taken as complex pairs, with
/// the first value repeated at the end, and the tables are of each bin's angle. Up to `untangleSlack` values are read
/// before `paired`, and read or written after each argument.
void untangle(std::span<const std::complex<float>> paired, std::span<const float> cosines, std::span<const float> sines,
              std::span<std::complex<float>> bins);

/// out[i] = left[i] - right[i]
void subtract(std::span<const float> left, std::span<const float> right, std::span<float> out);

/// Of each row in `rows`, value i becomes (value - means[i]) * factors[i], within `bound` either way, and NaN 0.
void standardise(std::span<float> rows, std::span<const float> means, std::span<const float> factors, float bound);

bool areFinite(std::span<const float> values);

} // namespace ictoscope
