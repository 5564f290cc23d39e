#pragma once

#include "engine/core/settings.h"

namespace ictoscope {

/// Where the family "correlation" is to take all pairs, settles how many partners that is among these traces.
Settings withAllPairs(Settings settings, std::size_t traceCount);

} // namespace ictoscope
