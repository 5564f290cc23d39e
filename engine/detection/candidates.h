#pragma once

#include "engine/jobs/progress.h"
#include "engine/recording/recording.h"

namespace ictoscope {

/// A stretch that looks like a seizure, found without marks or a model.
struct Candidate {
    std::size_t recording = 0; ///< Index into the recordings that were searched.
    Span span;
    double score = 0; ///< Higher is more like a seizure; only the order has a meaning.
    QStringList channels;
};

/// The `count` stretches of one patient's recordings that stand out most from that patient's background, best first.
std::vector<Candidate> findCandidates(const std::vector<RecordingPtr>& recordings, const QStringList& badChannels,
                                      std::size_t count, const Progress& progress = {});

} // namespace ictoscope
