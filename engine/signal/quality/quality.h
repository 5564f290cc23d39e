#pragma once

#include "engine/recording/recording.h"

#include <cstdint>
#include <map>
#include <span>

namespace ictoscope {

class RecordReader;

/// What is wrong with a stretch of one channel.
enum class Fault : std::uint8_t { None, Flat, Saturated, Hum, Drift, Pop, Missing };

/// Translated, in lower case.
QString faultTitle(Fault fault);
/// The same in every language, for tables.
QString faultKey(Fault fault);

/// Whole seconds, counted from the start of a segment.
struct SecondRange {
    std::int64_t first = 0;
    std::int64_t end = 0;

    std::size_t size() const { return static_cast<std::size_t>(std::max<std::int64_t>(0, end - first)); }
};

/// The fault of each channel of a recording in some seconds.
struct FaultMap {
    SecondRange seconds;
    std::vector<Fault> faults; ///< By channel, then second.

    std::span<const Fault> of(int channel) const
    {
        return std::span(faults).subspan(channel * seconds.size(), seconds.size());
    }
    /// Whether any of the seconds in `range` that the map holds has a fault.
    bool hasFault(int channel, SecondRange range) const;
};

/// Finds the seconds in which an electrode, rather than the brain, makes a channel's signal. A second is judged by its
/// own samples, by those of the other EEG channels and by the three seconds before it, so the verdict needs no later
/// sample and is the same in any span. Safe to share between threads. The recording must outlive it.
class QualityJudge {
public:
    /// The rules for votes must stay as they are, since stored models were fitted under them. Those for a reader do not
    /// take an intracranial slow wave for a drift.
    enum class Purpose : std::uint8_t { Votes, Reader };

    explicit QualityJudge(const Recording& recording, Purpose purpose = Purpose::Votes);

    /// The records that judge() needs, counted from the segment's first.
    RecordRange recordsFor(const Segment& segment, SecondRange seconds) const;
    /// `loaded` counts in the same way, covers recordsFor(), and is what `reader` holds.
    FaultMap judge(const RecordReader& reader, RecordRange loaded, SecondRange seconds) const;

    /// The whole seconds that a segment has.
    static SecondRange secondsOf(const Segment& segment);

    struct Measures;

private:
    /// One second of the sine and the cosine of either mains frequency, as far as the rate carries them.
    using MainsWaves = std::vector<std::vector<float>>;

    const Recording& m_recording;
    std::vector<int> m_channels;
    std::map<int, MainsWaves> m_mainsWaves; ///< By samples per record.
    bool m_isIntracranial;
    bool m_sparesSlowWaves;
    /// How many channels one electrode can show in.
    std::size_t m_reach;
};

} // namespace ictoscope
