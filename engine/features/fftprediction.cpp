#include "engine/features/family.h"

#include <numbers>

namespace ictoscope {
namespace {

void describeSpectrum(std::span<const std::complex<float>> bins, std::size_t length, std::span<float> row)
{
    double phases = 0;
    double magnitudes = 0;
    double squares = 0;
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        // Every bin but these two has a mirror image of equal magnitude and opposite phase.
        const bool isReal = bin == 0 || 2 * bin == length;
        const double copies = isReal ? 1 : 2;
        const double square = std::norm(std::complex<double>(bins[bin]));
        if (isReal && bins[bin].real() < 0)
            phases += std::numbers::pi;
        magnitudes += copies * std::sqrt(square);
        squares += copies * square;
    }
    const auto n = static_cast<double>(length);
    row[0] = static_cast<float>(phases / n);
    row[1] = static_cast<float>(2 * magnitudes / (n * n));
    row[2] = static_cast<float>(2 * squares / (n * n * n));
}

Extractor makeFftExtractor(const Settings&, Hertz, std::size_t windowLength)
{
    return [fft = RealFft(windowLength)](const TraceWindows& windows, std::span<float> rows) {
        fft.run(
            windows.count(),
            [&](std::size_t index, std::span<float> input) { std::ranges::copy(windows[index], input.begin()); },
            [&](std::size_t index, std::span<const std::complex<float>> bins) {
                describeSpectrum(bins, windows.length, rows.subspan(3 * index, 3));
            });
    };
}

} // namespace

FeatureFamily fftPredictionFamily()
{
    return {.key = "fft-prediction",
            .defaults = {{"window", "10"}, {"step", "10"}},
            .names = [](const Settings&) { return QStringList{"mean_phase", "mean_amplitude", "mean_power"}; },
            .lowestRate = [](const Settings&) { return 0.0; },
            .makeExtractor = makeFftExtractor};
}

} // namespace ictoscope
