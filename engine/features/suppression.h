#pragma once

#include "engine/core/units.h"

#include <span>

namespace ictoscope {

/// The share of the middle third of a window of 3 s that lies in a suppression: half a second or more within 10 uV from
/// peak to peak, once a slow sway of the baseline has been taken off. One value held for that long is the amplifier's.
float suppressedShare(std::span<const float> window, Hertz rate);

} // namespace ictoscope
