#pragma once

#include "engine/detection/model.h"

namespace ictoscope {

/// A stretch that looks like a seizure, found without marks or a model.
struct Candidate {
    std::size_t recording = 0; ///< Index into the recordings that were searched.
    Span span;
    double score = 0; ///< Higher is more like a seizure; only the order has a meaning.
    QStringList channels;
};

/// At most `count` stretches of one patient's recordings that look like seizures, best first. On the scalp, a stretch
/// is judged by the built-in detector and by how far it stands out from that patient's background, and there may be
/// none. Elsewhere it is judged by the background alone, and inside the skull it must stand out further than sleep
/// does.
std::vector<Candidate> findCandidates(const std::vector<RecordingPtr>& recordings, const QStringList& badChannels,
                                      std::size_t count, const Progress& progress = {});

/// The same with another general model in place of the built-in one.
std::vector<Candidate> findCandidates(const Model& general, const std::vector<RecordingPtr>& recordings,
                                      const QStringList& badChannels, std::size_t count, const Progress& progress = {});

/// Says that the search goes by the background alone, where it does so for any of these recordings; otherwise empty.
QString searchCaveat(const Model& general, const std::vector<RecordingPtr>& recordings);

} // namespace ictoscope
