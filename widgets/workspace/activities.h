#pragma once

#include "engine/jobs/job.h"
#include "engine/jobs/timeleft.h"

#include <QElapsedTimer>
#include <QPointer>

namespace ictoscope {

/// The jobs whose progress the status bar shows.
class Activities : public QObject {
    Q_OBJECT

public:
    struct Activity {
        QString title;
        Job* job = nullptr;
        QPointer<QObject> owner;
        std::function<void()> onCancelled;
        QElapsedTimer started;
        mutable TimeLeft timeLeft;
    };

    /// Shows a job that has just been started, for as long as it runs and `owner`, which holds it, lives.
    void watch(Job& job, QObject* owner, const QString& title, std::function<void()> onCancelled = {});
    /// The running job that was started first; null where none runs.
    const Activity* oldest();
    void cancelOldest();

signals:
    void started();
    void cancelled(const QString& title);

private:
    std::vector<Activity> m_activities;
};

} // namespace ictoscope
