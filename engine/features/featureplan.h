#pragma once

#include "engine/features/family.h"
#include "engine/features/featurestream.h"
#include "engine/features/preprocessing.h"
#include "engine/signal/quality/quality.h"

namespace ictoscope {

class FeaturePlan;
class RecordReader;

/// Features that somebody else needs of the same traces, and that can be had without going through the signal again.
struct FeatureCompanion {
    const FeaturePlan* plan = nullptr;
    /// Where given, it works on each block on the thread that made it.
    std::function<void(FeatureBlock&)> digest;
    /// Gets each block in time order, before the block of the same windows is handed on. Where the signal cannot be
    /// shared, it is never called.
    std::function<void(const FeatureBlock&)> consume;
};

/// The windows of one FeatureBlock. Each chunk is computed from the file alone, so chunks can be computed in any order
/// and kept.
struct Chunk {
    std::size_t segment = 0; ///< In Recording::segments().
    /// Within that segment, from its start: where window 0 starts and, if the signal is cut, where this piece ends.
    Span piece;
    std::int64_t firstWindow = 0;
    std::int64_t endWindow = 0;
    bool startsSegment = false;
};

/// Everything that is fixed while features are extracted from one recording. Safe to share between threads. It refers
/// to the recording and the traces, which must outlive it.
class FeaturePlan {
public:
    /// Throws UsageError for wrong settings, and Error where a trace's rate does not suit them.
    FeaturePlan(const Recording& recording, std::span<const Derivation> traces, const FeatureFamily& family,
                const Settings& settings);

    /// The values of all feature parameters, and no others.
    const Settings& settings() const { return m_settings; }
    std::size_t featureCount() const { return m_namedCount; }

    /// The features of a fixed stretch of noise: they change whenever the arithmetic behind them does.
    QByteArray fingerprint() const;

    /// Chunks end on a grid that does not depend on `span`.
    std::vector<Chunk> chunksIn(Span span) const;
    /// The chunk of the whole recording that holds `chunk`; itself where the signal is cut into pieces.
    Chunk enclosing(const Chunk& chunk) const;

    /// `reader` is left with the chunk's records loaded.
    FeatureBlock compute(const Chunk& chunk, RecordReader& reader, const Progress& progress) const;

    /// Whether `other` has the same recording, traces and windows, so that computeWith() can serve both.
    bool sharesSignalWith(const FeaturePlan& other) const;
    /// This plan's block and the other's. The chunk is read, derived and judged for its quality once.
    std::pair<FeatureBlock, FeatureBlock> computeWith(const FeaturePlan& other, const Chunk& chunk,
                                                      RecordReader& reader, const Progress& progress) const;

    using Source = std::function<FeatureBlock(const Chunk&, RecordReader&)>;
    /// Gets the block of each chunk in `span` from `source`, several at a time, and hands them on in order.
    void stream(Span span, const Progress& progress, const Source& source,
                const std::function<void(const FeatureBlock&)>& consume) const;
    /// Computes the blocks of `span`, and the companion's too where there is one that shares the signal.
    void extract(Span span, const Progress& progress, const FeatureCompanion* companion,
                 const std::function<void(const FeatureBlock&)>& consume) const;

private:
    /// What the traces of one recorded rate share.
    struct RatePlan {
        int samplesPerRecord;
        Hertz recordedRate;
        Preprocessing preprocessing;
        std::size_t windowLength;
        Extractor extractor;
    };
    /// Traces of one rate that are filtered side by side.
    struct Group {
        std::size_t ratePlan = 0;
        std::vector<std::size_t> traces;
    };
    struct Layout;
    class Pass;

    std::int64_t windowsIn(Seconds duration) const;
    Layout layoutOf(const Chunk& chunk, const RatePlan& plan) const;

    const Recording& m_recording;
    std::span<const Derivation> m_traces;
    Settings m_settings;
    Seconds m_window = 0;
    Seconds m_step = 0;
    Seconds m_pieceLength = 0;
    int m_history = 0;
    std::function<void(FeatureBlock&)> m_relateTraces;
    std::optional<QualityJudge> m_quality; ///< Where poor signal is left out.
    std::size_t m_namedCount = 0;
    std::size_t m_featureCount = 0; ///< With the working columns.
    std::int64_t m_chunkWindows = 1;
    std::vector<RatePlan> m_ratePlans;
    std::vector<Group> m_groups;
};

} // namespace ictoscope
