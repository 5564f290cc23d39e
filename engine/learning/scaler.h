#pragma once

#include "engine/learning/examples.h"

namespace ictoscope {

/// Brings each column to zero mean and unit variance (over N, as scikit-learn does).
struct Scaler {
    std::vector<float> means;
    std::vector<float> factors;

    /// A column whose standard deviation is below `leastSpread` is divided by that instead; a constant one by 1.
    static Scaler fit(const Rows& rows, double leastSpread = 0);

    /// A missing value becomes 0, the mean. Results are bounded, so that no artefact overflows what follows.
    void apply(Rows& rows) const;
};

} // namespace ictoscope
