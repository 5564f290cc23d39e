#include "engine/features/generalfamily.h"

#include "engine/features/featurestream.h"
#include "engine/signal/dsp/elementsort.h"

#include <Eigen/Core>

namespace ictoscope {
namespace {

void contrastTraces(FeatureBlock& block)
{
    using namespace generalfeatures;
    constexpr std::size_t fewestTraces = 4;
    // Padded to whole vectors, and sorted side by side without a branch.
    using Contrasted = Eigen::Array<float, 8, 1>;
    std::vector<float*> rows;
    std::vector<Contrasted> sorted;
    for (std::size_t window = 0; window < block.windowStarts.size(); ++window) {
        rows.clear();
        for (std::size_t trace = 0; trace < block.traceCount; ++trace)
            if (block.isUsable(window, trace))
                rows.push_back(&block.values[(window * block.traceCount + trace) * columnCount]);
        if (rows.size() < fewestTraces)
            continue;
        sorted.assign(rows.size(), Contrasted::Zero());
        for (std::size_t row = 0; row < rows.size(); ++row)
            for (std::size_t place = 0; place < contrasted.size(); ++place)
                sorted[row].data()[place] = rows[row][firstRecentColumn + contrasted[place]];
        sortEachElement(std::span(sorted));
        const Contrasted median = (sorted[(rows.size() - 1) / 2] + sorted[rows.size() / 2]) / 2;
        for (float* row : rows)
            for (std::size_t place = 0; place < contrasted.size(); ++place)
                row[firstContrastColumn + place] = row[firstRecentColumn + contrasted[place]] - median.data()[place];
    }
}

QStringList generalColumnNames(const Settings&)
{
    using namespace generalfeatures;
    const QStringList own = QString("log_deviation log_line_length log_mobility log_kurtosis log_slope_kurtosis skew "
                                    "slope_skew log_quietest_share log_quietest_slope_share slope_repetition "
                                    "log_slope_period burst_repetition log_burst_period entropy log_peak_frequency "
                                    "log_peak_share log_centre_frequency lasting_entropy log_lasting_peak_frequency "
                                    "log_lasting_peak_share lasting_roughness lasting_prominence")
                                .split(' ') +
                            bandNames("log_share", bands);
    QStringList names = own;
    for (const QString& name : own)
        names << "recent_" + name;
    for (const Column column : contrasted)
        names << "contrast_" + own[static_cast<qsizetype>(column)];
    return names;
}

} // namespace

FeatureFamily generalFamily()
{
    using namespace generalfeatures;
    return {.key = familyKey,
            .defaults = {{"rate", QString::number(rate)},
                         {"filter", "band-pass"},
                         {"filter-low", "1"},
                         {"filter-high", "27"},
                         {"filter-order", "3"},
                         {"window", "2"},
                         {"step", "1"}},
            .names = generalColumnNames,
            .lowestRate = [](const Settings&) { return rate; },
            .makeExtractor = [](const Settings&, Hertz workingRate, std::size_t length) -> Extractor {
                return std::bind_front(extractGeneralRows, Periodogram(length, workingRate, Taper::Hann), workingRate);
            },
            // The recent means are of columns that themselves look back.
            .history = 2 * (recentWindows - 1),
            .relateTraces = contrastTraces,
            .resampling = Resampling::Delayed};
}

} // namespace ictoscope
