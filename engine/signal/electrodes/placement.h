#pragma once

#include "engine/recording/recording.h"

namespace ictoscope {

/// Where a recording's electrodes lie, as far as their names tell.
enum class Placement {
    Scalp,
    /// Most channels are numbered contacts of named grids, strips or shafts, or say that they are.
    Intracranial,
    /// Names such as "Frontal", "EEG 001" or "Ch3", which recorders give to either kind.
    Unknown
};

Placement placementOf(const Recording& recording);

/// Whether it is of the scalp, or has only one or two channels without a place, as a headband has.
bool isTakenForScalp(const Recording& recording);

} // namespace ictoscope
