#include "engine/jobs/parallel.h"

#include <QThread>

#include <atomic>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace ictoscope {
namespace {

/// The process's cores. Helpers are started for each loop rather than pooled, so that they inherit the priority of the
/// thread that they help.
struct Cores {
    std::atomic<int> limit = std::max(1, QThread::idealThreadCount());
    std::atomic<int> helping = 0;

    bool take()
    {
        if (++helping < limit)
            return true;
        --helping;
        return false;
    }
};

Cores& cores()
{
    static Cores ofProcess;
    return ofProcess;
}

struct Loop {
    const std::function<void(std::size_t)>& work;
    std::size_t count;
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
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
    std::vector<std::thread> helpers;
    while (helpers.size() + 1 < count && cores().take()) {
        try {
            helpers.emplace_back([&loop] {
                loop.run();
                --cores().helping;
            });
        } catch (const std::system_error&) {
            --cores().helping;
            break;
        }
    }
    loop.run();
    for (std::thread& helper : helpers)
        helper.join();
    if (loop.failure)
        std::rethrow_exception(loop.failure);
}

void parallelInOrder(std::size_t count, std::size_t workers, std::size_t lead,
                     const std::function<void(std::size_t, std::size_t)>& make,
                     const std::function<void(std::size_t)>& use)
{
    std::vector<std::atomic<bool>> isMade(count);
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> used = 0;
    const auto useWhatIsMade = [&] {
        for (; used < count && isMade[used]; ++used)
            use(used);
    };
    const std::thread::id caller = std::this_thread::get_id();
    while (used < count) {
        // A helper that is too far ahead does not wait but leaves, so that loops within `use` can have its core.
        std::atomic<bool> hasOneLeft = false;
        parallelFor(workers, [&](std::size_t worker) {
            const bool isCaller = std::this_thread::get_id() == caller;
            while (!(isCaller && hasOneLeft)) {
                if (isCaller)
                    useWhatIsMade();
                std::size_t index = next;
                if (index >= std::min(count, used + lead) || (isCaller && hasOneLeft))
                    break;
                if (!next.compare_exchange_strong(index, index + 1))
                    continue;
                make(index, worker);
                isMade[index] = true;
            }
            hasOneLeft = true;
        });
        useWhatIsMade();
    }
}

void setThreadLimit(int threads)
{
    cores().limit = std::max(1, threads);
}

int threadLimit()
{
    return cores().limit;
}

} // namespace ictoscope
