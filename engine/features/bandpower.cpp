#include "engine/core/error.h"
#include "engine/core/parts.h"
#include "engine/core/tr.h"
#include "engine/features/family.h"

namespace ictoscope {
namespace {

std::vector<Band> bandsOf(const Settings& settings)
{
    constexpr int mostEdges = 129;
    const QStringList texts = settings.text("edges").split(',');
    std::vector<Hertz> edges;
    for (const QString& text : texts) {
        bool isNumber = false;
        const Hertz edge = text.toDouble(&isNumber);
        const bool rises = edges.empty() ? edge >= 0 : edge > edges.back();
        if (!isNumber || !std::isfinite(edge) || !rises || texts.size() < 2 || texts.size() > mostEdges)
            throw UsageError(Tr::tr("edges cannot be \"%1\". Give 2 to %2 rising frequencies, such as 0,16,25.")
                                 .arg(settings.text("edges"), QString::number(mostEdges)));
        edges.push_back(edge);
    }
    return bandsBetween(edges);
}

Extractor makeBandPowerExtractor(const Settings& settings, Hertz rate, std::size_t windowLength)
{
    return [bands = bandsOf(settings), periodogram = Periodogram(windowLength, rate, Taper::Rectangular)](
               const TraceWindows& windows, std::span<float> rows) { periodogram.bandPowers(windows, bands, rows); };
}

} // namespace

FeatureFamily bandPowerFamily()
{
    return {.key = "band-power",
            .defaults = {{"rate", "256"}, {"filter", "cut-off"}, {"window", "4"}, {"step", "4"}},
            .parameters = {part::text("edges", Tr::tr("Band edges (Hz)"),
                                      Tr::tr("Rising frequencies, separated by commas."), "0,16,25")},
            .names = [](const Settings& settings) { return bandNames("power", bandsOf(settings)); },
            .lowestRate = [](const Settings& settings) { return 2 * bandsOf(settings).back().high; },
            .makeExtractor = makeBandPowerExtractor};
}

} // namespace ictoscope
