#pragma once

#include "engine/core/settings.h"
#include "engine/jobs/progress.h"
#include "engine/learning/examples.h"
#include "engine/signal/electrodes/montage.h"

#include <functional>

namespace ictoscope {

struct FeatureCompanion;

std::vector<Parameter> rowParameters();

/// How the features of windows and traces are put together into the rows that a learner sees. A row runs by trace
/// (where it is one vector), then by stacked window, newest first, then by feature.
struct RowLayout {
    enum class Arrangement { PerChannel, OneVector, Averaged };

    Arrangement arrangement = Arrangement::PerChannel;
    QStringList featureNames;         ///< Of all that the family gives.
    std::vector<std::size_t> columns; ///< Those that are used.
    bool logarithm = false;
    std::size_t stack = 1;
    std::size_t stackGap = 1;
    std::size_t stride = 1;
    /// Otherwise the earliest window there is stands in for those before the signal's start.
    bool needsWholeStack = false;
    /// Whether the family cuts the signal into pieces that start where the span does.
    bool isCutIntoPieces = false;
    Seconds window = 0;
    Seconds windowStep = 0;

    /// The settings are complete. Throws UsageError.
    static RowLayout of(const Settings& settings);

    std::size_t traceWidth() const { return stack * columns.size(); }
    std::size_t width(std::size_t traceCount) const;
    /// From one row's time to the next one's.
    Seconds step() const { return static_cast<double>(stride) * windowStep; }
    /// From the start of a row's earliest window to that of its newest.
    Seconds history() const { return static_cast<double>((stack - 1) * stackGap) * windowStep; }
    /// Untranslated, for the values of one trace.
    QStringList columnNames() const;
};

/// The rows of some windows: one for each trace, or one for all.
struct RowBlock {
    std::vector<Seconds> centres; ///< Of each row's newest window.
    std::vector<Seconds> knownAt;
    std::size_t rowsPerWindow = 1;
    /// In one vector, the values of an unusable trace are NaN, and the row is usable where at least half the traces
    /// are.
    Rows rows;
    std::vector<std::uint8_t> usable;
};

/// Whether features are kept in the user's cache, for a recording that will be asked for again.
enum class Caching { Off, On };

/// Hands `consume` the rows whose newest window lies in `span`, in time order, in blocks of bounded size. Unless the
/// signal is cut into pieces, a row does not depend on the span. A companion is served only without the cache. Throws
/// RecordingLost and Cancelled.
void streamRows(const Recording& recording, std::span<const Derivation> traces, const Settings& settings, Span span,
                Caching caching, const Progress& progress, const std::function<void(const RowBlock&)>& consume,
                const FeatureCompanion* companion = nullptr);

} // namespace ictoscope
