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

} // namespace ictoscope
