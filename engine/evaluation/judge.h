#pragma once

#include "engine/detection/training/trainingspans.h"
#include "engine/evaluation/evaluation.h"
#include <set>

namespace ictoscope {

/// Compares the scans of test stretches with the marks, and keeps only counts. It refers to the recordings, which must
/// outlive it.
class Judge {
public:
    /// The recipe is complete.
    Judge(const Recipe& recipe, const std::vector<LabelledRecording>& recordings, double sensitivity);

    /// Which windows a seizure's channels are judged by. A method that works in segments starts them where it is asked
    /// to.
    enum class SeizureWindows { OfTheScan, FromTheOnset };

    void add(const Model& model, const TestStretch& stretch, const Scan& scan, const Progress& progress,
             SeizureWindows windows = SeizureWindows::OfTheScan);
    /// Fills in all that follows from the scans.
    Evaluation result() const;

private:
    struct Counted {
        std::set<std::size_t> recordings; ///< Those in which the seizure has been judged.
        bool isFound = false;
        /// These two are its places in the result, where that has it.
        std::size_t tally = 0;
        std::size_t outcome = 0;
    };
    /// What the events at one sensitivity have come to.
    struct Level {
        double sensitivity = 0;
        Confusion events;
        std::int64_t excused = 0;
        std::int64_t unjudged = 0;
        /// For prediction: by forecast, the earliest alarm in its period, on the timeline.
        std::map<std::size_t, Seconds> firstWarnings;
        /// By TrainingSpan::seizure, how the seizures that have been judged were counted.
        std::map<int, Counted> counted;
    };

    void judgeDetections(const TestStretch& stretch, const std::vector<Detection>& detections, Level& level,
                         Tally* tally);
    /// Takes out of `match` the references that go on with a seizure of another recording. Finding one finds that.
    void countSeizuresOnce(const TestStretch& stretch, const std::vector<Detection>& detections, EventMatch& match,
                           Level& level, bool keepsOutcomes);
    void judgeWarnings(const TestStretch& stretch, const std::vector<Detection>& warnings, Level& level, Tally* tally);
    void judgeWindows(const TestStretch& stretch, const Scan& scan);
    void judgeChannels(const Model& model, const TestStretch& stretch, const Scan& scan, SeizureWindows windows,
                       Tally& tally, const Progress& progress) const;
    void addForecasts(Evaluation& evaluation) const;
    Outcome outcome(Outcome::Kind kind, std::size_t recording, Span span) const;
    Span periodOf(const Forecast& forecast) const;

    const std::vector<LabelledRecording>& m_recordings;
    std::vector<TrainingSpans> m_taught;
    std::vector<Forecast> m_forecasts;
    std::vector<Seconds> m_testedOfPeriod; ///< By forecast.
    Level m_chosen;
    std::vector<Level> m_levels;
    std::map<int, std::vector<Span>> m_underWarning; ///< These two by patient, on the timeline.
    std::map<int, std::vector<Span>> m_interictal;
    RocCounter m_roc;
    Evaluation m_result;
};

} // namespace ictoscope
