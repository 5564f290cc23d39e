#include "engine/study/coverage.h"

namespace ictoscope {

std::optional<Seconds> readExtent(const Study& study, std::size_t recording)
{
    const StudyRecording& entry = study.recordings[recording];
    if (!study.fullyRead.contains(entry.identity))
        return std::nullopt;
    // Studies before version 3 state no extents.
    return study.readUpTo.value(entry.identity, entry.signature.duration);
}

std::optional<Seconds> searchedExtent(const Study& study, std::size_t recording)
{
    const StudyRecording& entry = study.recordings[recording];
    if (!study.searchedUpTo.contains(entry.identity) &&
        std::ranges::count(study.candidates, entry.identity, &StudyCandidate::recordingIdentity) == 0)
        return std::nullopt;
    return study.searchedUpTo.value(entry.identity, entry.signature.duration);
}

bool reachesEnd(std::optional<Seconds> extent, const StudyRecording& entry)
{
    return extent && entry.recording && *extent > entry.recording->duration() - 1e-3;
}

void declareRead(Study& study, std::size_t recording, bool isRead)
{
    const StudyRecording& entry = study.recordings[recording];
    study.fullyRead.removeAll(entry.identity);
    study.readUpTo.remove(entry.identity);
    if (!isRead)
        return;
    study.fullyRead << entry.identity;
    study.readUpTo[entry.identity] = entry.recording->duration();
}

void clearCandidates(Study& study)
{
    study.candidates.clear();
    study.searchedUpTo.clear();
}

void forgetCoverage(Study& study, const RecordingId& id)
{
    study.fullyRead.removeAll(id);
    study.readUpTo.remove(id);
    study.searchedUpTo.remove(id);
    std::erase_if(study.candidates, [&](const StudyCandidate& one) { return one.recordingIdentity == id; });
}

} // namespace ictoscope
