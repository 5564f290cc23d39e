#include "engine/features/family.h"

#include <numeric>

namespace ictoscope {
namespace {

constexpr int earlierWindows = 5;

std::vector<Band> autoBands()
{
    return bandsBetween({0.5, 2, 4, 6, 8, 11, 14, 18, 24, 32});
}

/// A row is the log power of each band, its log share of all bands, and its mean log power in the windows before.
void extract(const Periodogram& periodogram, const TraceWindows& windows, std::span<float> rows)
{
    const std::vector<Band> bands = autoBands();
    const std::size_t count = bands.size();
    std::vector<float> powers(windows.count() * count);
    periodogram.bandPowers(windows, bands, powers);
    const auto rowOf = [&](std::size_t window) { return rows.subspan(window * 3 * count, 3 * count); };
    for (std::size_t window = 0; window < windows.count(); ++window) {
        const auto power = std::span(powers).subspan(window * count, count);
        const float logTotal = safeLog(std::accumulate(power.begin(), power.end(), 0.0F));
        std::size_t before = 0;
        while (before < std::min<std::size_t>(earlierWindows, window) && windows.usable[window - before - 1])
            ++before;
        const std::span<float> row = rowOf(window);
        for (std::size_t band = 0; band < count; ++band) {
            row[band] = safeLog(power[band]);
            row[count + band] = row[band] - logTotal;
            float sum = 0;
            for (std::size_t back = 1; back <= before; ++back)
                sum += rowOf(window - back)[band];
            row[2 * count + band] = before > 0 ? sum / static_cast<float>(before) : row[band];
        }
    }
}

} // namespace

FeatureFamily autoFamily()
{
    return {.key = "auto",
            .defaults = {{"rate", "256"}, {"window", "2"}, {"step", "1"}},
            .names =
                [](const Settings&) {
                    return bandNames("log_power", autoBands()) + bandNames("log_share", autoBands()) +
                           bandNames("earlier_log_power", autoBands());
                },
            .lowestRate = [](const Settings&) { return 2 * autoBands().back().high; },
            .makeExtractor = [](const Settings&, Hertz rate, std::size_t length) -> Extractor {
                return std::bind_front(extract, Periodogram(length, rate, Taper::Hann));
            },
            .history = earlierWindows};
}

} // namespace ictoscope
