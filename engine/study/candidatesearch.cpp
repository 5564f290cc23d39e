#include "engine/study/candidatesearch.h"

#include "engine/detection/search/candidates.h"

namespace ictoscope {

CandidateSearch searchStudy(const Study& study, const Model& general, std::size_t count, const Progress& progress)
{
    CandidateSearch search;
    std::vector<RecordingPtr> recordings;
    for (const StudyRecording& entry : std::span(study.recordings).first(study.originalCount())) {
        recordings.push_back(entry.recording);
        search.searchedUpTo[entry.identity] = entry.recording->duration();
    }
    for (const Candidate& found : findCandidates(general, recordings, study.badChannels, count, progress))
        search.candidates.push_back(
            {study.recordings[found.recording].identity, found.span, found.score, found.channels});
    search.caveat = searchCaveat(general, recordings);
    return search;
}

std::size_t usualCandidateCount(const Study& study)
{
    Seconds signal = 0;
    for (const StudyRecording& entry : std::span(study.recordings).first(study.originalCount()))
        signal += entry.recording->signalDuration();
    return static_cast<std::size_t>(15 + signal / 7200);
}

} // namespace ictoscope
