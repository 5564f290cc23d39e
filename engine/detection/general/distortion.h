#pragma once

#include "engine/features/featurestream.h"

namespace ictoscope {

/// Hands `consume` the features of `span` as another person and another amplifier might have given them: a little
/// faster or slower, duller or brighter, and at times with a steeper high-pass, a line of interference, or no channels
/// to compare with. A classifier then cannot tell its sources by these. Background of several channels is at times
/// replaced by noise of 20 to 200 uV, so that size without a rhythm is no seizure. `seed` chooses the changes. The
/// recent means start afresh at the span's start. The settings are complete, and of the family "general".
void extractDistorted(const Recording& recording, std::span<const Derivation> traces, const Settings& settings,
                      Span span, std::uint64_t seed, bool isBackground, const Progress& progress,
                      const std::function<void(const FeatureBlock&, Seconds window)>& consume);

} // namespace ictoscope
