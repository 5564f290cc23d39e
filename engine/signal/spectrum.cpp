#include "engine/signal/spectrum.h"

#include "engine/signal/sums.h"

#include <fftw3.h>

#include <cmath>
#include <mutex>
#include <numbers>

namespace ictoscope {
namespace {

/// FFTW's planner is one for the process, and not thread-safe.
std::mutex& plannerMutex()
{
    static std::mutex mutex;
    return mutex;
}

using AlignedFloats = std::unique_ptr<float, decltype(&fftwf_free)>;

AlignedFloats alignedZeros(std::size_t count)
{
    AlignedFloats values(fftwf_alloc_real(count), &fftwf_free);
    if (!values)
        throw std::bad_alloc();
    std::fill_n(values.get(), count, 0.0F);
    return values;
}

} // namespace

struct RealFft::Plan {
    explicit Plan(std::size_t inputLength)
        : length(inputLength), stride((length + 2 + 15) / 16 * 16), batch(length <= 1024 ? 4 : 1)
    {
        const AlignedFloats in = alignedZeros(stride * batch);
        const AlignedFloats out = alignedZeros(stride * batch);
        const int size = static_cast<int>(length);
        const int distance = static_cast<int>(stride);
        const std::scoped_lock lock(plannerMutex());
        // A measured plan differs from run to run, and its rounding with it.
        plan = fftwf_plan_many_dft_r2c(1, &size, static_cast<int>(batch), in.get(), nullptr, 1, distance,
                                       reinterpret_cast<fftwf_complex*>(out.get()), nullptr, 1, distance / 2,
                                       FFTW_ESTIMATE | FFTW_PRESERVE_INPUT);
    }
    Plan(const Plan&) = delete;
    Plan& operator=(const Plan&) = delete;
    ~Plan()
    {
        const std::scoped_lock lock(plannerMutex());
        fftwf_destroy_plan(plan);
    }

    std::size_t length;
    std::size_t stride; ///< In floats, of input and output; it keeps every row aligned.
    std::size_t batch;
    fftwf_plan plan = nullptr;
};

RealFft::RealFft(std::size_t length) : m_plan(std::make_shared<Plan>(length)) {}

void RealFft::run(std::size_t count, const Fill& fill, const Use& use) const
{
    const Plan& plan = *m_plan;
    const AlignedFloats in = alignedZeros(plan.stride * plan.batch);
    const AlignedFloats out = alignedZeros(plan.stride * plan.batch);
    for (std::size_t first = 0; first < count; first += plan.batch) {
        const std::size_t rows = std::min(plan.batch, count - first);
        for (std::size_t row = 0; row < rows; ++row)
            fill(first + row, {in.get() + row * plan.stride, plan.length});
        fftwf_execute_dft_r2c(plan.plan, in.get(), reinterpret_cast<fftwf_complex*>(out.get()));
        for (std::size_t row = 0; row < rows; ++row)
            use(first + row,
                {reinterpret_cast<const std::complex<float>*>(out.get() + row * plan.stride), plan.length / 2 + 1});
    }
}

std::vector<Band> bandsBetween(const std::vector<Hertz>& edges)
{
    std::vector<Band> bands;
    for (std::size_t i = 1; i < edges.size(); ++i)
        bands.push_back({edges[i - 1], edges[i]});
    return bands;
}

Periodogram::Periodogram(std::size_t windowLength, Hertz rate, Taper taper, std::size_t fftLength)
    : m_fft(std::max(windowLength, fftLength)), m_rate(rate), m_taper(windowLength, 1.0F)
{
    const std::size_t length = std::max(windowLength, fftLength);
    m_binWidth = rate / static_cast<double>(length);
    double energy = 0;
    for (std::size_t i = 0; i < windowLength; ++i) {
        const double turn = static_cast<double>(i) / static_cast<double>(windowLength);
        if (taper == Taper::Hann)
            m_taper[i] = static_cast<float>(0.5 - 0.5 * std::cos(2 * std::numbers::pi * turn));
        energy += m_taper[i] * m_taper[i];
    }
    m_scale.assign(length / 2 + 1, static_cast<float>(2 / (energy * static_cast<double>(length))));
    m_scale.front() /= 2;
    if (length % 2 == 0)
        m_scale.back() /= 2;
}

void Periodogram::forEach(const Windows& windows,
                          const std::function<void(std::size_t, std::span<const float>)>& use) const
{
    std::vector<float> power(binCount());
    m_fft.run(
        windows.count(),
        [&](std::size_t index, std::span<float> input) { centreAndScale(windows[index], m_taper, input); },
        [&](std::size_t index, std::span<const std::complex<float>> bins) {
            scaledNorms(bins, m_scale, power);
            use(index, power);
        });
}

std::pair<std::size_t, std::size_t> Periodogram::binsOf(Band band) const
{
    const auto binFrom = [&](Hertz frequency) {
        const double bin = std::ceil(frequency / m_binWidth - 1e-9);
        return static_cast<std::size_t>(std::clamp(bin, 0.0, static_cast<double>(binCount())));
    };
    const std::size_t first = binFrom(band.low);
    return {first, band.high >= m_rate / 2 ? binCount() : std::max(first, binFrom(band.high))};
}

float Periodogram::powerIn(std::span<const float> power, Band band) const
{
    const auto [first, end] = binsOf(band);
    return sumOf(power.subspan(first, end - first));
}

void Periodogram::bandPowers(const Windows& windows, std::span<const Band> bands, std::span<float> out) const
{
    std::vector<std::pair<std::size_t, std::size_t>> bins;
    for (const Band band : bands)
        bins.push_back(binsOf(band));
    forEach(windows, [&](std::size_t index, std::span<const float> power) {
        float* value = &out[index * bands.size()];
        for (const auto& [first, end] : bins)
            *value++ = sumOf(power.subspan(first, end - first));
    });
}

} // namespace ictoscope
