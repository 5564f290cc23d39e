#include "engine/features/preprocessing.h"

#include "engine/signal/dsp/fir.h"

#include <numeric>

namespace ictoscope {
namespace {

constexpr double stopBandDecibels = 40;

int tapCount(const Settings& settings)
{
    return settings.integer("filter-taps") | 1;
}

} // namespace

Hertz workingRate(const Settings& settings, Hertz recordedRate)
{
    return settings.number("rate") > 0 ? settings.number("rate") : recordedRate;
}

bool filterFits(const Settings& settings, Hertz rate)
{
    const Hertz high = settings.number("filter-high");
    if (settings.text("filter") == "low-pass")
        return equirippleStopEdge(tapCount(settings), high, rate) < rate / 2;
    if (const Hertz width = equirippleStopEdge(tapCount(settings), 0, rate); settings.text("filter") == "cut-off")
        return high > width && high + width < rate / 2;
    return settings.text("filter") == "none" || high < rate / 2;
}

Preprocessing::Preprocessing(const Settings& settings, Hertz recordedRate, Resampling resampling)
    : m_rate(workingRate(settings, recordedRate))
{
    if (std::abs(m_rate - recordedRate) > 1e-12 * m_rate)
        m_resampler.emplace(recordedRate, m_rate);
    if (m_resampler && resampling == Resampling::Delayed)
        m_delaySamples =
            std::llround(std::ceil(static_cast<double>(m_resampler->inputFor({0, 1}).end) * m_rate / recordedRate));
    const Hertz high = settings.number("filter-high");
    if (settings.text("filter") == "low-pass")
        m_lowPass = equirippleLowPass(tapCount(settings), high, m_rate);
    if (settings.text("filter") == "cut-off")
        m_lowPass = equirippleLowPass(tapCount(settings), equiripplePassEdge(tapCount(settings), high, m_rate), m_rate);
    if (settings.text("filter") == "band-pass")
        m_bandPass = chebyshev2BandPass(settings.integer("filter-order"), stopBandDecibels,
                                        settings.number("filter-low"), high, m_rate);
}

std::int64_t Preprocessing::warmUp() const
{
    constexpr Seconds longest = 300;
    return std::min<std::int64_t>(settlingSamples(m_bandPass, 1e-7), std::llround(longest * m_rate));
}

SampleRange Preprocessing::beforeLowPass(SampleRange output) const
{
    return {output.first - std::max<std::int64_t>(0, std::ssize(m_lowPass) - 1) - m_delaySamples,
            output.end - m_delaySamples};
}

SampleRange Preprocessing::inputFor(SampleRange output) const
{
    return m_resampler ? m_resampler->inputFor(beforeLowPass(output)) : beforeLowPass(output);
}

std::vector<float> Preprocessing::firstStage(std::span<const float> in, SampleRange output) const
{
    std::vector<float> resampled;
    if (m_resampler) {
        resampled.resize(beforeLowPass(output).size());
        m_resampler->apply(in, beforeLowPass(output), resampled);
        if (m_lowPass.empty())
            return resampled;
        in = resampled;
    }
    if (m_lowPass.empty())
        return {in.begin(), in.begin() + (output.end - output.first)};
    std::vector<float> filtered(output.size());
    correlate(in, m_lowPass, filtered);
    return filtered;
}

void Preprocessing::secondStage(std::span<std::vector<float>> outputs) const
{
    CausalFilter(m_bandPass, outputs.size()).apply(outputs);
}

void zScore(std::span<float> samples)
{
    const auto count = static_cast<double>(samples.size());
    const double mean = std::accumulate(samples.begin(), samples.end(), 0.0) / count;
    double squares = 0;
    for (const float sample : samples)
        squares += (sample - mean) * (sample - mean);
    const double scale = squares > 0 ? std::sqrt((count - 1) / squares) : 0;
    for (float& sample : samples)
        sample = static_cast<float>((sample - mean) * scale);
}

} // namespace ictoscope
