#pragma once

#include "engine/learning/examples.h"

namespace ictoscope {

struct AnovaResult {
    double f = 0;
    double p = 1;
};

/// The one-way analysis of variance of a column between two sets of rows. Too few rows give F = 0.
AnovaResult oneWayAnova(const ColumnMoments& a, const ColumnMoments& b, std::size_t column);

} // namespace ictoscope
