#include "engine/features/generalfamily.h"

#include "engine/features/featurestream.h"
#include "engine/signal/fir.h"

#include <Eigen/Core>

namespace ictoscope {
namespace {

using namespace generalfeatures;
using Values = Eigen::Map<Eigen::ArrayXf>;
using ConstValues = Eigen::Map<const Eigen::ArrayXf>;

/// Keeps ratios finite in a window that has no signal left after filtering, in uV^2.
constexpr float leastPower = 1e-6F;

/// Measures one window after another, of one trace.
class Gauge {
public:
    Gauge(const Periodogram& periodogram, Hertz workingRate, std::size_t length)
        : m_periodogram(periodogram), m_length(static_cast<Eigen::Index>(length)),
          m_halfSecond(std::clamp<Eigen::Index>(std::lround(workingRate / 2), 1, m_length)),
          m_lags(std::clamp<Eigen::Index>(std::lround(workingRate), 2, m_length)),
          m_firstBin(std::max<Eigen::Index>(1, std::lround(bands.front().low / periodogram.binWidth()))),
          m_roughnessReach(std::max<Eigen::Index>(1, std::lround(2 / periodogram.binWidth())))
    {
        const auto end = std::clamp<Eigen::Index>(std::lround(bands.back().high / periodogram.binWidth()),
                                                  m_firstBin + 3, static_cast<Eigen::Index>(periodogram.binCount()));
        m_frequencies =
            Eigen::ArrayXf::LinSpaced(end - m_firstBin, static_cast<float>(m_firstBin), static_cast<float>(end - 1)) *
            static_cast<float>(periodogram.binWidth());
        m_logFrequencies = m_frequencies.log();
        m_spectra.resize(m_frequencies.size(), recentWindows);
        m_slope = Eigen::ArrayXf::Zero(m_length);
        m_padded = Eigen::ArrayXf::Zero(m_length + m_lags - 1);
        m_correlation.resize(m_lags);
    }

    void measureWave(std::span<const float> window, std::span<float> row)
    {
        m_centred = ConstValues(window.data(), m_length);
        m_centred -= m_centred.mean();
        m_slope.tail(m_length - 1) = m_centred.tail(m_length - 1) - m_centred.head(m_length - 1);
        m_slope[0] = m_slope[1];
        const float power = measureShape(m_centred, row[LogKurtosis], row[Skew], row[LogQuietestShare]);
        const float slopePower =
            measureShape(m_slope, row[LogSlopeKurtosis], row[SlopeSkew], row[LogQuietestSlopeShare]);
        const float lineLength = m_slope.abs().mean();
        row[LogDeviation] = std::log(power) / 2;
        row[LogLineLength] = std::log(lineLength + leastPower);
        row[LogMobility] = std::log(slopePower / power) / 2;

        m_padded.head(m_length) = m_slope;
        measureRepetition(row[SlopeRepetition], row[LogSlopePeriod]);
        m_padded.head(m_length) = m_slope.abs() - lineLength;
        measureRepetition(row[BurstRepetition], row[LogBurstPeriod]);
    }

