#pragma once

#include "engine/features/featurestream.h"

namespace ictoscope::test {

/// All the blocks of one extraction as one.
struct Extracted : FeatureBlock {
    std::vector<Seconds> segmentStarts;

    std::span<const float> window(std::size_t index) const
    {
        return std::span(values).subspan(index * traceCount * featureCount, traceCount * featureCount);
    }
    bool operator==(const Extracted& other) const
    {
        return windowStarts == other.windowStarts && knownAt == other.knownAt && values == other.values &&
               usable == other.usable && segmentStarts == other.segmentStarts;
    }
};

inline Extracted extractAll(const Recording& recording, const Settings& settings, Span span = allTime,
                            decltype(&extractFeatures) extract = extractFeatures, std::vector<Derivation> traces = {})
{
    if (traces.empty())
        traces = eegChannels(recording);
    Extracted all;
    const auto append = [](auto& to, const auto& from) { to.insert(to.end(), from.begin(), from.end()); };
    extract(recording, traces, settings, span, {}, [&](const FeatureBlock& block) {
        if (block.startsSegment)
            all.segmentStarts.push_back(block.windowStarts.front());
        all.traceCount = block.traceCount;
        all.featureCount = block.featureCount;
        append(all.windowStarts, block.windowStarts);
        append(all.knownAt, block.knownAt);
        append(all.values, block.values);
        append(all.usable, block.usable);
    });
    return all;
}

} // namespace ictoscope::test
