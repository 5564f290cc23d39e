#include "engine/features/autofamily.h"

#include "engine/features/family.h"

#include <Eigen/Core>

#include <numeric>

namespace ictoscope {
namespace {

using namespace autofeatures;
using Values = Eigen::Map<Eigen::ArrayXf>;
using ConstValues = Eigen::Map<const Eigen::ArrayXf>;

/// Each band is raised by this share of the clinical range's power. Below it lies only what the recorder's filter and
/// rounding left, which differs from file to file and says nothing of the patient.
constexpr float clinicalFloor = 1e-6F;
constexpr float gammaFloor = 1e-3F;

void writePowers(const Periodogram& periodogram, Hertz rate, std::span<const float> power, std::span<float> row)
{
    // Of a band that reaches past half the rate, only the slope of the recorder's filter is left.
    for (std::size_t band = 0; band < bands.size(); ++band)
        row[band] = 2 * bands[band].high <= rate + 1e-6 ? periodogram.powerIn(power, bands[band]) : 0;
    const float total = std::accumulate(row.begin(), row.begin() + clinicalBandCount, 0.0F);
    for (std::size_t band = 0; band < bands.size(); ++band)
        row[band] = safeLog(row[band] + total * (band < clinicalBandCount ? clinicalFloor : gammaFloor));
    const float logTotal = safeLog(total);
    for (std::size_t band = 0; band < clinicalBandCount; ++band)
        row[firstShareColumn + band] = row[band] - logTotal;
}

/// Of the spectrum from 1 to 32 Hz, multiplied by frequency so that ordinary 1/f background comes out flat. A rhythm
/// gathers the spectrum into peaks and so lowers it.
float spectralEntropy(std::span<const float> power, Hertz binWidth, Eigen::ArrayXf& whitened)
{
    const auto first = std::max<Eigen::Index>(1, std::lround(1 / binWidth));
    const auto end = std::clamp<Eigen::Index>(std::lround(32 / binWidth), first + 1, std::ssize(power));
    whitened = ConstValues(&power[first], end - first) *
                   Eigen::ArrayXf::LinSpaced(end - first, static_cast<float>(first), static_cast<float>(end - 1)) +
               1e-12F;
    whitened /= whitened.sum();
    return -(whitened * (whitened + 1e-30F).log()).sum();
}

/// Each value is the sum of `width` samples from its place on.
Eigen::ArrayXf movingSums(const Eigen::ArrayXf& samples, Eigen::Index width)
{
    const Eigen::Index count = samples.size() - width + 1;
    Eigen::ArrayXf sums = samples.head(count);
    for (Eigen::Index shift = 1; shift < width; ++shift)
        sums += samples.segment(shift, count);
    return sums;
}

/// The sum of each `width` samples in turn.
Eigen::ArrayXf blockSums(std::span<const float> samples, Eigen::Index width)
{
    using Strided = Eigen::Map<const Eigen::ArrayXf, Eigen::Unaligned, Eigen::InnerStride<>>;
    const Eigen::Index count = std::ssize(samples) / width;
    if (width == 1)
        return ConstValues(samples.data(), count);
    Eigen::ArrayXf sums = Eigen::ArrayXf::Zero(count);
    for (Eigen::Index shift = 0; shift < width; ++shift)
        sums += Strided(&samples[shift], count, Eigen::InnerStride<>(width));
    return sums;
}

/// High for a lone blink, pop or spike; low for a discharge that fills the window. Hum would pass for such a discharge,
/// so the window is first summed over one period of either mains frequency.
float logKurtosis(std::span<const float> window, Hertz rate)
{
    const auto widthOf = [](double samples, Eigen::Index count) {
        return std::clamp<Eigen::Index>(static_cast<Eigen::Index>(samples), 1, std::max<Eigen::Index>(1, count / 4));
    };
    // Going on at about 250 Hz keeps the cost of a fast recording down.
    const Eigen::Index block = widthOf(rate / 240, std::ssize(window));
    Eigen::ArrayXf values = blockSums(window, block);
    for (const Hertz mains : {50, 60})
        values = movingSums(values, widthOf(rate / static_cast<double>(block) / mains + 0.5, values.size()));
    values = (values - values.mean()).square();
    const float variance = values.mean();
    return variance > 0 ? safeLog((values * (1 / variance)).square().mean()) : 0;
}

void extract(const Periodogram& periodogram, Hertz rate, const TraceWindows& windows, std::span<float> rows)
{
    Eigen::ArrayXf whitened;
    periodogram.forEach(windows, [&](std::size_t window, std::span<const float> power) {
        const std::span<float> row = rows.subspan(window * columnCount, columnCount);
        writePowers(periodogram, rate, power, row);
        row[entropyColumn] = spectralEntropy(power, periodogram.binWidth(), whitened);
        row[logKurtosisColumn] = logKurtosis(windows[window], rate);

        Values recent(&row[firstRecentColumn], firstRecentColumn);
        recent = Values(row.data(), firstRecentColumn);
        std::size_t count = 1;
        for (; count <= std::min<std::size_t>(earlierWindows, window) && windows.usable[window - count]; ++count)
            recent += Values(&rows[(window - count) * columnCount], firstRecentColumn);
        recent /= static_cast<float>(count);
    });
}

QStringList columnNames(const Settings&)
{
    const QStringList present = bandNames("log_power", bands) << "spectral_entropy" << "log_kurtosis";
    QStringList names = present;
    for (const QString& name : present)
        names << "recent_" + name;
    return names + bandNames("log_share", std::span(bands).first(clinicalBandCount));
}

} // namespace

FeatureFamily autoFamily()
{
    return {.key = familyKey,
            .defaults = {{"window", "2"}, {"step", "1"}},
            .names = columnNames,
            .lowestRate = [](const Settings&) { return 2 * bands[clinicalBandCount - 1].high; },
            .makeExtractor = [](const Settings&, Hertz rate, std::size_t length) -> Extractor {
                return std::bind_front(extract, Periodogram(length, rate, Taper::Hann), rate);
            },
            .history = earlierWindows};
}

} // namespace ictoscope
