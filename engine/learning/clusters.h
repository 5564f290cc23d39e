#pragma once

#include "engine/jobs/progress.h"
#include "engine/learning/examples.h"

namespace ictoscope {

/// The means of at most `count` clusters of `rows`, by Lloyd's k-means from a repeatable start. Distances are taken
/// after multiplying each column by its factor. A cluster of under `fewestRows` rows is left out, so that no mean gives
/// a single row away.
Rows clusterMeans(const Rows& rows, std::span<const float> factors, std::size_t count, std::size_t fewestRows,
                  const Progress& progress = {});

} // namespace ictoscope
