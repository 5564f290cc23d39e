#include "engine/features/autofamily.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/features/autokernel.cpp"
#include <hwy/foreach_target.h>

#include "engine/features/windowlanes.h"

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {
namespace {

using namespace autofeatures;
using Series = LaneSeries::View;

/// Each band is raised by this share of the clinical range's power. Below it lies only what the recorder's filter and
/// rounding left, which differs from file to file and says nothing of the patient.
constexpr float clinicalFloor = 1e-6F;
constexpr float gammaFloor = 1e-3F;

/// As safeLog().
HWY_NOINLINE Vector safeLogOf(Vector value)
{
    return logOf(hn::IfThenElse(value < inAllLanes(1e-12F), inAllLanes(1e-12F), value));
}

/// Replaces the first values by the sums of each `width` in turn, less a constant. Returns how many.
HWY_INLINE std::size_t takeBlockSums(Series values, std::size_t count, std::size_t width)
{
    const Vector origin = values[0];
    for (std::size_t block = 0; width > 1 && block < count / width; ++block)
        values.set(block, sumOver(block * width, (block + 1) * width,
                                  [=](std::size_t i) HWY_ATTR { return values[i] - origin; }));
    return count / width;
}

/// Replaces the first values by the sums of `width` values from each on, less a constant. Returns how many.
HWY_INLINE std::size_t takeMovingSums(Series values, std::size_t count, std::size_t width)
{
    Vector sum = inAllLanes(0);
    for (std::size_t first = 0; first + width < count; ++first) {
        const Vector change = values[first + width] - values[first];
        values.set(first, sum);
        sum = sum + change;
    }
    values.set(count - width, sum);
    return count - width + 1;
}

/// Measures the windows of one trace.
class AutoGauge {
public:
    AutoGauge(const Periodogram& periodogram, Hertz rate, const TraceWindows& windows)
        : m_rate(rate), m_length(windows.length), m_table(columnCount, windows, earlierWindows)
    {
        const auto binAt = [&](Hertz frequency) -> std::size_t {
            return std::lround(frequency / periodogram.binWidth());
        };
        m_firstBin = std::min(std::max<std::size_t>(1, binAt(1)), periodogram.binCount() - 1);
        m_endBin = std::clamp(binAt(32), m_firstBin + 1, periodogram.binCount());
        // Of a band that reaches past half the rate, only the slope of the recorder's filter is left.
        for (std::size_t band = 0; band < bands.size(); ++band)
            if (2 * bands[band].high <= rate + 1e-6)
                m_bandBins[band] = periodogram.binsOf(bands[band]);
    }

    std::size_t binsNeeded() const { return std::max(m_endBin, std::ranges::max(m_bandBins | std::views::values)); }

    void measure(std::size_t first, Series samples, Series power)
    {
        measureBands(first, power);
        m_table.set(entropyColumn, first, spectralEntropy(power));
        m_table.set(logKurtosisColumn, first, logKurtosis(samples));
    }

    void writeRows(std::span<float> rows)
    {
        m_table.appendRecentMeans(firstRecentColumn);
        m_table.writeRows(rows);
    }

private:
    void measureBands(std::size_t first, Series power)
    {
        Vector powers[bands.size()];
        Vector total = inAllLanes(0);
        for (std::size_t band = 0; band < bands.size(); ++band) {
            powers[band] = sumBetween(power, m_bandBins[band]);
            if (band < clinicalBandCount)
                total = total + powers[band];
        }
        const Vector logTotal = safeLogOf(total);
        for (std::size_t band = 0; band < bands.size(); ++band) {
            const bool isClinical = band < clinicalBandCount;
            const Vector level = safeLogOf(powers[band] + total * inAllLanes(isClinical ? clinicalFloor : gammaFloor));
            m_table.set(band, first, level);
            if (isClinical)
                m_table.set(firstShareColumn + band, first, level - logTotal);
        }
    }

    /// Of the spectrum from 1 to 32 Hz, multiplied by frequency so that ordinary 1/f background comes out flat. A
    /// rhythm gathers the spectrum into peaks and so lowers it.
    Vector spectralEntropy(Series power) const
    {
        for (std::size_t bin = m_firstBin; bin < m_endBin; ++bin)
            power.set(bin, hn::MulAdd(power[bin], inAllLanes(static_cast<float>(bin)), inAllLanes(1e-12F)));
        const Vector scale = inAllLanes(1) / sumBetween(power, {m_firstBin, m_endBin});
        Vector entropy = inAllLanes(0);
        for (std::size_t bin = m_firstBin; bin < m_endBin; ++bin) {
            const Vector share = power[bin] * scale;
            entropy = hn::NegMulAdd(share, logOf(share + inAllLanes(1e-30F)), entropy);
        }
        return entropy;
    }

    /// High for a lone blink, pop or spike; low for a discharge that fills the window. Hum would pass for such a
    /// discharge, so the window is first summed over one period of either mains frequency.
    Vector logKurtosis(Series values) const
    {
        const auto widthOf = [](double samples, std::size_t count) {
            return std::clamp<std::size_t>(static_cast<std::size_t>(samples), 1, std::max<std::size_t>(1, count / 4));
        };
        // Going on at about 250 Hz keeps the cost of a fast recording down.
        const std::size_t block = widthOf(m_rate / 240, m_length);
        std::size_t count = takeBlockSums(values, m_length, block);
        for (const Hertz mains : {50, 60})
            count = takeMovingSums(values, count, widthOf(m_rate / static_cast<double>(block) / mains + 0.5, count));
        const Vector size = inAllLanes(static_cast<float>(count));
        const Vector mean = sumBetween(values, {0, count}) / size;
        const Vector squares =
            sumOver(0, count, [=](std::size_t i) HWY_ATTR { return (values[i] - mean) * (values[i] - mean); });
        const Vector scale = size / squares;
        const Vector fourths = sumOver(0, count, [=](std::size_t i) HWY_ATTR {
            const Vector share = (values[i] - mean) * (values[i] - mean) * scale;
            return share * share;
        });
        return hn::IfThenElseZero(squares > inAllLanes(0), safeLogOf(fourths / size));
    }

    Hertz m_rate;
    std::size_t m_length;
    std::size_t m_firstBin = 0; ///< Of the entropy.
    std::size_t m_endBin = 0;
    std::array<std::pair<std::size_t, std::size_t>, bands.size()> m_bandBins{};
    WindowTable m_table;
};

} // namespace

void measureAutoRows(const Periodogram& periodogram, Hertz rate, const TraceWindows& windows, std::span<float> rows)
{
    AutoGauge gauge(periodogram, rate, windows);
    measureInLanes(periodogram, windows, gauge.binsNeeded(), gauge);
    gauge.writeRows(rows);
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ictoscope {

HWY_EXPORT(measureAutoRows);

void extractAutoRows(const Periodogram& periodogram, Hertz rate, const TraceWindows& windows, std::span<float> rows)
{
    HWY_DYNAMIC_DISPATCH(measureAutoRows)(periodogram, rate, windows, rows);
}

} // namespace ictoscope
#endif
