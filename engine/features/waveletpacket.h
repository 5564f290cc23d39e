#pragma once

#include "engine/core/settings.h"
#include "engine/signal/dsp/spectrum.h"

namespace ictoscope {

/// The nominal frequencies of each feature of the family "wavelet-packet". `recordedRate` matters only where the
/// settings leave the signal at its own rate.
std::vector<Band> packetBands(const Settings& settings, Hertz recordedRate = 256);

} // namespace ictoscope
