#pragma once

#include <QString>

#include <atomic>
#include <exception>
#include <memory>
#include <mutex>

namespace ictoscope {

/// Unwinds a job that was cancelled.
class Cancelled : public std::exception {};

/// A job's line to whoever started it: how far it is, and whether to stop. Copies share one state; any thread may use
/// them. A default Progress is never cancelled.
class Progress {
public:
    /// Throws Cancelled once cancel() has been called. Slow work calls this, or report(), at least every 100 ms.
    void check() const;
    /// States that `fraction` of this part is done, and checks.
    void report(double fraction) const;
    /// Says in a few translated words what is going on.
    void describe(const QString& activity) const;
    /// A Progress whose 0 to 1 is `from` to `to` of this one.
    Progress part(double from, double to) const;
    /// The `index`th of `count` equal parts.
    Progress step(std::size_t index, std::size_t count) const;
    /// A Progress that is cancelled with this one but does not move it: for work that runs side by side.
    Progress silent() const { return part(0, 0); }

    void cancel() const { m_state->cancelled = true; }
    bool isCancelled() const { return m_state->cancelled; }
    /// Of the whole job; it never falls.
    double fraction() const { return m_state->fraction; }
    QString activity() const;

private:
    struct State {
        std::atomic<bool> cancelled = false;
        std::atomic<double> fraction = 0;
        std::mutex mutex;
        QString activity;
    };
    std::shared_ptr<State> m_state = std::make_shared<State>();
    double m_from = 0;
    double m_width = 1;
};

} // namespace ictoscope
