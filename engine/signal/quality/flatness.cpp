#include "engine/signal/quality/flatness.h"

#include <algorithm>

namespace ictoscope {

FlatStretches::FlatStretches(std::span<const float> samples, std::int64_t shortest)
    : m_shortest(std::max<std::int64_t>(2, shortest))
{
    // A stretch that is long enough holds one of these probes, so most samples are never looked at.
    const std::int64_t count = std::ssize(samples);
    for (std::int64_t probe = 0; probe < count;) {
        SampleRange stretch{probe, probe + 1};
        while (stretch.first > 0 && samples[stretch.first - 1] == samples[probe])
            --stretch.first;
        while (stretch.end < count && samples[stretch.end] == samples[probe])
            ++stretch.end;
        if (stretch.end - stretch.first >= m_shortest)
            m_stretches.push_back(stretch);
        probe = stretch.end + m_shortest - 1;
    }
}

bool FlatStretches::dominate(SampleRange window) const
{
    std::int64_t flat = 0;
    auto stretch = std::ranges::upper_bound(m_stretches, window.first, {}, &SampleRange::end);
    for (; stretch != m_stretches.end() && stretch->first < window.end; ++stretch) {
        const std::int64_t inside = std::min(stretch->end, window.end) - std::max(stretch->first, window.first);
        flat += inside >= m_shortest ? inside : 0;
    }
    return 2 * flat > window.end - window.first;
}

} // namespace ictoscope
