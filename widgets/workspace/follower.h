#pragma once

#include "widgets/workspace/workspace.h"

namespace ictoscope {

/// Follows a recording that is still being written: the study grows with it, a page at its end stays at its end, and
/// the active model, if there is one, scans each new record.
class Follower : public QObject {
    Q_OBJECT

public:
    explicit Follower(Workspace& workspace);

    /// Follows the recording in view, or the last one where that in view is finished.
    void start();
    void stop();
    bool isFollowing() const { return m_following.isRunning(); }

signals:
    void followingChanged();
    void alerted(const QString& text);

private:
    void launch();
    void launchWatching(const RecordingPtr& recording);
    void launchAlerting(std::size_t index);
    /// Where there is a reason, the user has not asked for it.
    void end(const QString& reason = {});
    void tellOfStall();
    /// Opens a recording again in which someone else has marked, or chosen a page, past its end as it is known here.
    void catchUpWithOthers();
    bool canAlert() const;
    std::optional<std::size_t> followedIndex() const;
    void grow(const RecordingPtr& recording);

    Workspace& m_workspace;
    QString m_path;
    /// In the followed recording, the time up to which the user has had every alert.
    Seconds m_alertedUpTo = 0;
    bool m_isOnlyWatching = false;
    /// By a recording's id, the furthest time for which that has been tried.
    QMap<QString, Seconds> m_caughtUpFor;
    Job m_following;
    Job m_catchingUp;
};

} // namespace ictoscope
