#include "engine/features/generalfamily.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/features/generalkernel.cpp"
#include <hwy/foreach_target.h>

#include "engine/features/windowlanes.h"

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {
namespace {

using namespace generalfeatures;
using Series = LaneSeries::View;

/// Keeps ratios finite in a window that has no signal left after filtering, in uV^2.
constexpr float leastPower = 1e-6F;
/// The autocorrelation is summed at this many lags at once.
constexpr std::size_t lagBlock = 8;

std::size_t roundedWithin(double value, std::size_t least, std::size_t most)
{
    return std::min(std::max<std::size_t>(std::lround(value), least), most);
}

/// Measures the windows of one trace.
class GeneralGauge {
public:
    GeneralGauge(const Periodogram& periodogram, Hertz workingRate, const TraceWindows& windows)
        : m_length(windows.length), m_halfSecond(roundedWithin(workingRate / 2, 1, m_length)),
          m_lags(roundedWithin(workingRate, 2, m_length)),
          m_firstBin(roundedWithin(bands.front().low / periodogram.binWidth(), 1, periodogram.binCount() - 3)),
          m_binCount(roundedWithin(bands.back().high / periodogram.binWidth(), m_firstBin + 3, periodogram.binCount()) -
                     m_firstBin),
          m_roughnessReach(std::max(1L, std::lround(2 / periodogram.binWidth()))),
          m_table(columnCount, windows, recentWindows - 1), m_spectra(m_binCount, windows, recentWindows - 1),
          m_slope(m_length + lagBlock + 1), m_correlation(m_lags + lagBlock), m_logSpectrum(m_binCount)
    {
        for (std::size_t bin = m_firstBin; bin < m_firstBin + m_binCount; ++bin) {
            m_frequencies.push_back(static_cast<float>(static_cast<double>(bin) * periodogram.binWidth()));
            m_logFrequencies.push_back(std::log(m_frequencies.back()));
        }
        for (const Band band : bands)
            m_bandBins.push_back(periodogram.binsOf(band));
    }

    std::size_t binsNeeded() const { return std::max(m_firstBin + m_binCount, m_bandBins.back().second); }

    void measure(std::size_t first, Series samples, Series power)
    {
        m_first = first;
        measureWave(samples);
        measureShares(power);
        const Series spectrum{power.values + m_firstBin * laneCount};
        measureSpectrum(spectrum);
        measureLasting(spectrum);
    }

    void writeRows(std::span<float> rows)
    {
        m_table.appendRecentMeans(WindowColumnCount);
        m_table.writeRows(rows);
    }

private:
    HWY_INLINE void set(std::size_t column, Vector values) { m_table.set(column, m_first, values); }
    HWY_INLINE Vector meanOf(Vector sum) const { return sum / inAllLanes(static_cast<float>(m_length)); }
    /// One copy of the logarithm serves all that are taken once a window.
    HWY_NOINLINE void setLog(std::size_t column, Vector values, float factor = 1)
    {
        set(column, logOf(values) * inAllLanes(factor));
    }

    void measureWave(Series samples)
    {
        const Series slope = m_slope.view();
        const std::size_t length = m_length;
        const Vector mean = meanOf(sumBetween(samples, {0, length}));
        Vector before = samples[0] - (samples[1] - samples[0]);
        Vector path = inAllLanes(0);
        for (std::size_t i = 0; i < length; ++i) {
            const Vector sample = samples[i];
            samples.set(i, sample - mean);
            slope.set(i, sample - before);
            path = path + hn::Abs(sample - before);
            before = sample;
        }
        const Vector power = measureShape(samples, LogKurtosis, Skew, LogQuietestShare);
        const Vector slopePower = measureShape(slope, LogSlopeKurtosis, SlopeSkew, LogQuietestSlopeShare);
        const Vector lineLength = meanOf(path);
        setLog(LogDeviation, power, 0.5F);
        setLog(LogLineLength, lineLength + inAllLanes(leastPower));
        setLog(LogMobility, slopePower / power, 0.5F);

        measureRepetition(slope, SlopeRepetition, LogSlopePeriod);
        for (std::size_t i = 0; i < length; ++i)
            slope.set(i, hn::Abs(slope[i]) - lineLength);
        measureRepetition(slope, BurstRepetition, LogBurstPeriod);
    }

    /// Returns the mean square.
    Vector measureShape(Series values, Column logKurtosis, Column skew, Column logQuietestShare)
    {
        Vector squares = inAllLanes(0);
        Vector cubes = squares;
        Vector fourths = squares;
        Vector quietest = inAllLanes(INFINITY);
        for (std::size_t start = 0; start < m_length; start += m_halfSecond) {
            Vector part = inAllLanes(0);
            for (std::size_t i = start; i < std::min(m_length, start + m_halfSecond); ++i) {
                const Vector square = values[i] * values[i];
                part = part + square;
                cubes = hn::MulAdd(square, values[i], cubes);
                fourths = hn::MulAdd(square, square, fourths);
            }
            squares = squares + part;
            if (start + m_halfSecond <= m_length)
                quietest = hn::Min(quietest, part);
        }
        const Vector power = meanOf(squares) + inAllLanes(leastPower);
        setLog(logKurtosis, meanOf(fourths) / (power * power) + inAllLanes(leastPower));
        set(skew, hn::Abs(meanOf(cubes)) / (power * hn::Sqrt(power)));
        const Vector share = quietest / (power * inAllLanes(static_cast<float>(m_halfSecond)));
        setLog(logQuietestShare, hn::Min(share, inAllLanes(1)) + inAllLanes(1e-3F), 0.5F);
        return power;
    }

    /// `values` are followed by zeros.
    void autocorrelate(Series values, Series correlation) const
    {
        for (std::size_t lag = 0; lag < m_lags; lag += lagBlock) {
            Vector sums[lagBlock];
            HWY_UNROLL(8)
            for (Vector& sum : sums)
                sum = inAllLanes(0);
            // Two samples at a time share their loads.
            for (std::size_t i = 0; i + lag < m_length; i += 2) {
                const Vector even = values[i];
                const Vector odd = values[i + 1];
                Vector later = values[i + lag];
                HWY_UNROLL(8)
                for (std::size_t k = 0; k < lagBlock; ++k) {
                    sums[k] = hn::MulAdd(even, later, sums[k]);
                    later = values[i + lag + k + 1];
                    sums[k] = hn::MulAdd(odd, later, sums[k]);
                }
            }
            HWY_UNROLL(8)
            for (std::size_t k = 0; k < lagBlock; ++k)
                correlation.set(lag + k, sums[k]);
        }
    }

    /// The height and the lag, in samples, of the autocorrelation's best peak after its first zero.
    void measureRepetition(Series values, Column height, Column logPeriod)
    {
        const Series correlation = m_correlation.view();
        autocorrelate(values, correlation);
        auto isPastZero = correlation[0] < inAllLanes(0);
        Vector peak = inAllLanes(-INFINITY);
        Vector period = inAllLanes(static_cast<float>(m_lags + 1));
        Vector place = inAllLanes(1);
        for (std::size_t lag = 0; lag < m_lags; ++lag, place = place + inAllLanes(1)) {
            isPastZero = hn::Or(isPastZero, correlation[lag] < inAllLanes(0));
            const Vector rival = hn::IfThenElse(isPastZero, correlation[lag], inAllLanes(-INFINITY));
            period = hn::IfThenElse(rival > peak, place, period);
            peak = hn::Max(peak, rival);
        }
        set(height, hn::Max(peak, inAllLanes(0)) / (correlation[0] + inAllLanes(leastPower)));
        setLog(logPeriod, period);
    }

    void measureShares(Series power)
    {
        Vector powers[bands.size()];
        Vector total = inAllLanes(0);
        for (std::size_t band = 0; band < bands.size(); ++band) {
            powers[band] = sumBetween(power, m_bandBins[band]) + inAllLanes(leastPower);
            total = total + powers[band];
        }
        for (std::size_t band = 0; band < bands.size(); ++band)
            setLog(FirstLogShare + band, powers[band] / total + inAllLanes(1e-4F));
    }

    void measureSpectrum(Series spectrum)
    {
        for (std::size_t bin = 0; bin < m_binCount; ++bin)
            spectrum.set(bin, (spectrum[bin] + inAllLanes(leastPower * 1e-3F)) * inAllLanes(m_frequencies[bin]));
        const Vector scale = inAllLanes(1) / sumBetween(spectrum, {0, m_binCount});
        Vector entropy = inAllLanes(0);
        Vector centre = entropy;
        for (std::size_t bin = 0; bin < m_binCount; ++bin) {
            const Vector share = spectrum[bin] * scale;
            spectrum.set(bin, share);
            m_spectra.set(bin, m_first, share);
            entropy = hn::NegMulAdd(share, logOf(share), entropy);
            centre = hn::MulAdd(share, inAllLanes(m_logFrequencies[bin]), centre);
        }
        set(Entropy, entropy);
        set(LogCentreFrequency, centre);
        measurePeak(spectrum, LogPeakFrequency, LogPeakShare);
    }

    void measureLasting(Series spectrum)
    {
        const Series logSpectrum = m_logSpectrum.view();
        Vector entropy = inAllLanes(0);
        for (std::size_t bin = 0; bin < m_binCount; ++bin)
            spectrum.set(bin, m_spectra.recentMean(bin, m_first));
        for (std::size_t bin = 0; bin < m_binCount; ++bin) {
            logSpectrum.set(bin, logOf(spectrum[bin] + inAllLanes(1e-5F)));
            entropy = hn::NegMulAdd(spectrum[bin], logSpectrum[bin], entropy);
        }
        set(LastingEntropy, entropy);
        measurePeak(spectrum, LogLastingPeakFrequency, LogLastingPeakShare);
        measureRoughness(logSpectrum);
    }

    /// Of the three neighbouring bins that hold most.
    void measurePeak(Series spectrum, Column logFrequency, Column logShare)
    {
        Vector most = inAllLanes(0);
        Vector place = most;
        for (std::size_t bin = 1; bin + 1 < m_binCount; ++bin) {
            const Vector share = spectrum[bin - 1] + spectrum[bin] + spectrum[bin + 1];
            place = hn::IfThenElse(share > most, inAllLanes(m_logFrequencies[bin]), place);
            most = hn::Max(most, share);
        }
        set(logFrequency, place);
        setLog(logShare, most);
    }

    /// How far the log spectrum lies from its own running mean: on the whole, and at its sharpest peak.
    void measureRoughness(Series logSpectrum)
    {
        const auto count = static_cast<long>(m_binCount);
        const auto within = [count](long bin) { return std::clamp(bin, 0L, count - 1); };
        const Vector perBin = inAllLanes(1 / static_cast<float>(2 * m_roughnessReach + 1));
        Vector around = inAllLanes(0);
        Vector squares = around;
        Vector prominence = around;
        for (long bin = -m_roughnessReach; bin <= m_roughnessReach; ++bin)
            around = around + logSpectrum[within(bin)];
        for (long bin = 0; bin < count; ++bin) {
            const Vector excess = logSpectrum[bin] - around * perBin;
            squares = hn::MulAdd(excess, excess, squares);
            prominence = hn::Max(prominence, excess);
            around = around +
                     (logSpectrum[within(bin + m_roughnessReach + 1)] - logSpectrum[within(bin - m_roughnessReach)]);
        }
        set(LastingRoughness, hn::Sqrt(squares / inAllLanes(static_cast<float>(count))));
        set(LastingProminence, prominence);
    }

    std::size_t m_length;
    std::size_t m_halfSecond;
    std::size_t m_lags;
    std::size_t m_firstBin;
    std::size_t m_binCount; ///< From m_firstBin on.
    long m_roughnessReach;
    std::vector<float> m_frequencies;
    std::vector<float> m_logFrequencies;
    std::vector<std::pair<std::size_t, std::size_t>> m_bandBins;
    WindowTable m_table;
    WindowTable m_spectra;
    LaneSeries m_slope;
    LaneSeries m_correlation;
    LaneSeries m_logSpectrum;
    std::size_t m_first = 0; ///< The window in the first lane.
};

} // namespace

void measureGeneralRows(const Periodogram& periodogram, Hertz workingRate, const TraceWindows& windows,
                        std::span<float> rows)
{
    GeneralGauge gauge(periodogram, workingRate, windows);
    measureInLanes(periodogram, windows, gauge.binsNeeded(), gauge);
    gauge.writeRows(rows);
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ictoscope {

HWY_EXPORT(measureGeneralRows);

void extractGeneralRows(const Periodogram& periodogram, Hertz workingRate, const TraceWindows& windows,
                        std::span<float> rows)
{
    HWY_DYNAMIC_DISPATCH(measureGeneralRows)(periodogram, workingRate, windows, rows);
}

} // namespace ictoscope
#endif
