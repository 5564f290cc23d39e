#include "engine/features/chunksamples.h"

#include "engine/recording/recordreader.h"
#include "engine/signal/dsp/sums.h"

namespace ictoscope {

LoadedChunk::LoadedChunk(const Recording& of, std::span<const Derivation> traces, const RecordReader& source,
                         RecordRange loaded)
    : recording(of), reader(source), records(loaded)
{
    for (const Derivation& trace : traces) {
        if (trace.reference.size() < 2 || means.contains(trace.reference))
            continue;
        std::vector<float>& mean = means[trace.reference];
        mean.resize(records.count * recording.channels()[trace.channel].samplesPerRecord);
        std::vector<float> decoded(mean.size());
        for (const int channel : trace.reference) {
            reader.decode(channel, decoded);
            std::ranges::transform(mean, decoded, mean.begin(), std::plus());
        }
        for (float& value : mean)
            value /= static_cast<float>(trace.reference.size());
    }
}

ChunkSamples::ChunkSamples(const LoadedChunk& chunk, int samplesPerRecord, SampleRange range, std::int64_t shortestFlat)
    : m_chunk(chunk), m_range(range), m_shortestFlat(shortestFlat),
      m_loaded{chunk.records.first * samplesPerRecord, chunk.records.end() * samplesPerRecord},
      m_all{std::min(range.first, m_loaded.first), std::max<std::int64_t>(range.end + Resampler::slack, m_loaded.end)}
{
}

std::span<const float> ChunkSamples::inRange(const std::vector<float>& buffer) const
{
    return std::span(buffer).subspan(m_range.first - m_all.first, m_range.size() + Resampler::slack);
}

void ChunkSamples::fill(Decoded& into, const std::function<void(std::span<float>)>& write) const
{
    into.samples.resize(m_all.size());
    const std::span<float> loaded = std::span(into.samples).subspan(m_loaded.first - m_all.first, m_loaded.size());
    write(loaded);
    std::fill(into.samples.data(), loaded.data(), loaded.front());
    std::fill(loaded.data() + loaded.size(), into.samples.data() + m_all.size(), loaded.back());
    into.flat.emplace(inRange(into.samples), m_shortestFlat);
}

const ChunkSamples::Decoded& ChunkSamples::decoded(int channel, int kept)
{
    if (const auto found = std::ranges::find(m_channels, channel, &Decoded::channel); found != m_channels.end())
        return *found;
    Decoded& slot = m_channels[m_channels[0].channel == kept ? 1 : 0];
    slot.channel = channel;
    fill(slot, [&](std::span<float> samples) { m_chunk.reader.decode(channel, samples); });
    return slot;
}

std::span<const float> ChunkSamples::derive(const Derivation& trace)
{
    const bool isPair = trace.reference.size() == 1;
    const Decoded& own = decoded(trace.channel, isPair ? trace.reference.front() : trace.channel);
    if (trace.reference.empty()) {
        m_flats = {&*own.flat};
        return inRange(own.samples);
    }
    const Decoded* other = isPair ? &decoded(trace.reference.front(), trace.channel) : nullptr;
    const auto loadedOf = [&](const Decoded& channel) {
        return std::span(channel.samples).subspan(m_loaded.first - m_all.first);
    };
    fill(m_difference, [&](std::span<float> samples) {
        subtract(loadedOf(own), other ? loadedOf(*other) : std::span(m_chunk.means.at(trace.reference)), samples);
    });
    m_flats = {&*m_difference.flat};
    if (other)
        m_flats.insert(m_flats.end(), {&*own.flat, &*other->flat});
    return inRange(m_difference.samples);
}

bool ChunkSamples::isFlat(SampleRange window) const
{
    return std::ranges::any_of(m_flats, [&](const FlatStretches* flat) { return flat->dominate(window); });
}

} // namespace ictoscope
