#pragma once

#include "engine/features/family.h"
#include "engine/recording/recording.h"
#include "engine/signal/dsp/spectrum.h"

namespace ictoscope {

/// The frequencies of a feature that is named after a wavelet's band or packet, which depend on the sampling rate.
/// The settings are complete.
std::optional<Band> waveletBandOf(const QString& name, const Settings& settings, Hertz recordedRate);

/// A feature's name for people, with its band in hertz: "mean square 12.5–25 Hz" for "mean_square_2".
QString featureTitle(const QString& name, const Settings& settings, Hertz recordedRate);

/// That of its first EEG channel.
Hertz eegRateOf(const Recording& recording);

/// Of the channel-dwt family, the highest first.
std::vector<Band> channelDwtBands(const Settings& settings, Hertz rate);

} // namespace ictoscope
