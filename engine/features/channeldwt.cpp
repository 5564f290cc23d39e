#include "engine/core/parts.h"
#include "engine/core/tr.h"
#include "engine/features/family.h"
#include "engine/features/featuretitles.h"
#include "engine/features/waveletparameters.h"
#include "engine/signal/dsp/sums.h"

#include <cmath>

namespace ictoscope {
namespace {

constexpr Hertz approximationEnd = 3.9;

bool takesHighBands(const Settings& settings)
{
    return settings.text("bands") == "high";
}

/// Bands are numbered from the highest, since their levels depend on the rate.
QStringList channelDwtNames(const Settings& settings)
{
    const int count = takesHighBands(settings) ? 3 : 4;
    const QString prefix = settings.isOn("log") ? "log_" : "";
    QStringList result;
    for (const char* measure : {"mean_absolute_", "mean_square_", "deviation_"})
        for (int band = 1; band <= count; ++band)
            result << prefix + measure + QString::number(band);
    for (int band = 1; band < count; ++band)
        result << prefix + QString("ratio_%1_%2").arg(band).arg(band + 1);
    return result;
}

struct BandStatistics {
    Wavelet wavelet;
    int level;
    std::vector<int> bands; ///< As WaveletDecomposition counts them, the highest first.
    bool takesLogarithm;

    void operator()(const TraceWindows& windows, std::span<float> rows) const
    {
        const WaveletDecomposition decomposition(windows.samples, wavelet, level);
        const std::size_t count = bands.size();
        for (std::size_t band = 0; band < count; ++band) {
            const std::vector<float> signal = decomposition.reconstructed(bands[band]);
            const Windows inBand{signal, windows.starts, windows.length};
            for (std::size_t window = 0; window < windows.count(); ++window) {
                const std::span<float> row = rows.subspan(window * (4 * count - 1));
                const Moments moments = momentsOf(inBand[window]);
                row[band] = moments.meanAbsolute;
                row[count + band] = moments.meanSquare;
                row[2 * count + band] = moments.standardDeviation;
                if (band > 0)
                    row[3 * count + band - 1] = row[band - 1] / row[band];
            }
        }
        if (takesLogarithm)
            std::ranges::transform(rows, rows.begin(), safeLog);
    }
};

Extractor makeDwtExtractor(const Settings& settings, Hertz rate, std::size_t)
{
    const int level = levelEndingNear(approximationEnd, rate);
    return BandStatistics{waveletOf(settings), level,
                          takesHighBands(settings) ? std::vector{level, level - 1, level - 2} : std::vector{3, 2, 1, 0},
                          settings.isOn("log")};
}

} // namespace

FeatureFamily channelDwtFamily()
{
    return {
        .key = "channel-dwt",
        .defaults = {{"window", "0.5"}, {"step", "0.25"}, {"zscore", "yes"}},
        .parameters = {part::number("segment", Tr::tr("Segment (s)"),
                                    Tr::tr("The stretch of each channel that is transformed as a whole."), 20, 1, 120)
                           .withZeroAs(Tr::tr("not cut")),
                       part::choice(
                           "bands", Tr::tr("Bands"),
                           Tr::tr("The four lowest bands (0-31 Hz at 1 kHz) or the three highest (62-500 Hz)."), "low",
                           {"low", "high"}),
                       part::choice("log", Tr::tr("Take logarithms"),
                                    Tr::tr("Replaces each feature by its natural logarithm."), "no", {"yes", "no"}),
                       waveletParameter("db6")},
        .names = channelDwtNames,
        .lowestRate = [](const Settings& settings) { return takesHighBands(settings) ? 500.0 : 50.0; },
        .makeExtractor = makeDwtExtractor};
}

std::vector<Band> channelDwtBands(const Settings& settings, Hertz rate)
{
    const int first = takesHighBands(settings) ? 1 : levelEndingNear(approximationEnd, rate) - 2;
    std::vector<Band> bands;
    for (const int level : {first, first + 1, first + 2})
        bands.push_back({std::ldexp(rate, -1 - level), std::ldexp(rate, -level)});
    if (!takesHighBands(settings))
        bands.push_back({0, bands.back().low});
    return bands;
}

} // namespace ictoscope
