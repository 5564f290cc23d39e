#pragma once

#include "engine/detection/detector.h"
#include "engine/signal/electrodes/montage.h"

#include <any>

/// The detector of the published methods: features, rows, a learner, pooling and a decision rule. Other detectors build
/// on it, by starting from pipelineDetector() and replacing some of its functions with ones made of these pieces.
namespace ictoscope {

struct RowBlock;

Detector pipelineDetector();

/// Those that a model scans in a recording that it fits.
std::vector<Derivation> tracesToScan(const Model& model, const Recording& recording, const QStringList& badChannels);

struct SecondOpinion {
    std::vector<float> channels; ///< For each row, its decision value or less.
    /// For each window, the most that its score may be; minus infinity where it has no usable channel.
    std::vector<float> windows;
};

/// What a detector changes in how rows become scores. Each may be empty.
struct ScoringRules {
    /// It may change the learner's decision values, before anything else reads them.
    std::function<void(const RowBlock&, std::span<float> decisions)> adjust;
    /// It gets each block, in time order, with the learner's decision values. The scores as they were before go to
    /// Scan::unguarded.
    std::function<SecondOpinion(const RowBlock&, std::span<const float> decisions)> review;
    /// The decision value from which a channel is ictal, in place of 0, beside those of the window's usable channels.
    /// There is at least one, and it may reorder them.
    std::function<float(std::span<float> decisions)> leastIctal;
    /// It may change the rows' entries of Scan::channelProbability, after all else. Events do not depend on them.
    std::function<void(const RowBlock&, std::span<std::uint8_t> levels)> grade;
};

Scan scanTraces(const Model& model, const Recording& recording, const std::vector<Derivation>& traces,
                const ScanOptions& options, const ScoringRules& rules, const Progress& progress);

/// In the classifier's units, moved by the sensitivity. Minus infinity where a window has no usable channel.
std::vector<float> ruleScoresOf(const Model& model, std::span<const float> probabilities, double sensitivity);
/// The spans and alarms that the model's decision rule gives. `unguarded` is as in ScoreRun.
std::vector<Detection> raiseEvents(const Model& model, const Scan& scan, std::span<const float> scores,
                                   std::span<const float> unguarded = {});
/// Gives an event the confidence and the channels of the windows in `core`.
void describeEvent(const Model& model, const Scan& scan, Span core, Detection& event);

/// Detector::load, with `own` for FittedParts::own.
Model loadPipeline(const Recipe& stated, const QJsonObject& file, std::any own);
/// The recipe, channels and learner alone, of a model that another holds.
Model loadBareLearner(const QJsonObject& stored);
void storePipeline(const Model& model, QJsonObject& file);
Recipe pipelineSuccessor(const Model& model);

} // namespace ictoscope
