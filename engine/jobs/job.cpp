#include "engine/jobs/job.h"

#include "engine/core/tr.h"

namespace ictoscope {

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
        QMetaObject::invokeMethod(
            &m_receiver,
            [progress, deliver = std::move(deliver)] {
                if (!progress.isCancelled())
                    deliver();
            },
            Qt::QueuedConnection);
    };
    Worker& worker = m_workers.emplace_back();
    worker.thread = std::thread([this, &worker, post, progress = m_progress, work = std::move(work)] {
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
