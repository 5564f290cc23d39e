#pragma once

#include "engine/core/settings.h"
#include "engine/jobs/progress.h"
#include "engine/signal/electrodes/montage.h"

#include <cstdint>
#include <functional>

namespace ictoscope {

/// The features of consecutive windows of one segment of a recording, for each trace.
struct FeatureBlock {
    std::vector<Seconds> windowStarts;
    /// For each window, the time up to which the signal was needed to compute it.
    std::vector<Seconds> knownAt;
    /// Whether the first window does not follow on from the block before: the start, or a gap.
    bool startsSegment = false;
    std::size_t traceCount = 0;
    std::size_t featureCount = 0;
    std::vector<float> values;        ///< By window, then trace, then feature. Always finite.
    std::vector<std::uint8_t> usable; ///< By window, then trace. Zero where over half is constant, or it is poor.

    std::span<const float> row(std::size_t window, std::size_t trace) const
    {
        return std::span(values).subspan((window * traceCount + trace) * featureCount, featureCount);
    }
    bool isUsable(std::size_t window, std::size_t trace) const { return usable[window * traceCount + trace] != 0; }
};

/// The parameters of preprocessing and windows, and those of the feature family that `settings` names as "features".
std::vector<Parameter> featureParameters(const Settings& settings);

/// Untranslated column names, one a feature.
QStringList featureNames(const Settings& settings);

/// Why a signal of this rate cannot give these features; empty where it can.
QString rateProblem(const Settings& settings, Hertz rate);

/// Reads, preprocesses and windows `span` of a recording and hands its features to `consume`, in time order, on the
/// calling thread, in blocks of bounded size. No window crosses a gap. Throws RecordingLost and Cancelled.
void extractFeatures(const Recording& recording, std::span<const Derivation> traces, const Settings& settings,
                     Span span, const Progress& progress, const std::function<void(const FeatureBlock&)>& consume);

struct FeatureFamily;
/// The same for a family that need not be in the table.
void extractFamily(const Recording& recording, std::span<const Derivation> traces, const FeatureFamily& family,
                   const Settings& settings, Span span, const Progress& progress,
                   const std::function<void(const FeatureBlock&)>& consume);

} // namespace ictoscope
