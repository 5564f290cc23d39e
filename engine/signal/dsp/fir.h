#pragma once

#include "engine/core/units.h"

#include <span>
#include <vector>

namespace ictoscope {

/// out[i] = the sum over k of taps[k] * in[i + k]. `in` holds out.size() + taps.size() - 1 values, and an output does
/// not depend on its place in `out`, to the last bit.
void correlate(std::span<const float> in, std::span<const float> taps, std::span<float> out);

/// Where the stop band of equirippleLowPass starts: Kaiser's estimate of what its ripples need.
Hertz equirippleStopEdge(int tapCount, Hertz passEdge, Hertz rate);

/// A symmetric Parks-McClellan low-pass that aims at a ripple of 0.01 up to `passEdge` and 0.0001 in the stop band.
/// `tapCount` is odd, and the stop edge lies below half the rate.
std::vector<float> equirippleLowPass(int tapCount, Hertz passEdge, Hertz rate);

/// The pass edge with which equirippleLowPass halves the amplitude at `cutOff`. The cut-off lies at least the width of
/// the transition band above zero and below half the rate.
Hertz equiripplePassEdge(int tapCount, Hertz cutOff, Hertz rate);

} // namespace ictoscope
