#include "engine/recording/recordreader.h"
#include "engine/signal/electrodes/montage.h"

#include <Eigen/Core>

namespace ictoscope {
namespace {

Eigen::Map<Eigen::ArrayXf> asArray(std::span<float> values)
{
    return {values.data(), std::ssize(values)};
}

} // namespace

std::vector<std::vector<float>> readDerivations(const Recording& recording, std::span<const Derivation> traces,
                                                RecordRange records)
{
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
    return samples;
}

} // namespace ictoscope
