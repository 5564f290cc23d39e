#pragma once

#include "engine/core/settings.h"
#include "engine/signal/dsp/spectrum.h"

namespace ictoscope {

/// The frequencies of each feature of the family "band-energy". `recordedRate` matters only where the settings leave
/// the signal at its own rate.
std::vector<Band> energyBands(const Settings& settings, Hertz recordedRate = 256);

} // namespace ictoscope
