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
};

struct Followed {
    RecordingPtr recording;
    Scan scan; ///< The same as a later scan of that recording.
};

/// Scans a recording that is still being written, looking for new records twenty times a second. Throws Error where the
/// model does not fit or the file is still unreadable after the idle time, RecordingLost where another takes its place,
/// and Cancelled.
Followed follow(const Model& model, const QString& path, const FollowOptions& options, const Progress& progress = {});

} // namespace ictoscope
