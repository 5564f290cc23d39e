#include "engine/features/bandenergy.h"

#include "engine/core/parts.h"
#include "engine/core/tr.h"
#include "engine/features/family.h"
#include "engine/features/featurestream.h"
#include "engine/features/preprocessing.h"
#include "engine/features/waveletparameters.h"

namespace ictoscope {
namespace {

constexpr std::size_t fftLength = 1024;

bool isClinical(const Settings& settings)
{
    return settings.text("transform") == "clinical";
}

std::vector<Band> bandsAt(const Settings& settings, Hertz rate)
{
    return isClinical(settings) ? bandsBetween({0.5, 4, 8, 13, 30, 50}) : waveletBands(settings.integer("level"), rate);
}

QStringList bandEnergyNames(const Settings& settings)
{
    if (isClinical(settings))
        return {"energy_delta", "energy_theta", "energy_alpha", "energy_beta", "energy_gamma"};
    QStringList result{"energy_a" + QString::number(settings.integer("level"))};
    for (int level = settings.integer("level"); level > 0; --level)
        result << "energy_d" + QString::number(level);
    return result;
}

Extractor makeBandEnergyExtractor(const Settings& settings, Hertz rate, std::size_t windowLength)
{
    if (settings.text("transform") == "wavelet")
        return [wavelet = waveletOf(settings), level = settings.integer("level")](const TraceWindows& windows,
                                                                                  std::span<float> rows) {
            waveletMeanSquares(windows, wavelet, level, rows);
        };
    return [bands = bandsAt(settings, rate), periodogram = Periodogram(windowLength, rate, Taper::Hann, fftLength)](
               const TraceWindows& windows, std::span<float> rows) { periodogram.bandPowers(windows, bands, rows); };
}

} // namespace

FeatureFamily bandEnergyFamily()
{
    return {.key = "band-energy",
            .defaults = {{"rate", "256"}, {"window", "1"}, {"step", "0.5"}},
            .parameters = {part::choice("transform", Tr::tr("Bands"),
                                        Tr::tr("Octave bands by wavelet or by FFT, or delta to gamma by FFT."),
                                        "wavelet", {"wavelet", "fft", "clinical"}),
                           waveletParameter("db8"), levelParameter()},
            .names = bandEnergyNames,
            .lowestRate = [](const Settings& settings) { return isClinical(settings) ? 100.0 : 50.0; },
            .makeExtractor = makeBandEnergyExtractor};
}

std::vector<Band> energyBands(const Settings& settings, Hertz recordedRate)
{
    const Settings all = settings.completed(featureParameters(settings));
    return bandsAt(all, workingRate(all, recordedRate));
}

} // namespace ictoscope
