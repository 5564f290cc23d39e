#pragma once

#include "engine/core/settings.h"
#include "engine/detection/detection.h"
#include "engine/detection/scan.h"
#include "engine/detection/training/labelledrecording.h"
#include "engine/jobs/progress.h"

#include <functional>

namespace ictoscope {

struct Model;

/// A method, and the parameters that differ from its defaults.
struct Recipe {
    QString method = "auto";
    Settings settings;
    /// The general model that a training of "auto" starts from; the built-in one where this is null.
    std::shared_ptr<const Model> base;
};

/// What a model was trained on, without any name.
struct TrainingSummary {
    QStringList recordingIdentities; ///< Recording::identity()
    int seizureCount = 0;
    Seconds seizureDuration = 0;
    Seconds backgroundDuration = 0;
};

struct FittedParts;

/// What a Detector works with: a recipe, and whatever was fitted. Cheap to copy, never changes, and may be shared by
/// any threads.
struct Model {
    Recipe recipe; ///< With every parameter spelled out.
    TrainingSummary trainedOn;
    std::shared_ptr<const FittedParts> fitted;
    /// The keys of the settings that nobody chose, because its file is older than they or their present defaults are.
    QStringList predatedKeys;

    /// Whether its events warn of a seizure to come rather than mark one.
    bool predicts() const;
};

/// The decision rule's own threshold. Towards 1 more is detected, towards 0 less.
inline constexpr double defaultSensitivity = 0.5;

/// What keeps these recordings from training a model, such as no seizure or no background; empty where nothing does.
/// Reads no signal.
QString trainingProblem(const Recipe& recipe, const std::vector<LabelledRecording>& recordings);

/// Throws Error with trainingProblem(), UsageError for a wrong recipe, and Cancelled.
Model train(const Recipe& recipe, const std::vector<LabelledRecording>& recordings, const Progress& progress = {});

/// Why a model cannot scan a recording, naming the channels or the rate; empty where it can. Reads no signal.
QString fitProblem(const Model& model, const Recording& recording, const QStringList& badChannels = {});

struct FeatureCompanion;

struct ScanOptions {
    QStringList badChannels;
    /// The windows of an interrupted scan, or of a file that has grown since; the scan goes on after them, with the
    /// same result as in one go.
    Scan resumeFrom;
    /// Called on the scanning thread with each stretch of new windows.
    std::function<void(const Scan& more)> onWindows;
    /// Only the windows within it are scanned.
    Span span = allTime;
    /// Whether to use and fill the cache of features, for a recording that will be trained on or scanned again.
    bool useCache = false;
    /// Where given, it may be served in the same pass over the signal.
    const FeatureCompanion* companion = nullptr;
};

/// Throws Error with fitProblem(), RecordingLost and Cancelled.
Scan scan(const Model& model, const Recording& recording, const ScanOptions& options = {},
          const Progress& progress = {});

/// The events in a whole or partial scan. Quick enough to follow a slider.
std::vector<Detection> decide(const Model& model, const Scan& scan, double sensitivity = defaultSensitivity);

struct ChannelVerdict {
    QString channel;
    double fraction = 0; ///< The share of usable windows that were called ictal.
    bool ictal = false;
    /// The mean of its scores, from 0 to 1; none where it has no usable window.
    std::optional<double> score;
};

/// Throws Error where the method has no verdict by channel.
std::vector<ChannelVerdict> channelVerdicts(const Model& model, const Recording& recording, Span span,
                                            const QStringList& badChannels = {}, const Progress& progress = {});

/// The same from the windows of a scan whose centres lie in `span`; none where the method has no verdict by channel.
std::vector<ChannelVerdict> channelVerdicts(const Model& model, const Scan& scan, Span span);

/// What to train in a model's place: its recipe with today's defaults for `predatedKeys`, or the default one in place
/// of a model of many people.
Recipe successorOf(const Model& model);

/// Throws Error for a damaged file or a newer format.
Model loadModel(const QString& path);
void saveModel(const QString& path, const Model& model);
/// What saveModel() writes. Equal models give equal bytes.
QByteArray modelBytes(const Model& model);

} // namespace ictoscope
