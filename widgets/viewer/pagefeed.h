#pragma once

#include "widgets/viewer/pagescene.h"
#include "widgets/viewer/poorsignalfeed.h"
#include "widgets/workspace/workspace.h"

namespace ictoscope {

/// Makes the scene of the page in view: fetches its samples, at once where they are few and otherwise in the
/// background, and fits the gain to a newly opened study.
class PageFeed : public QObject {
    Q_OBJECT

public:
    explicit PageFeed(Workspace& workspace);

    /// The scene for `traces`, some of the view's, on a page of this size.
    PageScene scene(std::span<const Derivation> traces, QSize size, const QFont& font, double devicePixelRatio);
    bool isReading() const { return m_reading.isRunning(); }
    /// Why the page has no samples; empty where it has.
    const QString& problem() const { return m_problem; }

signals:
    /// More of the page has been read.
    void grew();

private:
    void fetch(PageRequest request);
    void fail(const QString& problem);
    /// Reads the page again once its files are back.
    void retry();
    void fitGains(PageScene& scene, double rowHeight);

    Workspace& m_workspace;
    PageRequest m_request;
    std::shared_ptr<const Page> m_page;
    QString m_problem;
    bool m_hasShownAPage = false;
    /// By trace name. Fitted once, so that a signal's size does not change from page to page.
    std::map<QString, double> m_gainFactors;
    PoorSignalFeed m_poorSignal{m_workspace};
    QTimer m_retrying;
    Job m_reading;
};

/// The sensitivities that the gain keys step through, in microvolts a millimetre, ascending.
const std::vector<double>& sensitivitySteps();

} // namespace ictoscope
