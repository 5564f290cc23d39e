#include "widgets/workspace/results.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/study/studyscans.h"
#include "widgets/workspace/workspace.h"

#include <QThread>
#include <QTimer>

namespace ictoscope {

Results::Results(Workspace& workspace) : m_workspace(workspace)
{
    m_scanning.onFailed = [this](const QString& message) {
        m_workspace.notify(message);
        emit scanningEnded();
    };
    m_observing.onFailed = [this](const QString& message) { m_workspace.notify(message); };
}

void Results::reset()
{
    m_scanning.cancel();
    m_model.reset();
    m_found.assign(m_workspace.study().recordings.size(), {});
    const StudyModel* active = m_workspace.study().activeModel();
    m_sensitivity = active ? active->sensitivity : defaultSensitivity;
    resume();
}

void Results::observe()
{
    const Study& study = m_workspace.study();
    std::vector<std::pair<std::size_t, RecordingPtr>> worthReading;
    for (std::size_t index = 0; index < study.originalCount(); ++index)
        if (mayHoldObservations(*study.recordings[index].recording))
            worthReading.emplace_back(index, study.recordings[index].recording);
    m_observing.cancel();
    m_observations.assign(study.originalCount(), {});
    if (worthReading.empty())
        return;
    m_observing.start(
        [this, worthReading](const Progress& progress, const Job::Post& post) {
            for (std::size_t step = 0; const auto& [index, recording] : worthReading) {
                std::vector<Observation> found;
                try {
                    found = worthListing(observationsOf(*recording, progress.step(step++, worthReading.size())));
                } catch (const RecordingLost&) {
                    continue; // The page and the scan say so.
                }
                if (!found.empty())
                    post([this, own = index, found] {
                        m_observations[own] = found;
                        announce();
                    });
            }
            return true;
        },
        [](bool) {});
    m_workspace.activities().watch(m_observing, this, Tr::tr("Looking for pauses and missing samples"));
}

void Results::resume()
{
    const Study& study = m_workspace.study();
    if (!study.activeModel())
        return;
    m_scanning.start(
        [this, study, first = m_workspace.view().recordingIndex()](const Progress& progress, const Job::Post& post) {
            // The window is rebuilding its views just now, and would have to share its core with the scan.
            QThread::msleep(60);
            const Model model = loadStudyModel(study, study.activeModelId);
            post([this, model] {
                m_model = model;
                emit modelChanged();
            });
            ScanListener listener;
            listener.onScan = [&](std::size_t index, Scan whole) {
                post([this, index, whole = std::move(whole)]() mutable { setScan(index, std::move(whole)); });
            };
            listener.onWindows = [&](std::size_t index, const Scan& more) {
                post([this, index, more] { extend(index, more); });
            };
            listener.onMisfit = [&](std::size_t index, const QString& problem) {
                post([this, index, problem, isExpected = model.recipe.method == outsideMethod] {
                    m_found[index].fitProblem = problem;
                    // How many recordings have scores was said when they were read.
                    if (!isExpected)
                        m_workspace.notify(problem);
                });
            };
            listener.onProblem = [&](const QString& problem) {
                post([this, problem] { m_workspace.notify(problem); });
            };
            scanStudy(study, model, first, listener, progress);
            return true;
        },
        [this](bool) {
            emit detectionsChanged();
            emit scanningEnded();
        });
    m_workspace.activities().watch(m_scanning, this, Tr::tr("Scanning"), [this] { emit scanningEnded(); });
}

void Results::setScan(std::size_t recording, Scan scan)
{
    if (!m_model)
        return;
    Found& found = m_found[recording];
    found.scan = std::make_shared<Scan>(std::move(scan));
    found.detections = decide(*m_model, *found.scan, m_sensitivity);
    announce();
}

void Results::extend(std::size_t recording, const Scan& more)
{
    Found& found = m_found[recording];
    if (!found.scan || found.scan->centres.empty()) {
        found.scan = std::make_shared<Scan>(more);
    } else {
        if (found.scan.use_count() > 1)
            found.scan = std::make_shared<Scan>(*found.scan);
        found.scan->append(more);
    }
    found.detections = decide(*m_model, *found.scan, m_sensitivity);
    announce();
}

void Results::announce()
{
    // Scans grow faster than lists and plots are worth redrawing.
    if (std::exchange(m_announcing, true))
        return;
    QTimer::singleShot(100, this, [this] {
        m_announcing = false;
        emit detectionsChanged();
    });
}

std::shared_ptr<const Scan> Results::scan(std::size_t recording) const
{
    return recording < m_found.size() ? m_found[recording].scan : nullptr;
}

std::span<const Detection> Results::detections(std::size_t recording) const
{
    return recording < m_found.size() ? m_found[recording].detections : std::span<const Detection>();
}

Findings Results::findings() const
{
    Findings findings = Findings::of(m_model);
    findings.observations = m_observations;
    for (const Found& found : m_found) {
        findings.detections.push_back(found.detections);
        findings.isScanned.push_back(found.scan && found.scan->complete);
    }
    return findings;
}

QString Results::fitProblem(std::size_t recording) const
{
    return recording < m_found.size() ? m_found[recording].fitProblem : QString();
}

bool Results::isComplete() const
{
    return m_model &&
           std::ranges::all_of(std::span(m_found).first(m_workspace.study().readableCount()),
                               [](const Found& f) { return !f.fitProblem.isEmpty() || (f.scan && f.scan->complete); });
}

void Results::setSensitivity(double sensitivity)
{
    if (!m_model || std::exchange(m_sensitivity, sensitivity) == sensitivity)
        return;
    for (Found& found : m_found)
        if (found.scan)
            found.detections = decide(*m_model, *found.scan, m_sensitivity);
    emit detectionsChanged();
}

void Results::storeSensitivity()
{
    m_workspace.editStudy([this](Study& study) {
        for (StudyModel& entry : study.models)
            if (entry.id == study.activeModelId)
                entry.sensitivity = m_sensitivity;
    });
    emit sensitivityStored();
}

} // namespace ictoscope
