#pragma once

#include "engine/jobs/progress.h"

#include <future>
#include <thread>

namespace ictoscope {

/// Runs library code that cannot be interrupted on a thread of its own and waits for it, so that Cancel returns at
/// once. Cancelled work runs on to its end unobserved: it must own all that it uses, and be of bounded size.
template <typename Work>
auto runAbandonable(Work work, const Progress& progress)
{
    progress.check();
    std::packaged_task<decltype(work())()> task(std::move(work));
    auto result = task.get_future();
    std::thread(std::move(task)).detach();
    while (result.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready)
        progress.check();
    return result.get();
}

} // namespace ictoscope
