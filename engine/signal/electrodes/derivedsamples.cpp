#include "engine/recording/missing.h"
#include "engine/recording/recordreader.h"
#include "engine/signal/electrodes/montage.h"

#include <Eigen/Core>
#include <map>

namespace ictoscope {
namespace {

Eigen::Map<Eigen::ArrayXf> asArray(std::span<float> values)
{
    return {values.data(), std::ssize(values)};
}

/// So that no step at its ends sets a filter ringing.
void bridge(std::span<float> samples, SampleRange gap)
{
    const float after =
        gap.end < std::ssize(samples) ? samples[gap.end] : samples[std::max<std::int64_t>(0, gap.first - 1)];
    const float before = gap.first > 0 ? samples[gap.first - 1] : after;
    for (std::int64_t index = gap.first; index < gap.end; ++index)
        samples[index] =
            std::lerp(before, after, static_cast<float>(index - gap.first + 1) / static_cast<float>(gap.size() + 1));
}

} // namespace

std::vector<SampleRange> missingIn(const RecordReader& reader, const Derivation& trace)
{
    // At each edge, how the weight of what is missing changes. The trace's own channel weighs as all its references.
    std::map<std::int64_t, std::int64_t> changes;
    const auto weigh = [&](int channel, std::int64_t weight) {
        for (const SampleRange range : reader.missing(channel)) {
            changes[range.first] += weight;
            changes[range.end] -= weight;
        }
    };
    const std::int64_t whole = std::max<std::int64_t>(1, std::ssize(trace.reference));
    weigh(trace.channel, whole);
    for (const int channel : trace.reference)
        weigh(channel, 1);
    std::vector<SampleRange> missing;
    std::int64_t weight = 0;
    for (const auto& [sample, change] : changes) {
        const bool wasMissing = 2 * weight >= whole;
        weight += change;
        if (wasMissing)
            missing.back().end = sample;
        else if (2 * weight >= whole)
            missing.push_back({sample, sample});
    }
    return missing;
}

std::vector<std::vector<float>> readDerivations(const Recording& recording, std::span<const Derivation> traces,
                                                RecordRange records)
{
    std::vector<std::vector<SampleRange>> missing;
    return readDerivations(recording, traces, records, missing);
}

std::vector<std::vector<float>> readDerivations(const Recording& recording, std::span<const Derivation> traces,
                                                RecordRange records, std::vector<std::vector<SampleRange>>& missing)
{
    missing.assign(traces.size(), {});
    std::vector<std::vector<float>> samples;
    samples.reserve(traces.size());
    for (const Derivation& trace : traces)
        samples.emplace_back(records.count * recording.channels()[trace.channel].samplesPerRecord);

    RecordReader reader(recording);
    std::vector<float> decoded;
    for (std::int64_t done = 0; done < records.count; done += reader.recordsPerLoad()) {
        const std::int64_t count = std::min(reader.recordsPerLoad(), records.count - done);
        reader.load({records.first + done, count});
        // Traces that share a reference follow one another, so the last mean is the only one worth keeping.
        const std::vector<int>* meanOf = nullptr;
        std::vector<float> mean;
        for (std::size_t i = 0; i < traces.size(); ++i) {
            const Derivation& trace = traces[i];
            const int perRecord = recording.channels()[trace.channel].samplesPerRecord;
            const std::span<float> out = std::span(samples[i]).subspan(done * perRecord, count * perRecord);
            reader.decode(trace.channel, out);
            appendRanges(missing[i], missingIn(reader, trace), done * perRecord);
            if (trace.reference.empty())
                continue;
            if (!meanOf || *meanOf != trace.reference) {
                meanOf = &trace.reference;
                mean.assign(out.size(), 0);
                decoded.resize(out.size());
                for (const int channel : trace.reference) {
                    reader.decode(channel, decoded);
                    asArray(mean) += asArray(decoded);
                }
                asArray(mean) /= static_cast<float>(trace.reference.size());
            }
            asArray(out) -= asArray(mean);
        }
    }
    for (std::size_t i = 0; i < traces.size(); ++i)
        for (const SampleRange gap : missing[i])
            bridge(samples[i], gap);
    return samples;
}

} // namespace ictoscope
