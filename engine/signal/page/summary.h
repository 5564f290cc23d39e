#pragma once

#include "engine/signal/page/displayfilter.h"

namespace ictoscope {

/// The lowest and highest value of each filtered trace of a recording in bins of 1, 16 and 256 s, kept in the user's
/// cache folder. Each montage and filter has its own, because the extremes of a difference do not follow from the
/// extremes of its channels. It refers to its arguments and must not outlive them.
class Summary {
public:
    static constexpr Seconds finestBin = 1;

    Summary(const Recording& recording, std::span<const Derivation> traces, const DisplayFilter& filter);

    /// Visits the bins whose centres lie in `span`, of the largest size up to `longestBin`, with a low and a high for
    /// each trace. Returns false where the summary is not in the cache, or turns out to be damaged.
    bool read(Span span, Seconds longestBin,
              const std::function<void(Seconds centre, std::span<const float> lowsAndHighs)>& visit) const;

    /// Reads the whole recording, showing its samples to `onChunk`. A cache that cannot be written is no error.
    void build(const Progress& progress,
               const std::function<void(Span chunk, const std::vector<TraceSamples>&)>& onChunk) const;

private:
    std::int64_t binCount(Seconds binLength) const;
    std::int64_t bytesPerBin() const { return std::ssize(m_traces) * 2 * std::int64_t{sizeof(float)}; }

    const Recording& m_recording;
    std::span<const Derivation> m_traces;
    DisplayFilter m_filter;
    QString m_name;
};

} // namespace ictoscope
