#include "engine/features/family.h"

namespace ictoscope {
namespace {

/// Theta and alpha, then beta and gamma, as Bartolomei et al. (2008) divide them.
std::vector<Band> slowAndFast()
{
    return bandsBetween({3.5, 12.4, 97});
}

void extract(const Periodogram& periodogram, const TraceWindows& windows, std::span<float> rows)
{
    periodogram.bandPowers(windows, slowAndFast(), rows);
    std::ranges::transform(rows, rows.begin(), safeLog);
}

} // namespace

FeatureFamily energyRatioFamily()
{
    return {.key = "energy-ratio",
            .defaults = {{"window", "1"}, {"step", "0.25"}},
            .names = [](const Settings&) { return bandNames("log_power", slowAndFast()); },
            // The fast band ends at half the rate where that is lower; it must at least hold beta.
            .lowestRate = [](const Settings&) { return 60.0; },
            .makeExtractor = [](const Settings&, Hertz rate, std::size_t length) -> Extractor {
                return std::bind_front(extract, Periodogram(length, rate, Taper::Hann));
            }};
}

} // namespace ictoscope
