#pragma once

#include "engine/learning/examples.h"

namespace ictoscope {

/// The sum over some centres of weight * exp(-gamma * |row - centre|^2), as a blocked matrix product and a vector
/// exponential. Each row has a vector lane of its own, so its sum does not depend on the rows beside it.
class RbfExpansion {
public:
    RbfExpansion(const Rows& centres, std::span<const float> weights, double gamma);

    /// `rows` holds one row, as wide as a centre, for each of `sums`. Safe to call from any thread.
    void evaluate(std::span<const float> rows, std::span<float> sums) const;

private:
    std::size_t m_width;
    float m_rate; ///< gamma, for powers of two.
    /// For each four centres: their offsets, their weights, and their coordinates column by column.
    std::vector<float> m_blocks;
};

} // namespace ictoscope
