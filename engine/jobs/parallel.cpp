#include "engine/jobs/parallel.h"

#include <QThreadPool>

#include <atomic>
#include <condition_variable>
#include <mutex>

namespace ictoscope {
namespace {

struct Loop {
    const std::function<void(std::size_t)>& work;
    std::size_t count;
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::condition_variable helperLeft;
    int helpers = 0;
    std::exception_ptr failure;
    std::size_t failedIndex = count;

    void run()
    {
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                work(index);
            } catch (...) {
                next = count;
                const std::scoped_lock lock(mutex);
                if (index < failedIndex) {
                    failedIndex = index;
                    failure = std::current_exception();
                }
            }
        }
    }
};

} // namespace

void parallelFor(std::size_t count, const std::function<void(std::size_t index)>& work)
{
    Loop loop{work, count};
    QThreadPool* pool = QThreadPool::globalInstance();
    std::unique_lock lock(loop.mutex);
    // The caller works too, so the pool's last thread stays unused. Only idle threads are taken, which is what makes
    // nesting safe.
    while (static_cast<std::size_t>(loop.helpers) + 1 < count && pool->activeThreadCount() + 1 < threadLimit()) {
        const bool started = pool->tryStart([&loop] {
            loop.run();
            const std::scoped_lock leaving(loop.mutex);
            --loop.helpers;
            loop.helperLeft.notify_one();
        });
        if (!started)
            break;
        ++loop.helpers;
    }
    lock.unlock();
    loop.run();
    lock.lock();
    loop.helperLeft.wait(lock, [&] { return loop.helpers == 0; });
    if (loop.failure)
        std::rethrow_exception(loop.failure);
}

void setThreadLimit(int threads)
{
    QThreadPool::globalInstance()->setMaxThreadCount(std::max(1, threads));
}

int threadLimit()
{
    return QThreadPool::globalInstance()->maxThreadCount();
}

} // namespace ictoscope
