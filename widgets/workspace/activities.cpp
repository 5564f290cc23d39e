#include "widgets/workspace/activities.h"

namespace ictoscope {

void Activities::watch(Job& job, QObject* owner, const QString& title, std::function<void()> onCancelled)
{
    std::erase_if(m_activities, [&](const Activity& activity) { return activity.job == &job; });
    m_activities.push_back({title, &job, owner, std::move(onCancelled)});
    m_activities.back().started.start();
    emit started();
}

const Activities::Activity* Activities::oldest()
{
    std::erase_if(m_activities, [](const Activity& activity) { return !activity.owner || !activity.job->isRunning(); });
    return m_activities.empty() ? nullptr : m_activities.data();
}

void Activities::cancelOldest()
{
    const Activity* activity = oldest();
    if (!activity)
        return;
    const auto onCancelled = activity->onCancelled;
    const QString title = activity->title;
    activity->job->cancel();
    emit cancelled(title);
    if (onCancelled)
        onCancelled();
}

} // namespace ictoscope
