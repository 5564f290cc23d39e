#pragma once

#include "engine/core/settings.h"
#include "engine/detection/training/labelledrecording.h"
#include "engine/marks/seizures.h"

namespace ictoscope {

/// After a seizure whose end nobody has marked, this long is neither seizure nor background.
inline constexpr Seconds unknownAfterOpenSeizure = 600;

/// The seizures of each patient among these recordings, by recording and onset.
std::vector<Seizure> seizuresOf(const std::vector<LabelledRecording>& recordings);

/// The choice of what is to be learnt, and its parameters.
std::vector<Parameter> targetParameters(const Settings& settings);

/// Time whose rows are of the positive class, or are hard negatives. A row belongs where its newest window's centre is.
struct TrainingSpan {
    Span span;
    QStringList channels; ///< Those that the mark names.
    int seizure = -1;     ///< Counted over all the recordings.
};

/// What one recording teaches, in its own time. Withheld time is not taken out.
struct TrainingSpans {
    std::vector<TrainingSpan> positives; ///< By start. They may overlap.
    std::vector<TrainingSpan> rejected;
    std::vector<Span> background; ///< A set, as in spansets.h.
};

/// A seizure that prediction can learn from or be judged on, on its patient's timeline.
struct Forecast {
    int patient = 0;
    std::size_t recording = 0;
    Span seizure;
    Span positive;   ///< Rows here should warn.
    Span interictal; ///< Rows here should not. Empty where that is all time far from any seizure.
};

/// In time order for each patient. The settings are complete, and their target is not the seizure itself.
std::vector<Forecast> forecastsOf(const std::vector<LabelledRecording>& recordings, const Settings& settings);

/// One for each recording.
std::vector<TrainingSpans> trainingSpansOf(const std::vector<LabelledRecording>& recordings, const Settings& settings);

/// The starts after which nobody knows what is seizure: seizure and onset marks that are points and lie in or at no
/// whole seizure.
std::vector<Seconds> openSeizureStarts(const std::vector<Mark>& marks);

/// For each recording, the time after such a start in it or, by their clocks, in an earlier one of its patient.
std::vector<std::vector<Span>> timeAfterOpenSeizures(const std::vector<LabelledRecording>& recordings);

/// The time that a recording has signal for, as a set.
std::vector<Span> signalSpans(const Recording& recording);

/// The time of a recording's seizures, as a set.
std::vector<Span> seizureSpans(const std::vector<Mark>& marks);

} // namespace ictoscope
