#include "engine/signal/page/summary.h"

#include "engine/core/files.h"
#include "engine/signal/page/page.h"
#include "engine/store/diskcache.h"

#include <array>
#include <cmath>

namespace ictoscope {
namespace {

// The entry holds one level after the other, each by segment, then bin, then trace, as native floats.
constexpr std::array<Seconds, 3> binLengths{Summary::finestBin, 16, 256};

std::int64_t binsIn(Seconds length, Seconds binLength)
{
    return std::max<std::int64_t>(1, static_cast<std::int64_t>(std::ceil(length / binLength - 1e-9)));
}

} // namespace

Summary::Summary(const Recording& recording, std::span<const Derivation> traces, const DisplayFilter& filter)
    : m_recording(recording), m_traces(traces), m_filter(filter)
{
    QString key =
        QString("1 %1 %2 %3 %4").arg(recording.cacheKey()).arg(filter.highPass).arg(filter.lowPass).arg(filter.notch);
    for (const Derivation& trace : traces) {
        key += ';' + QString::number(trace.channel);
        for (const int channel : trace.reference)
            key += ',' + QString::number(channel);
    }
    m_name = digestOf(key.toUtf8());
}

std::int64_t Summary::binCount(Seconds binLength) const
{
    std::int64_t count = 0;
    for (const Segment& segment : m_recording.segments())
        count += binsIn(segment.span.duration(), binLength);
    return count;
}

bool Summary::read(Span span, Seconds longestBin,
                   const std::function<void(Seconds, std::span<const float>)>& visit) const
{
    std::int64_t allBins = 0;
    std::int64_t firstBin = 0;
    Seconds binLength = finestBin;
    for (const Seconds length : binLengths) {
        if (length <= longestBin) {
            binLength = length;
            firstBin = allBins;
        }
        allBins += binCount(length);
    }
    CacheReader entry = DiskCache(Cached::Summaries).reader(m_name);
    if (entry.size() != allBins * bytesPerBin())
        return false;
    std::vector<float> values(m_traces.size() * 2);
    for (const Segment& segment : m_recording.segments()) {
        const std::int64_t count = binsIn(segment.span.duration(), binLength);
        const auto from = static_cast<std::int64_t>(std::max(0.0, (span.start - segment.span.start) / binLength));
        for (std::int64_t bin = from; bin < count; ++bin) {
            const Seconds start = segment.span.start + static_cast<double>(bin) * binLength;
            const Seconds centre = Span{start, std::min(start + binLength, segment.span.end)}.centre();
            if (centre >= span.end)
                break;
            if (!entry.read((firstBin + bin) * bytesPerBin(), as_writable_bytes(std::span(values))))
                return false;
            if (centre >= span.start)
                visit(centre, values);
        }
        firstBin += count;
    }
    return true;
}

void Summary::build(const Progress& progress,
                    const std::function<void(Span, const std::vector<TraceSamples>&)>& onChunk) const
{
    CacheWriter entry = DiskCache(Cached::Summaries).writer(m_name);
    const std::size_t width = m_traces.size() * 2;
    std::array<std::vector<float>, binLengths.size()> levels;
    std::vector<float> values(width);
    streamFiltered(m_recording, m_traces, allTime, m_filter, progress, [&](Span chunk, const auto& samples) {
        onChunk(chunk, samples);
        const std::int64_t count = binsIn(chunk.duration(), finestBin);
        std::vector<Envelope> envelopes(m_traces.size(), Envelope(count));
        for (std::size_t i = 0; i < samples.size(); ++i)
            envelopes[i].add(samples[i], chunk, {chunk.start, chunk.start + static_cast<double>(count) * finestBin});
        const auto& segments = m_recording.segments();
        const auto segment = std::ranges::upper_bound(segments, chunk.centre(), {}, [](auto& s) { return s.span.end; });
        const std::int64_t binsBefore = std::llround((chunk.start - segment->span.start) / finestBin);
        for (std::int64_t bin = 0; bin < count; ++bin) {
            for (std::size_t i = 0; i < envelopes.size(); ++i) {
                values[2 * i] = envelopes[i].low[bin];
                values[2 * i + 1] = envelopes[i].high[bin];
            }
            entry.write(as_bytes(std::span(values)));
            for (std::size_t level = 1; level < levels.size(); ++level) {
                if ((binsBefore + bin) % std::llround(binLengths[level] / finestBin) == 0)
                    levels[level].insert(levels[level].end(), values.begin(), values.end());
                const std::span<float> last = std::span(levels[level]).last(width);
                for (std::size_t i = 0; i < width; ++i)
                    last[i] = i % 2 ? std::max(last[i], values[i]) : std::min(last[i], values[i]);
            }
        }
    });
    for (const std::vector<float>& level : levels)
        entry.write(as_bytes(std::span(level)));
    entry.commit();
}

} // namespace ictoscope
