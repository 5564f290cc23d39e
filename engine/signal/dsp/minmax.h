#pragma once

#include <cstdint>
#include <span>

namespace ictoscope {

/// The least and greatest of `samples[edges[i]]` up to, but not including, `samples[edges[i + 1]]`, for each column i.
/// `lows` and `highs` have one element fewer than `edges`. Edges outside the samples are moved to their ends, and a
/// column without samples gives +infinity as its low and -infinity as its high.
void columnMinMax(std::span<const float> samples, std::span<const std::int64_t> edges, std::span<float> lows,
                  std::span<float> highs);

} // namespace ictoscope
