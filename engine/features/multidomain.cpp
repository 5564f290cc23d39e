#include "engine/core/parts.h"
#include "engine/core/tr.h"
#include "engine/features/family.h"
#include "engine/features/waveletparameters.h"
#include "engine/signal/dsp/regularity.h"

#include <array>
#include <numeric>

namespace ictoscope {
namespace {

constexpr int autoregressiveOrder = 7;
constexpr int histogramBins = 16;
constexpr int embeddingDimension = 20;
constexpr double matchTolerance = 0.2;
constexpr double edgeShare = 0.9;
constexpr Band totalPowerBand{2, 20};
/// Padding lets the peak's width be read between the bins of a one-second window.
constexpr std::size_t padding = 4;

QStringList multiDomainNames(const Settings&)
{
    return {"line_length",       "rms",
            "zero_crossings",    "extrema",
            "nonlinear_energy",  "activity",
            "mobility",          "complexity",
            "ar_residual",       "peak_width",
            "peak_frequency",    "peak_power",
            "spectral_edge",     "power_2_20",
            "mean_frequency",    "frequency_deviation",
            "wavelet_energy",    "spectral_entropy",
            "amplitude_entropy", "approximate_entropy",
            "svd_entropy"};
}

std::vector<double> differences(const std::vector<double>& values)
{
    std::vector<double> result(values.size() - 1);
    std::transform(values.begin() + 1, values.end(), values.begin(), result.begin(), std::minus());
    return result;
}

double meanSquare(const std::vector<double>& values)
{
    return std::inner_product(values.begin(), values.end(), values.begin(), 0.0) / static_cast<double>(values.size());
}

double variance(std::vector<double> values)
{
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
    for (double& value : values)
        value -= mean;
    return meanSquare(values);
}

/// Zeros belong to neither side, so a plateau is one extremum, and touching zero is no crossing.
double signChanges(const std::vector<double>& values)
{
    int changes = 0;
    double before = 0;
    for (const double value : values) {
        changes += before * value < 0 ? 1 : 0;
        before = value != 0 ? value : before;
    }
    return changes;
}

struct TimeFeatures {
    double lineLength = 0;
    double rms = 0;
    double zeroCrossings = 0;
    double extrema = 0;
    double nonlinearEnergy = 0;
    double activity = 0;
    double mobility = 0;
    double complexity = 0;
};

TimeFeatures timeFeatures(std::span<const float> window)
{
    const std::vector<double> x(window.begin(), window.end());
    const std::vector<double> slopes = differences(x);
    TimeFeatures features{.rms = std::sqrt(meanSquare(x)),
                          .zeroCrossings = signChanges(x),
                          .extrema = signChanges(slopes),
                          .activity = variance(x)};
    for (const double slope : slopes)
        features.lineLength += std::abs(slope);
    for (std::size_t k = 1; k + 1 < x.size(); ++k)
        features.nonlinearEnergy += x[k] * x[k] - x[k - 1] * x[k + 1];
    features.nonlinearEnergy /= static_cast<double>(x.size() - 2);
    const double slopeVariance = variance(slopes);
    features.mobility = std::sqrt(slopeVariance / features.activity);
    features.complexity = std::sqrt(variance(differences(slopes)) / slopeVariance) / features.mobility;
    return features;
}

/// In bins, how far from the peak the power first falls to half, going in `direction`.
double halfPowerDistance(std::span<const float> power, std::ptrdiff_t peak, std::ptrdiff_t direction)
{
    const double half = power[peak] / 2;
    double distance = 0;
    for (std::ptrdiff_t bin = peak + direction; bin >= 0 && bin < std::ssize(power); bin += direction, ++distance)
        if (power[bin] <= half)
            return distance + (power[bin - direction] - half) / (power[bin - direction] - power[bin]);
    return distance;
}

struct FrequencyFeatures {
    Hertz peakWidth = 0;
    Hertz peak = 0;
    double peakDensity = 0;
    Hertz edge = 0;
    Hertz mean = 0;
    Hertz deviation = 0;
};

FrequencyFeatures frequencyFeatures(std::span<const float> power, Hertz binWidth)
{
    const std::ptrdiff_t peak = std::ranges::max_element(power) - power.begin();
    FrequencyFeatures features{.peakWidth =
                                   (halfPowerDistance(power, peak, -1) + halfPowerDistance(power, peak, 1)) * binWidth,
                               .peak = static_cast<double>(peak) * binWidth,
                               .peakDensity = power[peak] / binWidth};
    const double total = std::accumulate(power.begin(), power.end(), 0.0);
    double below = 0;
    double secondMoment = 0;
    for (std::size_t bin = 0; bin < power.size(); ++bin) {
        const Hertz frequency = static_cast<double>(bin) * binWidth;
        if (below < edgeShare * total)
            features.edge = frequency;
        below += power[bin];
        features.mean += frequency * power[bin];
        secondMoment += frequency * frequency * power[bin];
    }
    features.mean /= total;
    features.deviation = std::sqrt(std::max(0.0, secondMoment / total - features.mean * features.mean));
    return features;
}

struct MultiDomain {
    Periodogram periodogram;
    Wavelet wavelet;
    int level;

