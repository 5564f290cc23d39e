#include "engine/features/trendrecipes.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/signal/dsp/fir.h"
#include "engine/signal/quality/secondmeasures.h"

#include <numbers>
#include <numeric>

namespace ictoscope {
namespace {

using std::numbers::pi;

FeatureFamily densityFamily(Hertz binWidth, Hertz highest)
{
    const auto count = static_cast<std::size_t>(highest / binWidth) + 1;
    const auto makeExtractor = [=](const Settings&, Hertz rate, std::size_t length) -> Extractor {
        const Periodogram periodogram(length, rate, Taper::Hann, std::llround(rate / binWidth));
        return [=](const TraceWindows& windows, std::span<float> rows) {
            const auto scale = static_cast<float>(1 / periodogram.binWidth());
            periodogram.forEach(windows, [&](std::size_t index, std::span<const float> power) {
                for (std::size_t bin = 0; bin < count; ++bin)
                    rows[index * count + bin] = bin < power.size() ? power[bin] * scale : 0;
            });
        };
    };
    return {.key = "density",
            .names = [=](const Settings&) { return QStringList(static_cast<qsizetype>(count), "density"); },
            .lowestRate = [](const Settings&) { return 0.0; },
            .makeExtractor = makeExtractor};
}

/// Two seconds of linear-phase taps, by sampling the wanted response.
std::vector<float> aeegFilter(Hertz rate)
{
    // Each edge lies outside 2-15 Hz by the width over which the taper smears it.
    constexpr Band passed{1.4, 15.6};
    constexpr Hertz spacing = 0.01;
    const int reach = static_cast<int>(rate);
    std::vector<double> taps;
    std::vector<double> taper;
    for (int k = -reach; k <= reach; ++k) {
        double sum = 0;
        for (int i = 0; i < std::lround((passed.high - passed.low) / spacing); ++i) {
            const Hertz frequency = passed.low + (i + 0.5) * spacing;
            sum += std::pow(frequency / 10, 0.6) * std::cos(2 * pi * frequency * k / rate);
        }
        taper.push_back(0.5 + 0.5 * std::cos(pi * k / reach));
        taps.push_back(2 * sum * spacing / rate * taper.back());
    }
    // Nothing of an electrode's offset may pass.
    const double leak = std::reduce(taps.begin(), taps.end()) / std::reduce(taper.begin(), taper.end());
    std::vector<float> result(taps.size());
    for (std::size_t k = 0; k < taps.size(); ++k)
        result[k] = static_cast<float>(taps[k] - leak * taper[k]);
    return result;
}

Extractor makeAeegExtractor(const Settings&, Hertz rate, std::size_t length)
{
    return [taps = aeegFilter(rate), length](const TraceWindows& windows, std::span<float> rows) {
        std::vector<float> middle(length - taps.size() + 1);
        for (std::size_t index = 0; index < windows.count(); ++index) {
            correlate(windows[index], taps, middle);
            const Extent extent = extentOf(middle);
            rows[index] = extent.highest - extent.lowest;
        }
    };
}

} // namespace

TrendRecipe bandEnergyRecipe(const QString& transform)
{
    const Settings settings{{"features", "band-energy"}, {"transform", transform}};
    return {.family = familyOf(settings), .settings = settings, .summarises = true};
}

TrendRecipe spectrogramRecipe(Hertz highest, Seconds duration)
{
    const Seconds step = duration <= 30 ? 0.125 : duration <= 300 ? 0.5 : 1;
    return {.family = densityFamily(spectrogramBinWidth, highest),
            .settings = {{"window", "2"}, {"step", QString::number(step)}}};
}

TrendRecipe spectrumRecipe(Hertz highest, Seconds duration)
{
    const Seconds window = std::clamp(duration / 2, 0.1, 4.0);
    const Seconds step = window / (duration < 60 ? 8 : 2);
    return {.family = densityFamily(spectrumBinWidth, highest),
            .settings = {{"window", QString::number(window)}, {"step", QString::number(step)}},
            .mostColumns = 1};
}

Hertz timeFrequencyBinWidth(Hertz highest)
{
    return highest > 100 ? 2 : 1;
}

Trend timeFrequencyOf(const TrendRequest& request, const std::vector<TrendRequest>& baseline, Hertz highest,
                      const Progress& progress)
{
    const Seconds window = 1 / timeFrequencyBinWidth(highest);
    TrendRecipe recipe{
        .family = densityFamily(1 / window, highest),
        .settings = {{"window", QString::number(window)},
                     {"step", QString::number(request.span.duration() <= 300 ? window / 8 : window / 2)}}};
    Trend trend = computeTrend(request, recipe, progress.part(0, 0.5));
    recipe.mostColumns = 1;
    recipe.settings.set("step", QString::number(window / 2));
    std::vector<double> sums(trend.groupCount * trend.featureCount);
    std::vector<Seconds> durations(sums.size());
    for (std::size_t index = 0; index < baseline.size(); ++index) {
        const Trend usual = computeTrend(baseline[index], recipe, progress.part(0.5, 1).step(index, baseline.size()));
        for (std::size_t cell = 0; cell < usual.values.size(); ++cell) {
            const Seconds duration =
                std::isfinite(usual.values[cell]) ? usual.columns[cell / sums.size()].duration() : 0;
            sums[cell % sums.size()] += duration > 0 ? duration * usual.values[cell] : 0;
            durations[cell % sums.size()] += duration;
        }
    }
    if (std::ranges::all_of(durations, [](Seconds duration) { return duration == 0; }))
        throw Error(Tr::tr("The baseline has no usable signal. Choose another one."));
    for (std::size_t cell = 0; cell < trend.values.size(); ++cell)
        trend.values[cell] = static_cast<float>(
            10 * std::log10(trend.values[cell] * durations[cell % sums.size()] / sums[cell % sums.size()]));
    return trend;
}

TrendRecipe aeegRecipe()
{
    return {.family = {.key = "aeeg",
                       .names = [](const Settings&) { return QStringList("peak_to_peak"); },
                       .lowestRate = [](const Settings&) { return 32.0; },
                       .makeExtractor = makeAeegExtractor},
            .settings = {{"rate", "128"}, {"window", "3"}, {"step", "1"}},
            .reduction = TrendRecipe::Reduction::Margins,
            .mostColumns = 480,
            .shortestColumn = 5};
}

Trend asymmetry(const Trend& trend)
{
    Trend result{trend.columns, 1, trend.featureCount};
    for (std::size_t column = 0; column < trend.columns.size(); ++column) {
        const std::size_t first = column == 0 || trend.followsGap(column) ? column : column - 1;
        const std::size_t last =
            column + 1 == trend.columns.size() || trend.followsGap(column + 1) ? column : column + 1;
        for (std::size_t bin = 0; bin < trend.featureCount; ++bin) {
            float difference = 0;
            float sum = 0;
            for (std::size_t near = first; near <= last; ++near) {
                // A neighbour without a value is passed over; the column itself then has none either.
                if (near != column && !std::isfinite(trend.at(near, 0, bin) + trend.at(near, 1, bin)))
                    continue;
                for (std::size_t other = bin == 0 ? 0 : bin - 1; other < std::min(bin + 2, trend.featureCount);
                     ++other) {
                    difference += trend.at(near, 0, other) - trend.at(near, 1, other);
                    sum += trend.at(near, 0, other) + trend.at(near, 1, other);
                }
            }
            result.values.push_back(100 * difference / sum);
        }
    }
    return result;
}

Trend againstMedian(Trend trend)
{
    const std::size_t stride = trend.groupCount * trend.featureCount;
    for (std::size_t cell = 0; cell < stride; ++cell) {
        std::vector<float> series;
        for (std::size_t i = cell; i < trend.values.size(); i += stride)
            series.push_back(trend.values[i]);
        const float median = percentile(series, 0.5);
        for (std::size_t i = cell; i < trend.values.size(); i += stride)
            trend.values[i] /= median;
    }
    return trend;
}

std::optional<std::size_t> highestPeak(const Trend& spectrum, std::size_t group, std::size_t lowest)
{
    std::optional<std::size_t> peak;
    const auto at = [&](std::size_t bin) { return spectrum.at(0, group, bin); };
    float valley = std::numeric_limits<float>::infinity();
    for (std::size_t bin = 1; bin + 1 < spectrum.featureCount; ++bin) {
        valley = std::min(valley, at(bin));
        const bool isPeak = at(bin) > at(bin - 1) && at(bin) >= at(bin + 1) && at(bin) >= 2 * valley;
        if (bin >= lowest && isPeak && (!peak || at(bin) > at(*peak)))
            peak = bin;
    }
    return peak && 10 * at(*peak) >= at(strongestFeature(spectrum, group, lowest)) ? peak : std::nullopt;
}

std::size_t strongestFeature(const Trend& spectrum, std::size_t group, std::size_t lowest)
{
    std::size_t strongest = lowest;
    for (std::size_t bin = lowest; bin < spectrum.featureCount; ++bin)
        strongest = spectrum.at(0, group, bin) > spectrum.at(0, group, strongest) ? bin : strongest;
    return strongest;
}

} // namespace ictoscope
