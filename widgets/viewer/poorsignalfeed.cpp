#include "widgets/viewer/poorsignalfeed.h"

#include "engine/core/tr.h"

namespace ictoscope {

PoorSignalFeed::PoorSignalFeed(Workspace& workspace) : m_workspace(workspace)
{
    // The page says so where a recording cannot be read.
    m_reading.onFailed = [](const QString&) {};
    workspace.onChange(StudyPart::Recordings | StudyPart::Channels, this, [this] {
        m_reading.cancel();
        m_requestedRecordings.clear();
        m_found.clear();
    });
}

void PoorSignalFeed::fill(PageScene& scene)
{
    std::vector<RecordingPtr> recordings;
    for (SceneRecording& entry : scene.recordings) {
        recordings.push_back(entry.recording);
        if (const auto found = m_found.find(entry.recording); found != m_found.end())
            entry.poorStretches = found->second;
    }
    if (recordings == m_requestedRecordings && scene.span.intersection(m_requested) == scene.span)
        return;
    // A minute to either side, so that paging on finds its stretches ready.
    m_requested = scene.span.widened(60);
    m_requestedRecordings = std::move(recordings);
    m_reading.start(
        [entries = scene.recordings, span = m_requested](const Progress& progress) {
            ByRecording found;
            for (std::size_t index = 0; index < entries.size(); ++index)
                found[entries[index].recording] = std::make_shared<const std::vector<PoorStretch>>(
                    findPoorStretches(*entries[index].recording, span.shifted(-entries[index].span.start),
                                      progress.step(index, entries.size())));
            return found;
        },
        [this](ByRecording found) {
            m_found = std::move(found);
            emit grew();
        });
    m_workspace.activities().watch(m_reading, this, Tr::tr("Looking for poor signal"));
}

} // namespace ictoscope