    void operator()(const TraceWindows& windows, std::span<float> rows) const
    {
        std::vector<float> meanSquares(windows.count() * (level + 1));
        waveletMeanSquares(windows, wavelet, level, meanSquares);
        std::size_t detailLength = windows.length;
        for (int depth = 0; depth < level; ++depth)
            detailLength = wavelet.halfLength(detailLength);

        periodogram.forEach(windows, [&](std::size_t index, std::span<const float> power) {
            if (!windows.usable[index])
                return;
            const std::span<const float> window = windows[index];
            const TimeFeatures time = timeFeatures(window);
            const FrequencyFeatures frequency = frequencyFeatures(power, periodogram.binWidth());
            const std::array<double, 21> row{
                time.lineLength,
                time.rms,
                time.zeroCrossings,
                time.extrema,
                time.nonlinearEnergy,
                time.activity,
                time.mobility,
                time.complexity,
                autoregressiveResidual(window, autoregressiveOrder),
                frequency.peakWidth,
                frequency.peak,
                frequency.peakDensity,
                frequency.edge,
                periodogram.powerIn(power, totalPowerBand),
                frequency.mean,
                frequency.deviation,
                meanSquares[index * (level + 1) + 1] * static_cast<double>(detailLength),
                entropyOf(power) / std::log(static_cast<double>(power.size())),
                amplitudeEntropy(window, histogramBins),
                approximateEntropy(window, static_cast<float>(matchTolerance * std::sqrt(time.activity))),
                singularValueEntropy(window, embeddingDimension)};
            std::ranges::transform(row, &rows[index * row.size()],
                                   [](double value) { return static_cast<float>(value); });
        });
    }
};

Extractor makeMultidomainExtractor(const Settings& settings, Hertz rate, std::size_t windowLength)
{
    return MultiDomain{Periodogram(windowLength, rate, Taper::Hann, padding * windowLength), waveletOf(settings),
                       settings.integer("level")};
}

} // namespace

FeatureFamily multiDomainFamily()
{
    return {.key = "multi-domain",
            .defaults = {{"rate", "256"}, {"filter", "band-pass"}, {"filter-high", "34"}, {"step", "1"}},
            .parameters = {part::number(
                               "window", Tr::tr("Window (s)"),
                               Tr::tr("The stretch of signal behind each row; the time taken grows with its square."),
                               1, 0.05, 10),
                           waveletParameter("db4"), levelParameter()},
            .names = multiDomainNames,
            .lowestRate = [](const Settings&) { return 50.0; },
            .makeExtractor = makeMultidomainExtractor};
}

} // namespace ictoscope
