#pragma once

#include "engine/detection/judgedchannels.h"

namespace ictoscope {

class Workspace;

/// The active model's verdicts over the selection or else the page, as the bars and the map both show them.
struct JudgedStretch {
    /// The workspace has a model.
    explicit JudgedStretch(const Workspace& workspace);

    /// Works on any thread. Throws as channelVerdicts() does.
    std::vector<JudgedChannel> judge(const Progress& progress) const;

    Model model;
    std::size_t index = 0; ///< Of the recording.
    RecordingPtr recording;
    Span span; ///< In its time.
    QStringList badChannels;
    QStringList marked;
    QString modelTitle;
    QString from;
    QString to;
};

/// "12 hits, 1 missed, 4 false"; empty where no channel is marked.
QString outcomesText(std::span<const JudgedChannel> channels);

} // namespace ictoscope
