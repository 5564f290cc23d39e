#pragma once

#include "engine/jobs/progress.h"
#include "engine/learning/examples.h"

namespace ictoscope {

/// Independent components by JADE (Cardoso and Souloumiac 1993): the rows are whitened along their `count` leading
/// principal components, and then turned so that their fourth-order cumulant matrices are jointly as diagonal as can
/// be. Returns one axis a row; each gives a component of unit variance, and the one furthest from Gaussian is first.
Rows independentAxes(const Rows& rows, std::size_t count, const Progress& progress = {});

} // namespace ictoscope
