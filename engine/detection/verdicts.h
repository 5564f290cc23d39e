#pragma once

#include "engine/detection/model.h"

namespace ictoscope {

/// Over the windows whose centres lie in `span`. A channel is ictal where at least `share` of its usable ones are.
std::vector<ChannelVerdict> verdictsByShare(const Scan& scan, Span span, double share);

} // namespace ictoscope
