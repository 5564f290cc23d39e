#include "engine/study/overlay.h"

#include <cmath>

namespace ictoscope {

Overlay::Overlay(Span page, int columnCount, std::span<const Derivation> traces)
    : m_page(page), m_traces(traces), m_pooled(columnCount, -1), m_byTrace(traces.size())
{
}

const std::vector<int>& Overlay::tracesOf(const QString& channel)
{
    const auto [place, isNew] = m_concerned.try_emplace(channel);
    if (!isNew)
        return place->second;
    place->second = tracesConcerned(channel, m_traces);
    // A pair that the page does not show, as in a transverse montage, still speaks for its two contacts.
    if (const ParsedLabel label = parseLabel(channel, namingOf(m_traces));
        place->second.empty() && label.isBipolar() && !m_showsAPair)
        for (const QString& contact : {label.contact, label.against})
            std::ranges::copy(tracesConcerned(contact, m_traces), std::back_inserter(place->second));
    return place->second;
}

void Overlay::add(const Scan& scan, Seconds offset)
{
    constexpr std::uint8_t faint = Scan::certain / 5;
    const Span page = m_page.shifted(-offset);
    const auto columnCount = static_cast<double>(m_pooled.size());
    const double columnsPerSecond = columnCount / page.duration();
    const std::size_t first = std::ranges::upper_bound(scan.centres, page.start - scan.step / 2) - scan.centres.begin();
    const std::size_t end = std::ranges::lower_bound(scan.centres, page.end + scan.step / 2) - scan.centres.begin();
    const std::size_t channelCount = scan.channels.size();
    // Over many hours, only the windows that look like a seizure as a whole are searched for their channels.
    const float leastPooled = page.duration() / scan.step * static_cast<double>(channelCount) > 2e6 ? 0.2F : 0;
    m_showsAPair =
        std::ranges::any_of(m_traces, [&](const Derivation& trace) { return scan.channels.contains(trace.name); });
    std::vector<const std::vector<int>*> tracesByChannel(channelCount);
    for (std::size_t window = first; window < end; ++window) {
        if (scan.probability[window] == Scan::noVote)
            continue;
        const auto columnOf = [&](Seconds time) {
            return std::clamp((time - page.start) * columnsPerSecond + 0.5, 0.0, columnCount);
        };
        const auto from =
            std::min(m_pooled.size() - 1, static_cast<std::size_t>(columnOf(scan.centres[window] - scan.step / 2)));
        const auto to = std::max(from + 1, static_cast<std::size_t>(columnOf(scan.centres[window] + scan.step / 2)));
        const auto raise = [&](std::vector<float>& columns, float probability) {
            for (std::size_t column = from; column < to; ++column)
                columns[column] = std::max(columns[column], probability);
        };
        raise(m_pooled, scan.probability[window]);
        for (std::size_t channel = 0; channel < channelCount && scan.probability[window] >= leastPooled; ++channel) {
            const std::uint8_t level = scan.channelProbability[window * channelCount + channel];
            if (level < faint || level == Scan::unusable)
                continue;
            if (!tracesByChannel[channel])
                tracesByChannel[channel] = &tracesOf(scan.channels[static_cast<qsizetype>(channel)]);
            for (const int trace : *tracesByChannel[channel]) {
                m_byTrace[trace].resize(m_pooled.size(), -1);
                raise(m_byTrace[trace], static_cast<float>(level) / Scan::certain);
            }
        }
    }
}

} // namespace ictoscope
