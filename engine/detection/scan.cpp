#include "engine/detection/scan.h"

namespace ictoscope {

std::pair<std::size_t, std::size_t> Scan::windowsIn(Span span) const
{
    return {std::ranges::lower_bound(centres, span.start) - centres.begin(),
            std::ranges::lower_bound(centres, span.end) - centres.begin()};
}

void Scan::keepFirst(std::size_t count)
{
    count = std::min(count, centres.size());
    centres.resize(count);
    knownAt.resize(count);
    probability.resize(count);
    unguarded.resize(std::min(count, unguarded.size()));
    channelProbability.resize(count * channels.size());
}

void Scan::append(const Scan& more)
{
    if (!more.centres.empty())
        keepFirst(std::ranges::lower_bound(centres, more.centres.front()) - centres.begin());
    if (centres.empty()) {
        channels = more.channels;
        step = more.step;
    }
    centres.insert(centres.end(), more.centres.begin(), more.centres.end());
    knownAt.insert(knownAt.end(), more.knownAt.begin(), more.knownAt.end());
    probability.insert(probability.end(), more.probability.begin(), more.probability.end());
    unguarded.insert(unguarded.end(), more.unguarded.begin(), more.unguarded.end());
    channelProbability.insert(channelProbability.end(), more.channelProbability.begin(), more.channelProbability.end());
    complete = more.complete;
}

} // namespace ictoscope
