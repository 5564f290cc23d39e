#pragma once

#include "engine/jobs/job.h"
#include "engine/study/onsets.h"

#include <QObject>
#include <QTimer>

namespace ictoscope {

class Workspace;

/// The onsets of the study's intracranial seizures, each computed once in the background for the page, the panel and
/// the map.
class Onsets : public QObject {
    Q_OBJECT

public:
    explicit Onsets(Workspace& workspace);

    /// The picked seizure, detection or candidate as a whole, unless the page has left it for a marked seizure.
    std::optional<StudyEvent> inFocus() const;
    /// The marked seizures that the reader has left in the comparison.
    std::vector<StudyEvent> compared() const;
    /// "Seizure 2, night, 03:12:40".
    QString nameOf(const StudyEvent& seizure) const;

    struct Result {
        std::shared_ptr<const Recruitment> recruitment;
        QString problem; ///< Why there is none.
        /// While it is not, it is being computed, and the last one stands.
        bool isCurrent = false;
    };

    /// Has it computed where it is not current.
    Result of(const StudyEvent& seizure);
    bool isBusy() const { return m_soon.isActive() || m_computing.isRunning(); }

signals:
    void changed();

private:
    using Key = std::tuple<std::size_t, StudyEvent::Kind, Seconds, Seconds>;

    static Key keyOf(const StudyEvent& seizure);
    void outdate();
    void computeWanted();

    Workspace& m_workspace;
    std::map<Key, Result> m_results;
    std::map<Key, StudyEvent> m_wanted;
    QTimer m_soon;
    Job m_computing;
};

} // namespace ictoscope
