#pragma once

#include "engine/detection/model.h"

namespace ictoscope {

struct FollowOptions {
    QStringList badChannels;
    double sensitivity = defaultSensitivity;
    /// Following ends once the file has not grown for this long.
    Seconds idleLimit = 30;
    Scan resumeFrom;
    /// Called on the following thread whenever the file has grown, with the recording as it now is and the windows to
    /// give to Scan::append.
    std::function<void(const RecordingPtr& recording, const Scan& more)> onWindows;
    /// Called once for each event, as soon as it is raised; its end is not yet known. Events that `resumeFrom` already
    /// holds are not announced.
    std::function<void(const Detection& event)> onAlert;
    /// What the user has said that channels record.
    QMap<QString, ChannelKind> channelKinds;
    /// Where given, events that are raised after this time are announced even if `resumeFrom` holds them.
    std::optional<Seconds> alertsAfter;
    /// These two are as in GrowthWatch.
    RecordingPtr known;
    std::function<void()> onStalled;
};

struct Followed {
    RecordingPtr recording;
    Scan scan; ///< The same as a later scan of that recording.
};

/// Scans a recording that is still being written. Throws Error where the model does not fit, and as watchGrowth() does.
Followed follow(const Model& model, const QString& path, const FollowOptions& options, const Progress& progress = {});

} // namespace ictoscope
