#include "engine/signal/dsp/spectrum.h"

#include "engine/signal/dsp/sums.h"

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

/// FFTW's complex transforms are two to seven times as fast as its real ones, so an input of even length is taken as
/// complex pairs, and the bins are untangled afterwards.
struct RealFft::Plan {
    explicit Plan(std::size_t inputLength) : length(inputLength), binCount(length / 2 + 1)
    {
        const AlignedFloats in = alignedZeros(length);
        const AlignedFloats out = alignedZeros(2 * binCount);
        auto* const bins = reinterpret_cast<fftwf_complex*>(out.get());
        const int size = static_cast<int>(length);
        for (std::size_t bin = 0; isPaired() && bin < binCount + untangleSlack; ++bin) {
            const double angle = 2 * std::numbers::pi * static_cast<double>(bin) / size;
            cosines.push_back(static_cast<float>(std::cos(angle)));
            sines.push_back(static_cast<float>(std::sin(angle)));
        }
        const std::scoped_lock lock(plannerMutex());
        // A measured plan differs from run to run, and its rounding with it.
        constexpr unsigned flags = FFTW_ESTIMATE | FFTW_PRESERVE_INPUT;
        plan = isPaired()
                   ? fftwf_plan_dft_1d(size / 2, reinterpret_cast<fftwf_complex*>(in.get()), bins, FFTW_FORWARD, flags)
                   : fftwf_plan_dft_r2c_1d(size, in.get(), bins, flags);
    }
    Plan(const Plan&) = delete;
    Plan& operator=(const Plan&) = delete;
    ~Plan()
    {
        const std::scoped_lock lock(plannerMutex());
        fftwf_destroy_plan(plan);
    }

    bool isPaired() const { return length % 2 == 0; }

    std::size_t length;
    std::size_t binCount;
    std::vector<float> cosines;
    std::vector<float> sines;
    fftwf_plan plan = nullptr;
};

RealFft::RealFft(std::size_t length) : m_plan(std::make_shared<Plan>(length)) {}

void RealFft::run(std::size_t count, const Fill& fill, const Use& use, std::size_t mostBins) const
{
    using Complex = std::complex<float>;
    const Plan& plan = *m_plan;
    const std::size_t wanted = std::min(mostBins, plan.binCount);
    const AlignedFloats in = alignedZeros(plan.length);
    const AlignedFloats out = alignedZeros(2 * (plan.binCount + 2 * untangleSlack));
    Complex* const transformed = reinterpret_cast<Complex*>(out.get()) + untangleSlack;
    std::vector<Complex> bins(wanted + untangleSlack);
    for (std::size_t index = 0; index < count; ++index) {
        fill(index, {in.get(), plan.length});
        if (!plan.isPaired()) {
            fftwf_execute_dft_r2c(plan.plan, in.get(), reinterpret_cast<fftwf_complex*>(transformed));
            use(index, {transformed, wanted});
            continue;
        }
        fftwf_execute_dft(plan.plan, reinterpret_cast<fftwf_complex*>(in.get()),
                          reinterpret_cast<fftwf_complex*>(transformed));
        transformed[plan.binCount - 1] = transformed[0];
        untangle({transformed, plan.binCount}, plan.cosines, plan.sines, std::span(bins).first(wanted));
        use(index, std::span(bins).first(wanted));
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

void Periodogram::forEach(const Windows& windows, const std::function<void(std::size_t, std::span<const float>)>& use,
                          std::size_t mostBins) const
{
    std::vector<float> power(std::min(binCount(), mostBins));
    m_fft.run(
        windows.count(),
        [&](std::size_t index, std::span<float> input) { centreAndScale(windows[index], m_taper, input); },
        [&](std::size_t index, std::span<const std::complex<float>> bins) {
            scaledNorms(bins, m_scale, power);
            use(index, power);
        },
        mostBins);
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
    std::size_t needed = 0;
    for (const Band band : bands)
        needed = std::max(needed, bins.emplace_back(binsOf(band)).second);
    forEach(
        windows,
        [&](std::size_t index, std::span<const float> power) {
            float* value = &out[index * bands.size()];
            for (const auto& [first, end] : bins)
                *value++ = sumOf(power.subspan(first, end - first));
        },
        needed);
}

} // namespace ictoscope
