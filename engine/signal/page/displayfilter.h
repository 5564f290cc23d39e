#pragma once

#include "engine/jobs/progress.h"
#include "engine/signal/electrodes/montage.h"

#include <functional>

namespace ictoscope {

/// Filters for the eye only; no model sees them. They run forwards and backwards, so they shift nothing in time, and
/// the high-pass and low-pass are 3 dB down at their stated frequencies. Zero switches one off.
struct DisplayFilter {
    Hertz highPass = 0;
    Hertz lowPass = 0;
    Hertz notch = 0;

    /// How much signal is filtered on either side of what is shown, so that no transient reaches it.
    Seconds margin() const;
    bool operator==(const DisplayFilter&) const = default;
};

/// Evenly spaced samples of one trace.
struct TraceSamples {
    Seconds start = 0;
    Hertz rate = 0;
    std::vector<float> values;
    /// Where the file has no samples, and the values are made up.
    std::vector<SampleRange> missing;

    Span span() const { return {start, start + static_cast<double>(values.size()) / rate}; }
    /// The index of the first sample at or after `time`, within 0 and the number of samples.
    std::size_t indexAt(Seconds time) const;
    std::span<const float> within(Span span) const;
    /// The stretches between what is missing.
    std::vector<TraceSamples> pieces() const;
    /// Whether any sample within `span` is missing.
    bool lacks(Span span) const;
};

/// The filtered samples of each trace over `part`, one of Recording::segmentsIn, and over the margins around it as far
/// as its segment reaches. Triggers and other signals that are not bioelectric stay unfiltered. Throws RecordingLost.
std::vector<TraceSamples> readFiltered(const Recording& recording, std::span<const Derivation> traces,
                                       const Segment& part, const DisplayFilter& filter);

/// Calls `consume` with the filtered samples of `span`, in chunks of bounded size that hold whole seconds from
/// `span.start` or their segment's start.
void streamFiltered(const Recording& recording, std::span<const Derivation> traces, Span span,
                    const DisplayFilter& filter, const Progress& progress,
                    const std::function<void(Span chunk, const std::vector<TraceSamples>&)>& consume);

} // namespace ictoscope
