#pragma once

#include "engine/study/study.h"

namespace ictoscope {

/// How far a recording is declared to hold no seizure but the marked ones, from its start. That stays where it was
/// when the file grows. None where nothing has been declared.
std::optional<Seconds> readExtent(const Study& study, std::size_t recording);
/// The same for the search for candidates.
std::optional<Seconds> searchedExtent(const Study& study, std::size_t recording);
/// Whether such an extent reaches the recording's present end.
bool reachesEnd(std::optional<Seconds> extent, const StudyRecording& entry);

/// Declares a recording read as far as it now goes, or takes that back.
void declareRead(Study& study, std::size_t recording, bool isRead);
/// Without its candidates, a search no longer vouches for the time around them.
void clearCandidates(Study& study);
/// Drops all that says what has been read, searched or proposed in a recording.
void forgetCoverage(Study& study, const RecordingId& id);

} // namespace ictoscope
