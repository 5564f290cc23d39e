#include "engine/core/parts.h"
#include "engine/core/tr.h"
#include "engine/features/family.h"

namespace ictoscope {

FeatureFamily bandEnergyFamily();

namespace {

QStringList statisticNames(const Settings& settings)
{
    QStringList names;
    for (const char* statistic : {"mean_", "variance_", "log_detector_"})
        for (const QString& band : bandEnergyFamily().names(settings))
            names << statistic + band;
    return names;
}

Extractor makeStatisticsExtractor(const Settings& settings, Hertz rate, std::size_t length)
{
    const auto second = static_cast<std::size_t>(rate);
    const auto bandCount = static_cast<std::size_t>(bandEnergyFamily().names(settings).size());
    std::vector<std::size_t> starts;
    for (std::size_t half = 0; half * second / 2 + second <= length; ++half)
        starts.push_back(half * second / 2);
    return [=, energiesOf = bandEnergyFamily().makeExtractor(settings, rate, second)](const TraceWindows& windows,
                                                                                      std::span<float> rows) {
        const std::vector<std::uint8_t> usable(starts.size(), 1);
        const auto count = static_cast<double>(starts.size());
        std::vector<float> energies(starts.size() * bandCount);
        for (std::size_t index = 0; index < windows.count(); ++index) {
            energiesOf({{windows[index], starts, second}, usable}, energies);
            for (std::size_t band = 0; band < bandCount; ++band) {
                double mean = 0;
                double meanLog = 0;
                double variance = 0;
                for (std::size_t at = band; at < energies.size(); at += bandCount) {
                    mean += energies[at] / count;
                    meanLog += safeLog(energies[at]) / count;
                }
                for (std::size_t at = band; at < energies.size(); at += bandCount)
                    variance += std::pow(energies[at] - mean, 2) / (count - 1);
                float* row = &rows[3 * bandCount * index + band];
                row[0] = static_cast<float>(mean);
                row[bandCount] = static_cast<float>(variance);
                row[2 * bandCount] = static_cast<float>(std::exp(meanLog));
            }
        }
    };
}

} // namespace

/// What the band energy panel's summaries say of a range, said of each window.
FeatureFamily bandStatisticsFamily()
{
    FeatureFamily family = bandEnergyFamily();
    family.key = "band-statistics";
    family.defaults = {{"rate", "256"}};
    family.parameters.push_back(part::number("window", Tr::tr("Window (s)"),
                                             Tr::tr("The stretch of signal behind each row of features."), 4, 2, 120));
    family.names = statisticNames;
    family.makeExtractor = makeStatisticsExtractor;
    return family;
}

} // namespace ictoscope
