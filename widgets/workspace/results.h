#pragma once

#include "engine/jobs/job.h"
#include "engine/study/patient.h"

namespace ictoscope {

class Workspace;

/// The study's active model and what it has found: loads stored scans, and scans in the background what has none.
class Results : public QObject {
    Q_OBJECT

public:
    explicit Results(Workspace& workspace);

    /// Drops the results, and fetches those of the study's active model and channels. It tells nobody.
    void reset();

    /// Looks for missing samples and for pauses in the ECG. It tells nobody of those that it drops.
    void observe();
    /// Goes on where scanning was cancelled.
    void resume();

    /// Null where there is none, or while it loads.
    const Model* model() const { return m_model ? &*m_model : nullptr; }
    bool predicts() const { return m_model && m_model->predicts(); }
    /// Null where that recording has not been scanned. A scan that someone else holds is never changed.
    std::shared_ptr<const Scan> scan(std::size_t recording) const;
    std::span<const Detection> detections(std::size_t recording) const;
    Findings findings() const;
    /// Why the model does not fit that recording; empty where it does.
    QString fitProblem(std::size_t recording) const;
    bool isScanning() const { return m_scanning.isRunning(); }
    /// Whether every recording that the model fits has been scanned to its end.
    bool isComplete() const;

    double sensitivity() const { return m_sensitivity; }
    /// Redraws the detections at once. storeSensitivity() keeps the value with the model.
    void setSensitivity(double sensitivity);
    void storeSensitivity();

    /// Adds windows that follow those of a recording's scan.
    void extend(std::size_t recording, const Scan& more);

signals:
    void modelChanged();
    /// Also whenever a scan has grown.
    void detectionsChanged();
    void scanningEnded();
    void sensitivityStored();

private:
    struct Found {
        std::shared_ptr<Scan> scan;
        std::vector<Detection> detections;
        QString fitProblem;
    };
    void setScan(std::size_t recording, Scan scan);
    void announce();

    Workspace& m_workspace;
    std::optional<Model> m_model;
    std::vector<Found> m_found;
    double m_sensitivity = defaultSensitivity;
    bool m_announcing = false;
    std::vector<std::vector<Observation>> m_observations; ///< By recording.
    Job m_scanning;
    Job m_observing;
};

} // namespace ictoscope
