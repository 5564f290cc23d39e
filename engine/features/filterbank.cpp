#include "engine/core/error.h"
#include "engine/core/parts.h"
#include "engine/core/tr.h"
#include "engine/features/family.h"

namespace ictoscope {
namespace {

std::vector<Band> filterBandsOf(const Settings& settings)
{
    const Hertz low = settings.number("band-low");
    const Hertz high = settings.number("band-high");
    const int count = settings.integer("band-count");
    if ((high - low) / count * settings.number("window") < 1 - 1e-9)
        throw UsageError(Tr::tr("The bands are narrower than a window can resolve. Lower band-count, widen the range "
                                "from band-low to band-high, or lengthen window."));
    std::vector<Hertz> edges;
    for (int i = 0; i <= count; ++i)
        edges.push_back(low + (high - low) * i / count);
    return bandsBetween(edges);
}

Extractor makeFilterbankExtractor(const Settings& settings, Hertz rate, std::size_t windowLength)
{
    return [bands = filterBandsOf(settings), periodogram = Periodogram(windowLength, rate, Taper::Hann)](
               const TraceWindows& windows, std::span<float> rows) {
        periodogram.bandPowers(windows, bands, rows);
        std::ranges::transform(rows, rows.begin(), safeLog);
    };
}

} // namespace

FeatureFamily filterbankFamily()
{
    return {.key = "filterbank",
            .defaults = {{"window", "2"}, {"step", "1"}},
            .parameters = {part::integer("band-count", Tr::tr("Bands"), Tr::tr("The number of bands of equal width."),
                                         8, 1, 128),
                           part::number("band-low", Tr::tr("Lowest frequency (Hz)"),
                                        Tr::tr("Where the first band starts."), 0.5, 0, 10000),
                           part::number("band-high", Tr::tr("Highest frequency (Hz)"),
                                        Tr::tr("Where the last band ends."), 25, 1, 10000)},
            .names = [](const Settings& settings) { return bandNames("log_power", filterBandsOf(settings)); },
            .lowestRate = [](const Settings& settings) { return 2 * settings.number("band-high"); },
            .makeExtractor = makeFilterbankExtractor};
}

} // namespace ictoscope
