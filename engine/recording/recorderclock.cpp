#include "engine/recording/recorderclock.h"

#include <cmath>

namespace ictoscope {

void RecorderClock::add(Seconds clock, Seconds offset, bool startsRun)
{
    if (startsRun || m_runs.empty())
        m_runs.emplace_back();
    if (m_runs.back().empty() || m_runs.back().back().offset != offset)
        m_runs.back().push_back({clock, offset});
    m_largestStray = std::max(m_largestStray, std::abs(offset - m_runs[0][0].offset));
}

Seconds RecorderClock::timeOf(Seconds clock, Seconds near) const
{
    // A clock that is set back more often than this is searched only around `near`.
    constexpr std::ptrdiff_t reach = 16;
    const auto startOf = [](const std::vector<Step>& run) { return run[0].time(); };
    const std::ptrdiff_t middle = std::ranges::upper_bound(m_runs, near, {}, startOf) - m_runs.begin();
    std::pair<Seconds, Seconds> leastFault{INFINITY, INFINITY};
    Seconds best = clock;
    for (std::ptrdiff_t index = std::max<std::ptrdiff_t>(0, middle - reach);
         index < std::min(std::ssize(m_runs), middle + reach); ++index) {
        const std::vector<Step>& run = m_runs[index];
        const auto after = std::ranges::upper_bound(run, clock, {}, &Step::clock);
        const Seconds time = clock - (after == run.begin() ? after : after - 1)->offset;
        const Seconds end = index + 1 < std::ssize(m_runs) ? startOf(m_runs[index + 1]) : INFINITY;
        if (const std::pair fault(std::max({0.0, startOf(run) - time, time - end}), std::abs(time - near));
            fault < leastFault) {
            leastFault = fault;
            best = time;
        }
    }
    return best;
}

} // namespace ictoscope