    /// `earlier` counts the recent windows before this one.
    void measureSpectrum(std::span<const float> power, std::size_t earlier, std::span<float> row)
    {
        // Not worked on within the row: Eigen's rounding depends on an array's alignment, and so would on the span.
        Eigen::Array<float, bands.size(), 1> shares;
        for (Eigen::Index band = 0; band < shares.size(); ++band)
            shares[band] = m_periodogram.powerIn(power, bands[band]) + leastPower;
        shares = (shares / shares.sum() + 1e-4F).log();
        std::ranges::copy(shares, &row[FirstLogShare]);

        m_spectrum = (ConstValues(&power[m_firstBin], m_frequencies.size()) + leastPower * 1e-3F) * m_frequencies;
        m_spectrum /= m_spectrum.sum();
        row[Entropy] = -(m_spectrum * m_spectrum.log()).sum();
        measurePeak(row[LogPeakFrequency], row[LogPeakShare]);
        row[LogCentreFrequency] = (m_spectrum * m_logFrequencies).sum();

        m_newest = (m_newest + 1) % recentWindows;
        m_spectra.col(static_cast<Eigen::Index>(m_newest)) = m_spectrum;
        for (std::size_t back = 1; back <= earlier; ++back)
            m_spectrum += m_spectra.col(static_cast<Eigen::Index>((m_newest + recentWindows - back) % recentWindows));
        m_spectrum /= static_cast<float>(earlier + 1);
        m_logSpectrum = (m_spectrum + 1e-5F).log();
        row[LastingEntropy] = -(m_spectrum * m_logSpectrum).sum();
        measurePeak(row[LogLastingPeakFrequency], row[LogLastingPeakShare]);
        measureRoughness(row[LastingRoughness], row[LastingProminence]);
    }

private:
    /// Returns the mean square.
    float measureShape(const Eigen::ArrayXf& values, float& logKurtosis, float& skew, float& logQuietestShare)
    {
        m_squares = values.square();
        const float power = m_squares.mean() + leastPower;
        m_squares /= power;
        logKurtosis = std::log(m_squares.square().mean() + leastPower);
        skew = std::abs((m_squares * values).mean()) / std::sqrt(power);
        float quietest = 1;
        for (Eigen::Index start = 0; start + m_halfSecond <= m_length; start += m_halfSecond)
            quietest = std::min(quietest, m_squares.segment(start, m_halfSecond).mean());
        logQuietestShare = std::log(quietest + 1e-3F) / 2;
        return power;
    }

    /// The height and the lag, in samples, of the autocorrelation's best peak after its first zero.
    void measureRepetition(float& height, float& logPeriod)
    {
        const std::span<const float> padded(m_padded.data(), m_padded.size());
        correlate(padded, padded.first(m_length), m_correlation);
        const auto zero = std::ranges::find_if(m_correlation, [](float value) { return value < 0; });
        const auto peak = std::max_element(zero, m_correlation.end());
        height = peak == m_correlation.end() ? 0 : std::max(0.0F, *peak / (m_correlation[0] + leastPower));
        logPeriod = std::log(static_cast<float>(peak - m_correlation.begin() + 1));
    }

    /// Of the three neighbouring bins that hold most.
    void measurePeak(float& logFrequency, float& logShare) const
    {
        const Eigen::Index count = m_spectrum.size() - 2;
        Eigen::Index place = 0;
        logShare =
            std::log((m_spectrum.head(count) + m_spectrum.segment(1, count) + m_spectrum.tail(count)).maxCoeff(&place));
        logFrequency = m_logFrequencies[place + 1];
    }

    /// How far the log spectrum lies from its own running mean: on the whole, and at its sharpest peak.
    void measureRoughness(float& roughness, float& prominence) const
    {
        const Eigen::Index count = m_logSpectrum.size();
        const auto at = [&](Eigen::Index bin) { return m_logSpectrum[std::clamp<Eigen::Index>(bin, 0, count - 1)]; };
        const float perBin = 1 / static_cast<float>(2 * m_roughnessReach + 1);
        float around = 0;
        for (Eigen::Index bin = -m_roughnessReach; bin <= m_roughnessReach; ++bin)
            around += at(bin);
        float squares = 0;
        prominence = 0;
        for (Eigen::Index bin = 0; bin < count; ++bin) {
            const float excess = m_logSpectrum[bin] - around * perBin;
            squares += excess * excess;
            prominence = std::max(prominence, excess);
            around += at(bin + m_roughnessReach + 1) - at(bin - m_roughnessReach);
        }
        roughness = std::sqrt(squares / static_cast<float>(count));
    }

