#pragma once

#include "engine/core/settings.h"
#include "engine/signal/electrodes/montage.h"

namespace ictoscope {

std::vector<Parameter> traceParameters(const Settings& settings);

/// The setting "grid-rows" that stands for these shapes.
QString gridRowsOf(const ElectrodeShapes& shapes);

/// The traces that a model takes from one recording.
struct TraceChoice {
    std::vector<Derivation> traces;
    QString problem; ///< Why the recording cannot be used; empty where it can.

    QStringList names() const;
};

/// The EEG traces of the recipe's montage that are not bad and whose rate suits the features. Where `wanted` names
/// some, those in that order; a model with one vector needs all of them, any other at least one.
TraceChoice chooseTraces(const Recording& recording, const Settings& settings, const QStringList& wanted,
                         const QStringList& badChannels);

/// Whether every one of these traces is sampled fast enough for the features.
bool ratesSuit(const Settings& settings, const Recording& recording, std::span<const Derivation> traces);

/// Whether the features reach up to half the sampling rate, so that resampling cannot make up for a lower one.
bool usesHighestFrequencies(const Settings& settings);

/// The names in the setting "channels"; none for all.
QStringList pickedChannels(const Settings& settings);

/// For each trace, whether a mark on these channels is meant for it. A mark on none, or only on channels that the
/// recording lacks, is meant for all.
std::vector<std::uint8_t> tracesMarked(const QStringList& channels, const Recording& recording,
                                       std::span<const Derivation> traces);

} // namespace ictoscope
