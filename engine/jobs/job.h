#pragma once

#include "engine/jobs/progress.h"

#include <QObject>

#include <functional>
#include <list>
#include <thread>
#include <type_traits>

namespace ictoscope {

/// Runs one piece of work at a time in the background and delivers its results on the owner's thread. Starting anew,
/// cancelling or destroying the Job cancels the work in hand, and nothing of that work is delivered afterwards.
/// The work must capture its inputs by value.
class Job {
public:
    /// The work's means of delivering partial results: the function given to it runs on the owner's thread.
    using Post = std::function<void(std::function<void()>)>;

    Job() = default;
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    /// Waits for cancelled work to notice.
    ~Job();

    /// `work(const Progress&)` or `work(const Progress&, const Post&)` returns a value, and `done` receives it.
    template <typename Work, typename Done>
    void start(Work work, Done done)
    {
        launch([work = std::move(work), done = std::move(done)](const Progress& progress, const Post& post) {
            auto result = [&] {
                if constexpr (std::is_invocable_v<const Work&, const Progress&>)
                    return work(progress);
                else
                    return work(progress, post);
            }();
            auto shared = std::make_shared<decltype(result)>(std::move(result));
            return std::function<void()>([done, shared] { done(std::move(*shared)); });
        });
    }

    void cancel();
    /// Waits for the work in hand, and delivers its results now.
    void finish();
    bool isRunning() const { return m_running; }
    const Progress& progress() const { return m_progress; }

    /// Receives the message where the work throws.
    std::function<void(const QString& message)> onFailed;

private:
    struct Worker {
        std::thread thread;
        std::atomic<bool> finished = false;
    };
    void launch(std::function<std::function<void()>(const Progress&, const Post&)> work);
    void fail(const QString& message) const;

    QObject m_receiver;
    Progress m_progress;
    bool m_running = false;
    std::list<Worker> m_workers;
};

} // namespace ictoscope
