#pragma once

#include "engine/detection/model.h"
#include "engine/study/study.h"

namespace ictoscope {

/// What a search of one patient's recordings has found, and how far it has looked.
struct CandidateSearch {
    std::vector<StudyCandidate> candidates; ///< Best first.
    QMap<QString, Seconds> searchedUpTo;    ///< As in Study.
    QString caveat;                         ///< searchCaveat()
};

/// findCandidates() on a study's originals, with its set-up. Throws RecordingLost and Cancelled.
CandidateSearch searchStudy(const Study& study, const Model& general, std::size_t count, const Progress& progress = {});

/// A list that can be gone through in minutes: fifteen, and one more for every two hours of signal.
std::size_t usualCandidateCount(const Study& study);

} // namespace ictoscope
