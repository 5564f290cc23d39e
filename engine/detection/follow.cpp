#include "engine/detection/follow.h"

#include "engine/core/tr.h"
#include "engine/recording/growth.h"

namespace ictoscope {
namespace {

/// How many windows will stay as they are when the file grows. The last ones may have wanted more signal than there
/// was, which shows in their being known sooner than those before them.
std::size_t settledCount(const Scan& scan, Seconds fileEnd)
{
    if (scan.knownAt.empty() || scan.knownAt.back() < fileEnd - 1e-5)
        return scan.knownAt.size();
    const auto firstKnownAt = [&](Seconds time) {
        return static_cast<std::size_t>(std::ranges::lower_bound(scan.knownAt, time) - scan.knownAt.begin());
    };
    const auto wait = [&](std::size_t window) { return scan.knownAt[window] - scan.centres[window]; };
    const std::size_t last = firstKnownAt(scan.knownAt.back());
    return last > 0 && wait(last) >= wait(firstKnownAt(scan.knownAt[last - 1])) - 1e-5 ? scan.knownAt.size() : last;
}

class Follower {
public:
    Follower(const Model& model, const FollowOptions& options) : m_model(model), m_options(options)
    {
        m_state.scan = options.resumeFrom;
        for (const Detection& event : decide(model, m_state.scan, options.sensitivity))
            m_announcedUpTo = event.alarm;
        m_announcedUpTo = options.alertsAfter.value_or(m_announcedUpTo);
    }

    const Followed& state() const { return m_state; }

    void catchUp(const RecordingPtr& recording, const Progress& progress)
    {
        ScanOptions options{.badChannels = m_options.badChannels, .resumeFrom = m_state.scan};
        if (m_options.onWindows)
            options.onWindows = [&](const Scan& more) { m_options.onWindows(recording, more); };
        m_state = {recording, scan(m_model, *recording, options, progress.silent())};
        Scan settled = m_state.scan;
        settled.keepFirst(settledCount(settled, recording->duration()));
        announce(settled);
    }

    void announce(const Scan& windows)
    {
        for (const Detection& event : decide(m_model, windows, m_options.sensitivity)) {
            // Several events of one piece of signal share their alarm, and arrive together.
            if (event.alarm > m_announcedUpTo && m_options.onAlert)
                m_options.onAlert(event);
            m_latestAlarm = event.alarm;
        }
        m_announcedUpTo = std::max(m_announcedUpTo, m_latestAlarm);
    }

private:
    const Model& m_model;
    const FollowOptions& m_options;
    Followed m_state;
    Seconds m_announcedUpTo = -1;
    Seconds m_latestAlarm = -1;
};

} // namespace

Followed follow(const Model& model, const QString& path, const FollowOptions& options, const Progress& progress)
{
    progress.describe(Tr::tr("Following the recording"));
    Follower follower(model, options);
    const auto onGrown = [&](const RecordingPtr& recording) {
        follower.catchUp(recording->withKinds(options.channelKinds), progress);
    };
    watchGrowth(path, {options.idleLimit, options.known, onGrown, options.onStalled}, progress);
    follower.announce(follower.state().scan);
    return follower.state();
}

} // namespace ictoscope
