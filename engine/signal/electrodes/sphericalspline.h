#pragma once

#include "engine/signal/electrodes/electrodes.h"

#include <array>
#include <span>
#include <vector>

namespace ictoscope {

/// On the unit sphere: to the right, to the front, and up.
using SpherePoint = std::array<double, 3>;

/// The ring of Fp1, T7 and O1 lies 72 degrees from the vertex, as the 10-20 system measures it.
SpherePoint onSphere(ScalpPosition position);

/// The spherical spline of Perrin et al. (1989) through `values` at `known`, at each of `wanted`. It has the order,
/// terms and smoothing of MNE's interpolation: 4, 50 and 1e-5.
std::vector<float> sphericalSpline(std::span<const SpherePoint> known, std::span<const float> values,
                                   std::span<const SpherePoint> wanted);

} // namespace ictoscope
