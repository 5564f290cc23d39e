#pragma once

#include "engine/features/featureplan.h"
#include "engine/learning/learner.h"

#include <deque>

namespace ictoscope {

/// What a general model says of each trace, for someone who goes through a recording with other features. It reads
/// ahead in stretches of bounded size. One thread uses it, and all that it is given must outlive it.
class GeneralScores {
public:
    /// The settings are the general model's. It is asked only about windows within `span`.
    GeneralScores(const Learner& learner, const Settings& settings, const Recording& recording,
                  std::span<const Derivation> traces, Span span);

    /// The log odds of each trace, NaN for an unusable one, in the latest window that has ended by `time`; none where
    /// that is not the one that should have. Times must not fall from call to call. The result lasts until the next.
    /// Throws RecordingLost and Cancelled.
    std::span<const float> at(Seconds time, const Progress& progress);

    /// Takes its windows from a pass that somebody else makes over the same traces, and so spares its own.
    FeatureCompanion asCompanion(const Progress& progress);

private:
    struct Block {
        std::vector<Seconds> ends;
        std::vector<float> logOdds; ///< By window, then trace.
    };
    void score(FeatureBlock& block, const Progress& progress) const;
    void keep(const FeatureBlock& scored);
    void readAhead(Seconds time, const Progress& progress);

    const Learner& m_learner;
    FeaturePlan m_plan;
    std::size_t m_traceCount;
    Seconds m_window;
    Seconds m_step;
    Seconds m_end;
    /// Every window that ends by this time has been read, or will not be asked for.
    Seconds m_readUpTo = allTime.start;
    std::deque<Block> m_blocks;
};

} // namespace ictoscope
