#pragma once

#include "engine/signal/electrodes/montage.h"
#include "engine/signal/quality/flatness.h"

#include <array>
#include <map>

namespace ictoscope {

class RecordReader;

/// The loaded records of a chunk, and the averages that its traces refer to. Safe to share between threads.
struct LoadedChunk {
    /// `loaded` counts from the segment's first record, and is what `source` holds.
    LoadedChunk(const Recording& of, std::span<const Derivation> traces, const RecordReader& source,
                RecordRange loaded);

    const Recording& recording;
    const RecordReader& reader;
    RecordRange records;
    std::map<std::vector<int>, std::vector<float>> means;
};

/// Derives traces of one rate from a chunk, one after another. It keeps the last two channels, so that a bipolar chain
/// decodes each of its electrodes once.
class ChunkSamples {
public:
    /// Beyond the ends of what is loaded, a signal holds its value.
    ChunkSamples(const LoadedChunk& chunk, int samplesPerRecord, SampleRange range, std::int64_t shortestFlat);

    /// The samples of the range and the resampler's slack. They last until the next call.
    std::span<const float> derive(const Derivation& trace);
    /// Whether that trace, or an electrode of its pair, is constant for most of `window`, counted from the range's
    /// start. A pair with a dead electrode is not flat itself: it shows the other against the recording's reference.
    bool isFlat(SampleRange window) const;

private:
    struct Decoded {
        int channel = -1;
        std::vector<float> samples;
        std::optional<FlatStretches> flat;
    };
    /// Never takes the place of `kept`.
    const Decoded& decoded(int channel, int kept);
    /// Sizes the buffer, has `write` fill in the loaded samples, and holds their ends.
    void fill(Decoded& into, const std::function<void(std::span<float>)>& write) const;
    std::span<const float> inRange(const std::vector<float>& buffer) const;

    const LoadedChunk& m_chunk;
    SampleRange m_range;
    std::int64_t m_shortestFlat;
    SampleRange m_loaded;
    SampleRange m_all; ///< What a buffer holds: the range, its slack and what is loaded.
    std::array<Decoded, 2> m_channels;
    Decoded m_difference;
    std::vector<const FlatStretches*> m_flats;
};

} // namespace ictoscope
