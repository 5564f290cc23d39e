#pragma once

#include "engine/evaluation/folds.h"
#include "engine/evaluation/roc.h"
#include "engine/evaluation/scores.h"

namespace ictoscope {

/// A seizure, or a false alarm, of a test fold.
struct Outcome {
    enum class Kind { Found, Missed, False };

    Kind kind = Kind::Found;
    std::size_t recording = 0;     ///< Index into the recordings that were evaluated.
    RecordingId recordingIdentity; ///< It holds when the list has changed.
    Span span;
    /// Of a found seizure: from its onset to the alarm. A warning's is negative.
    std::optional<Seconds> delay;

    bool operator==(const Outcome&) const = default;
};

/// What the sensitivity slider would have given on the test folds.
struct OperatingPoint {
    double sensitivity = 0;
    std::int64_t found = 0;
    std::int64_t falseAlarms = 0;
    /// Detections outside any seizure that SzCORE's tolerance around one excuses.
    std::int64_t excused = 0;
    /// Detections in time that awaits review.
    std::int64_t unjudged = 0;

    bool operator==(const OperatingPoint&) const = default;
};

/// A predictor beside one that warns as often, at random.
struct ChanceComparison {
    double chance = 0; ///< That the random one catches a seizure.
    double pValue = 1; ///< That it catches at least as many.
};

/// The cross-validated result of one recipe. Nothing in it was measured on training data, unless the folds are
/// shuffled.
struct Evaluation {
    Recipe recipe; ///< Simplified.
    Folds folds = Folds::Recording;
    int foldCount = 0;
    /// At least one for each tested stretch; scoresOf() makes rates of them. For prediction, events are warnings, the
    /// duration is the interictal time, and seconds are not counted.
    std::vector<Tally> tallies;
    std::vector<Outcome> outcomes;               ///< By recording and time.
    std::vector<OperatingPoint> operatingPoints; ///< By rising sensitivity.
    std::vector<RocPoint> roc;                   ///< Of windows.
    std::optional<double> rocArea;
    /// Detections that overlap no seizure, without any tolerance or joining. It tells more on short excerpts.
    std::int64_t strayDetections = 0;
    /// Detections in time that awaits review, which count neither way.
    std::int64_t unjudgedDetections = 0;
    /// For prediction, how long a warning holds; otherwise 0.
    Seconds warningPeriod = 0;
    Seconds timeUnderWarning = 0; ///< Of the interictal time.
    Seconds trainingTime = 0;     ///< On the clock, for one fold on average.
    QStringList notes;            ///< Why some of the signal was not tested.
    /// Detections outside any seizure that SzCORE's tolerance around one excuses.
    std::int64_t excusedDetections = 0;
    /// Whether a fold tested only a part of a recording, and was trained on the rest of it.
    bool splitsRecordings = false;

    /// Of a saved model that was tested as it is, without folds; otherwise empty.
    QString modelTitle;

    bool isPrediction() const { return warningPeriod > 0; }
    /// Translated: what was held back.
    QString foldsText() const;
    std::optional<Seconds> medianDelay() const;
    /// None where it is not prediction, or there was no seizure or no interictal time.
    std::optional<ChanceComparison> againstChance() const;
    /// The nearest one; there must be some.
    OperatingPoint operatingPointAt(double sensitivity) const;
    /// The tested time in which there was no seizure; for prediction, the interictal time.
    Seconds seizureFreeTime() const;
    /// False alarms an hour of that time. SzCORE's own rate, in scoresOf(), counts the time of seizures too.
    Rate falsePerSeizureFreeHour() const;
    /// The counts at the sensitivity with which it was run.
    OperatingPoint ownOperatingPoint() const;
    /// Translated, such as "6 of 7 seizures found, 2 false in 3 h 20 min without seizures", and the detections that
    /// count neither way. Every score in words starts with this.
    QString countsText(const OperatingPoint& point) const;
    /// Its own counts and the delay, in one line.
    QString summary() const;

    /// With the rates spelled out, for other programs. It names no file, except in `notes`.
    QJsonObject toJson() const;
    /// Throws DamagedField.
    static Evaluation fromJson(const QJsonObject& json);
};

struct EvaluationOptions {
    Folds folds = Folds::Recording;
    /// For each patient. Each fold costs one training.
    std::size_t mostFolds = 20;
    double sensitivity = defaultSensitivity;
};

/// Why no fold can both be trained and test a seizure, such as there being only one; empty where one can. Reads a
/// record or so of each recording.
QString evaluationProblem(const Recipe& recipe, const std::vector<LabelledRecording>& recordings,
                          const EvaluationOptions& options = {});

/// Trains and tests each fold. Throws Error with evaluationProblem(), UsageError, RecordingLost and Cancelled.
Evaluation evaluate(const Recipe& recipe, const std::vector<LabelledRecording>& recordings,
                    const EvaluationOptions& options = {}, const Progress& progress = {});

} // namespace ictoscope
