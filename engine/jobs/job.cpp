#include "engine/jobs/job.h"

#include "engine/core/tr.h"

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace ictoscope {
namespace {

/// Jobs use every core, and give way whenever the viewer wants one.
void giveWayToTheViewer()
{
#ifdef Q_OS_LINUX
    const auto thread = static_cast<id_t>(gettid());
    setpriority(PRIO_PROCESS, thread, std::min(19, getpriority(PRIO_PROCESS, thread) + 10));
#endif
}

/// Held while a result is posted and before it is read. Qt's event queue orders the two already, but where
/// ThreadSanitizer cannot see it.
std::mutex& handOver()
{
    static std::mutex mutex;
    return mutex;
}

} // namespace

Job::~Job()
{
    cancel();
    for (Worker& worker : m_workers)
        worker.thread.join();
}

void Job::cancel()
{
    m_progress.cancel();
    m_running = false;
}

void Job::finish()
{
    if (!m_running)
        return;
    m_workers.back().thread.join();
    m_workers.pop_back();
    QCoreApplication::sendPostedEvents(&m_receiver, QEvent::MetaCall);
}

void Job::fail(const QString& message) const
{
    if (onFailed)
        onFailed(message);
}

void Job::launch(std::function<std::function<void()>(const Progress&, const Post&)> work)
{
    cancel();
    m_workers.remove_if([](Worker& worker) {
        const bool finished = worker.finished;
        if (finished)
            worker.thread.join();
        return finished;
    });
    m_progress = Progress();
    m_running = true;
    const Post post = [this, progress = m_progress](std::function<void()> deliver) {
        const std::scoped_lock posting(handOver());
        QMetaObject::invokeMethod(
            &m_receiver,
            [progress, deliver = std::move(deliver)] {
                handOver().lock();
                handOver().unlock();
                if (!progress.isCancelled())
                    deliver();
            },
            Qt::QueuedConnection);
    };
    Worker& worker = m_workers.emplace_back();
    worker.thread = std::thread([this, &worker, post, progress = m_progress, work = std::move(work)] {
        giveWayToTheViewer();
        std::function<void()> ending;
        try {
            ending = work(progress, post);
        } catch (const Cancelled&) {
            ending = [] {};
        } catch (const std::bad_alloc&) {
            ending = [this] { fail(Tr::tr("There is not enough memory. Close other programs and try again.")); };
        } catch (const std::exception& error) {
            ending = [this, message = QString::fromUtf8(error.what())] { fail(message); };
        }
        post([this, ending] {
            m_running = false;
            ending();
        });
        worker.finished = true;
    });
}

} // namespace ictoscope
