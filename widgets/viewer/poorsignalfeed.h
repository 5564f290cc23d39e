#pragma once

#include "widgets/viewer/pagescene.h"
#include "widgets/workspace/workspace.h"

namespace ictoscope {

/// Finds the poor stretches of the page in view, in the background.
class PoorSignalFeed : public QObject {
    Q_OBJECT

public:
    explicit PoorSignalFeed(Workspace& workspace);

    /// Gives each of the scene's recordings what is known of its poor stretches, and fetches the rest.
    void fill(PageScene& scene);

signals:
    void grew();

private:
    using ByRecording = std::map<RecordingPtr, std::shared_ptr<const std::vector<PoorStretch>>>;

    Workspace& m_workspace;
    Span m_requested;
    std::vector<RecordingPtr> m_requestedRecordings;
    ByRecording m_found;
    Job m_reading;
};

} // namespace ictoscope
