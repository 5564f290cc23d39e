#pragma once

#include "engine/detection/detection.h"
#include "engine/detection/fittedparts.h"

#include <functional>

/// The interchangeable stages around the learner. Their tables are in stages.cpp, and their functions receive completed
/// settings.
namespace ictoscope {

struct Model;
struct TrainingTask;

/// A way to choose training rows and fit the learner to them. The caller fills in the channels.
struct TrainingKind {
    QString id;
    std::vector<Parameter> (*parameters)();
    FittedParts (*fit)(const TrainingTask&, const Progress&);
    /// Where given, it throws UsageError for other parts that it cannot work with.
    void (*check)(const Settings&) = nullptr;
    /// Where given, it fixes those of its parameters that it cannot follow beside these features, rows and target.
    void (*fixParameters)(const Settings&, std::vector<Parameter>&) = nullptr;
    QStringList numberKeys; ///< What it adds to FittedParts::numbers.
};

/// One window's score from the decision values of its usable channels. There is at least one, and it may reorder them.
using Pooling = std::function<float(std::span<float> decisions)>;

struct PoolingKind {
    QString id;
    std::vector<Parameter> (*parameters)();
    Pooling (*make)(const Settings&, const FittedParts&);
    /// Where given, it gives what the pooling adds to FittedParts::numbers, from a model that is otherwise whole.
    QMap<QString, double> (*fit)(const Model&, const TrainingTask&, const Progress&) = nullptr;
    QStringList numberKeys; ///< What that gives.
};

/// The windows of a scan between two gaps.
struct ScoreRun {
    std::span<const Seconds> centres;
    std::span<const Seconds> knownAt;
    /// In the classifier's units, moved by the sensitivity. Minus infinity where a window has no usable channel.
    std::span<const float> scores;
    Seconds step = 0;
    Seconds window = 0;
    /// The scores as they were before a guard lowered them; none where the model has no guard.
    std::span<const float> unguarded;

    /// The time that the windows `first` to `last` stand for.
    Span spanOf(std::size_t first, std::size_t last) const
    {
        return {centres[first] - step / 2, centres[last] + step / 2};
    }
};

/// A rule that turns scores into events, of which it gives span and alarm. No window after the alarm may be needed to
/// raise one.
struct DecisionKind {
    QString id;
    std::vector<Parameter> (*parameters)();
    std::vector<Detection> (*decide)(const ScoreRun&, const Settings&);
};

std::vector<Parameter> trainingParameters(const Settings& settings);
/// None where the rows are not by channel.
std::vector<Parameter> poolingParameters(const Settings& settings);
std::vector<Parameter> decisionParameters(const Settings& settings);

const TrainingKind& trainingOf(const Settings& settings);
const PoolingKind& poolingKindOf(const Settings& settings);
Pooling poolingOf(const Settings& settings, const FittedParts& fitted);
const DecisionKind& decisionOf(const Settings& settings);

TrainingKind sampledTraining();
TrainingKind autoTraining();
TrainingKind generalTraining();
PoolingKind fittedPooling();
PoolingKind autoPooling();
PoolingKind generalPooling();
DecisionKind runDecision();
DecisionKind voteDecision();
DecisionKind autoDecision();

/// Reorders `values`. `count` is at least 1.
float meanOfHighest(std::span<float> values, std::size_t count);
Parameter topCountParameter();
Parameter consecutiveParameter();

} // namespace ictoscope