    const Periodogram& m_periodogram;
    Eigen::Index m_length;
    Eigen::Index m_halfSecond;
    Eigen::Index m_lags;
    Eigen::Index m_firstBin;
    Eigen::Index m_roughnessReach;
    Eigen::ArrayXf m_frequencies;
    Eigen::ArrayXf m_logFrequencies;
    Eigen::ArrayXXf m_spectra; ///< Of the recent windows, as a ring.
    std::size_t m_newest = 0;
    Eigen::ArrayXf m_centred;
    Eigen::ArrayXf m_slope;
    Eigen::ArrayXf m_squares;
    Eigen::ArrayXf m_padded;
    Eigen::ArrayXf m_spectrum;
    Eigen::ArrayXf m_logSpectrum;
    std::vector<float> m_correlation;
};

void extract(const Periodogram& periodogram, Hertz workingRate, const TraceWindows& windows, std::span<float> rows)
{
    Gauge gauge(periodogram, workingRate, windows.length);
    periodogram.forEach(windows, [&](std::size_t window, std::span<const float> power) {
        std::size_t earlier = 0;
        while (earlier < std::min(recentWindows - 1, window) && windows.usable[window - earlier - 1] != 0)
            ++earlier;
        const std::span<float> row = rows.subspan(window * columnCount, columnCount);
        gauge.measureWave(windows[window], row);
        gauge.measureSpectrum(power, earlier, row);

        Values recent(&row[firstRecentColumn], WindowColumnCount);
        recent = Values(row.data(), WindowColumnCount);
        for (std::size_t back = 1; back <= earlier; ++back)
            recent += Values(&rows[(window - back) * columnCount], WindowColumnCount);
        recent /= static_cast<float>(earlier + 1);
        std::ranges::fill(row.subspan(firstContrastColumn), 0.0F);
    });
}

void contrastTraces(FeatureBlock& block)
{
    constexpr std::size_t fewestTraces = 4;
    std::vector<float*> rows;
    std::vector<float> values;
    for (std::size_t window = 0; window < block.windowStarts.size(); ++window) {
        rows.clear();
        for (std::size_t trace = 0; trace < block.traceCount; ++trace)
            if (block.isUsable(window, trace))
                rows.push_back(&block.values[(window * block.traceCount + trace) * columnCount]);
        for (std::size_t place = 0; place < contrasted.size() && rows.size() >= fewestTraces; ++place) {
            const std::size_t column = firstRecentColumn + contrasted[place];
            values.clear();
            for (const float* row : rows)
                values.push_back(row[column]);
            const auto middle = values.begin() + std::ssize(values) / 2;
            std::ranges::nth_element(values, middle);
            const float median =
                values.size() % 2 == 1 ? *middle : (*std::max_element(values.begin(), middle) + *middle) / 2;
            for (float* row : rows)
                row[firstContrastColumn + place] = row[column] - median;
        }
    }
}

QStringList columnNames(const Settings&)
{
    const QStringList own = QString("log_deviation log_line_length log_mobility log_kurtosis log_slope_kurtosis skew "
                                    "slope_skew log_quietest_share log_quietest_slope_share slope_repetition "
                                    "log_slope_period burst_repetition log_burst_period entropy log_peak_frequency "
                                    "log_peak_share log_centre_frequency lasting_entropy log_lasting_peak_frequency "
                                    "log_lasting_peak_share lasting_roughness lasting_prominence")
                                .split(' ') +
                            bandNames("log_share", bands);
    QStringList names = own;
    for (const QString& name : own)
        names << "recent_" + name;
    for (const Column column : contrasted)
        names << "contrast_" + own[static_cast<qsizetype>(column)];
    return names;
}

} // namespace

FeatureFamily generalFamily()
{
    return {.key = familyKey,
            .defaults = {{"rate", QString::number(rate)},
                         {"filter", "band-pass"},
                         {"filter-low", "1"},
                         {"filter-high", "27"},
                         {"filter-order", "3"},
                         {"window", "2"},
                         {"step", "1"}},
            .names = columnNames,
            .lowestRate = [](const Settings&) { return rate; },
            .makeExtractor = [](const Settings&, Hertz workingRate, std::size_t length) -> Extractor {
                return std::bind_front(extract, Periodogram(length, workingRate, Taper::Hann), workingRate);
            },
            // The recent means are of columns that themselves look back.
            .history = 2 * (recentWindows - 1),
            .relateTraces = contrastTraces,
            .resampling = Resampling::Delayed};
}

} // namespace ictoscope
