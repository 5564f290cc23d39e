#pragma once

#include "engine/signal/dsp/spectrum.h"

// The transforms extend a signal symmetrically (half-sample), and give the coefficients that PyWavelets gives.
namespace ictoscope {

/// The decomposition filters of an orthogonal wavelet.
struct Wavelet {
    std::vector<float> lowPass;
    std::vector<float> highPass;

    /// How many coefficients each half of `length` samples has.
    std::size_t halfLength(std::size_t length) const { return (length + lowPass.size() - 1) / 2; }
};

inline constexpr int highestDaubechiesOrder = 10;
Wavelet daubechies(int order);

/// The level whose approximation ends nearest to `frequency`; at least 1.
int levelEndingNear(Hertz frequency, Hertz rate);

/// The nominal frequencies of the approximation and of each detail, from the lowest to the highest.
std::vector<Band> waveletBands(int level, Hertz rate);

/// The nominal frequencies of each packet, in natural order.
std::vector<Band> packetBands(int level, Hertz rate);

/// The discrete wavelet transform of one signal. Bands count from 0, the approximation, to `level`, the finest detail.
class WaveletDecomposition {
public:
    /// `samples` is not empty.
    WaveletDecomposition(std::span<const float> samples, Wavelet wavelet, int level);

    const std::vector<float>& coefficients(int band) const { return m_bands[band]; }
    /// One band at the signal's length. All bands add up to the signal.
    std::vector<float> reconstructed(int band) const;

private:
    Wavelet m_wavelet;
    std::size_t m_length;
    std::vector<std::vector<float>> m_bands;
};

/// For each window, a row of the mean squares of the coefficients of its level + 1 bands, the lowest first.
void waveletMeanSquares(const Windows& windows, const Wavelet& wavelet, int level, std::span<float> rows);

/// For each window, a row of the mean squares of its 2^level packets, in natural order.
void packetMeanSquares(const Windows& windows, const Wavelet& wavelet, int level, std::span<float> rows);

/// Where in a signal of `length` samples its symmetric extension finds the sample at `index`.
std::size_t mirrored(std::ptrdiff_t index, std::size_t length);

} // namespace ictoscope
