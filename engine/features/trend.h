#pragma once

#include "engine/core/quantile.h"
#include "engine/features/family.h"
#include "engine/jobs/progress.h"
#include "engine/signal/electrodes/montage.h"

namespace ictoscope {

struct TrendSource {
    RecordingPtr recording;
    Seconds offset = 0;             ///< Of its first sample on the timeline.
    std::vector<Derivation> traces; ///< Its montage.

    bool operator==(const TrendSource&) const = default;
};

/// What to follow over time, on the timeline of a study.
struct TrendRequest {
    std::vector<TrendSource> sources; ///< In time order.
    Span span;
    /// The names of traces whose values are averaged. Those that a recording lacks or has at too low a rate, and those
    /// that are flat in a window, are left out there.
    std::vector<QStringList> groups;

    bool operator==(const TrendRequest&) const = default;
};

/// Of the values of one feature in all the windows of a span.
struct TrendSummary {
    double mean = 0;
    double variance = 0; ///< With N - 1.
    double power = 0;    ///< The mean square.
    double geometricMean = 0;
};

/// Features over time in a bounded number of columns. Gaps between recordings and segments get no columns, so positions
/// count signal only: column i reaches from position i to i + 1.
struct Trend {
    std::vector<Span> columns;
    std::size_t groupCount = 0;
    std::size_t featureCount = 0;
    std::vector<float> values;           ///< By column, then group, then feature. NaN where there is none.
    std::vector<TrendSummary> summaries; ///< By feature, of the first group, where they were asked for.

    float at(std::size_t column, std::size_t group, std::size_t feature) const
    {
        return values[(column * groupCount + group) * featureCount + feature];
    }
    bool hasValues() const;
    bool followsGap(std::size_t column) const;
    /// A time in a gap lies where the gap was closed; one beyond the ends, at that end.
    double positionOf(Seconds time) const;
    Seconds timeAt(double position) const;
};

using PartialTrend = std::function<void(const Trend&)>;

/// How a trend is made.
struct TrendRecipe {
    enum class Reduction {
        Mean,
        /// The 10th and 90th percentile of a family's last feature, in its place, after the means of the others.
        Margins
    };

    FeatureFamily family;
    Settings settings;
    Reduction reduction = Reduction::Mean;
    /// Roughly; each stretch between gaps starts a new column. With 1, only windows wholly inside the span count.
    std::size_t mostColumns = 1000;
    Seconds shortestColumn = 0;
    bool summarises = false;
};

/// Streams through the recordings once, and shows `onPartial` the columns so far about twice a second. Throws Error
/// where no trace suits the recipe, RecordingLost and Cancelled.
Trend computeTrend(const TrendRequest& request, const TrendRecipe& recipe, const Progress& progress = {},
                   const PartialTrend& onPartial = {});

} // namespace ictoscope
