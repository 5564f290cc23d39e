#include "engine/signal/dsp/wavelet.h"

#include "engine/signal/dsp/fir.h"

#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

namespace ictoscope {
namespace {

using Complex = std::complex<double>;

/// Durand and Kerner's iteration; the coefficients start with the constant.
std::vector<Complex> rootsOf(const std::vector<double>& coefficients)
{
    std::vector<Complex> roots(coefficients.size() - 1);
    for (std::size_t i = 0; i < roots.size(); ++i)
        roots[i] = std::pow(Complex(0.4, 0.9), static_cast<double>(i));
    for (int round = 0; round < 100; ++round) {
        for (Complex& root : roots) {
            Complex value = 0;
            for (auto coefficient = coefficients.rbegin(); coefficient != coefficients.rend(); ++coefficient)
                value = value * root + *coefficient;
            Complex slope = coefficients.back();
            for (const Complex& other : roots)
                slope *= &other == &root ? 1.0 : root - other;
            root -= value / slope;
        }
    }
    return roots;
}

/// Every second value from `first` on.
std::vector<float> everyOther(std::span<const float> values, std::size_t first)
{
    std::vector<float> picked(values.size() / 2);
    for (std::size_t i = 0; i < picked.size(); ++i)
        picked[i] = values[first + 2 * i];
    return picked;
}

/// The approximation and the detail. Even and odd samples are filtered apart, so that nothing is computed to be
/// dropped.
std::array<std::vector<float>, 2> split(std::span<const float> samples, const Wavelet& wavelet)
{
    const std::size_t count = wavelet.halfLength(samples.size());
    const std::ptrdiff_t margin = std::ssize(wavelet.lowPass) - 2;
    std::vector<float> extended(2 * count + margin);
    std::ranges::copy(samples, extended.begin() + margin);
    for (std::ptrdiff_t i = -margin; i < 0; ++i)
        extended[margin + i] = samples[mirrored(i, samples.size())];
    for (std::ptrdiff_t i = std::ssize(samples); margin + i < std::ssize(extended); ++i)
        extended[margin + i] = samples[mirrored(i, samples.size())];
    const std::vector<float> even = everyOther(extended, 0);
    const std::vector<float> odd = everyOther(extended, 1);

    std::vector<float> fromOdd(count);
    const auto filtered = [&](const std::vector<float>& filter) {
        const std::vector<float> reversed(filter.rbegin(), filter.rend());
        std::vector<float> half(count);
        correlate(even, everyOther(reversed, 0), half);
        correlate(odd, everyOther(reversed, 1), fromOdd);
        std::ranges::transform(half, fromOdd, half.begin(), std::plus());
        return half;
    };
    return {filtered(wavelet.lowPass), filtered(wavelet.highPass)};
}

/// What one half contributes to the `length` samples of the level above.
std::vector<float> expand(std::span<const float> half, const std::vector<float>& filter, std::size_t length)
{
    std::vector<float> even((length + 1) / 2);
    std::vector<float> odd(even.size());
    correlate(half, everyOther(filter, 1), even);
    correlate(half, everyOther(filter, 0), odd);
    std::vector<float> samples(2 * even.size());
    for (std::size_t i = 0; i < even.size(); ++i) {
        samples[2 * i] = even[i];
        samples[2 * i + 1] = odd[i];
    }
    samples.resize(length);
    return samples;
}

} // namespace

Wavelet daubechies(int order)
{
    // The filter is (1 + z)^order times the minimum-phase factor of Daubechies' polynomial in y = (2 - z - 1/z) / 4.
    std::vector<double> binomials{1};
    for (int k = 1; k < order; ++k)
        binomials.push_back(binomials.back() * (order - 1 + k) / k);
    std::vector<Complex> zeros(order, -1.0);
    for (const Complex y : rootsOf(binomials)) {
        const Complex z = 1.0 - 2.0 * y + 2.0 * std::sqrt(y * (y - 1.0));
        zeros.push_back(std::abs(z) < 1 ? z : 1.0 / z);
    }
    std::vector<Complex> product{1};
    for (const Complex zero : zeros) {
        product.emplace_back(0);
        for (std::size_t i = product.size() - 1; i > 0; --i)
            product[i] -= zero * product[i - 1];
    }
    const double scale = std::numbers::sqrt2 / std::accumulate(product.begin(), product.end(), Complex()).real();
    Wavelet wavelet;
    for (std::size_t i = 0; i < product.size(); ++i) {
        wavelet.lowPass.push_back(static_cast<float>(scale * product[product.size() - 1 - i].real()));
        wavelet.highPass.push_back(static_cast<float>((i % 2 == 0 ? -scale : scale) * product[i].real()));
    }
    return wavelet;
}

int levelEndingNear(Hertz frequency, Hertz rate)
{
    const auto distance = [&](int level) { return std::abs(std::ldexp(rate, -level - 1) - frequency); };
    int level = 1;
    while (distance(level + 1) < distance(level))
        ++level;
    return level;
}

std::vector<Band> waveletBands(int level, Hertz rate)
{
    std::vector<Hertz> edges{0};
    for (int halvings = level + 1; halvings > 0; --halvings)
        edges.push_back(std::ldexp(rate, -halvings));
    return bandsBetween(edges);
}

std::vector<Band> packetBands(int level, Hertz rate)
{
    // Each high-pass mirrors the spectrum of what follows, so a packet's number is the Gray code of its place.
    const Hertz width = std::ldexp(rate, -level - 1);
    std::vector<Band> bands(std::size_t{1} << level);
    for (unsigned place = 0; place < bands.size(); ++place)
        bands[place ^ (place >> 1U)] = {place * width, (place + 1) * width};
    return bands;
}

std::size_t mirrored(std::ptrdiff_t index, std::size_t length)
{
    const auto folded = static_cast<std::size_t>(index < 0 ? -1 - index : index) % (2 * length);
    return folded < length ? folded : 2 * length - 1 - folded;
}

WaveletDecomposition::WaveletDecomposition(std::span<const float> samples, Wavelet wavelet, int level)
    : m_wavelet(std::move(wavelet)), m_length(samples.size()), m_bands(level + 1)
{
    for (int band = level; band > 0; --band) {
        auto [approximation, detail] = split(band == level ? samples : m_bands[0], m_wavelet);
        m_bands[0] = std::move(approximation);
        m_bands[band] = std::move(detail);
    }
}

std::vector<float> WaveletDecomposition::reconstructed(int band) const
{
    std::vector<float> samples = m_bands[band];
    for (int from = std::max(band, 1); from < std::ssize(m_bands); ++from) {
        const std::size_t length = from + 1 < std::ssize(m_bands) ? m_bands[from + 1].size() : m_length;
        samples = expand(samples, from == band ? m_wavelet.highPass : m_wavelet.lowPass, length);
    }
    return samples;
}

} // namespace ictoscope
