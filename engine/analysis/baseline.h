#pragma once

#include "engine/detection/training/labelledrecording.h"
#include "engine/features/family.h"
#include "engine/features/featurestream.h"

#include <map>

namespace ictoscope {

struct BaselineStretch {
    RecordingPtr recording;
    Span span;
};

/// Signal without seizures, which a seizure's onset is compared with.
using Baseline = std::vector<BaselineStretch>;

/// Up to ten minutes of one patient's background, evenly spread and clear of the minutes after each seizure.
Baseline baselineOf(const std::vector<LabelledRecording>& recordings);

/// The traces in which any of a patient's recordings is analysed. Where it is null or gives none, they are those of
/// bipolarWherePossible().
using TraceChooser = std::function<std::vector<Derivation>(const Recording&)>;

/// Those EEG traces whose rate suits `family`, without the bad ones.
std::vector<Derivation> tracesSuiting(const FeatureFamily& family, const Recording& recording,
                                      const QStringList& badChannels, const TraceChooser& choose = {});

/// By Derivation::key(), the median of each feature, for those traces that have at least five usable windows.
using UsualLevels = std::map<QString, std::vector<float>>;
UsualLevels usualLevels(const Baseline& baseline, const FeatureFamily& family, const QStringList& badChannels,
                        const Progress& progress, const TraceChooser& choose = {});

} // namespace ictoscope
