#pragma once

#include "engine/learning/examples.h"

namespace ictoscope {

/// One layer of a network: a row for each unit, with its bias and then a weight for each input.
using Layer = Rows;

/// Adds to each of `sums` the output of a network of rectified layers and one linear unit, for one row of `rows`.
/// Inputs are limited to `bound` either way. Each row has a vector lane of its own, so its output does not depend on
/// the rows beside it. Every layer but the last has a multiple of four units. Safe to call from any thread.
void addNetworkOutputs(std::span<const Layer> layers, std::span<const float> rows, float bound, std::span<float> sums);

} // namespace ictoscope
