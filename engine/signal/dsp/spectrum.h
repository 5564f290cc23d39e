#pragma once

#include "engine/core/units.h"

#include <complex>
#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace ictoscope {

/// Frequencies from `low` up to, but not including, `high`.
struct Band {
    Hertz low = 0;
    Hertz high = 0;

    bool operator==(const Band&) const = default;
};

/// The bands between neighbouring edges.
std::vector<Band> bandsBetween(const std::vector<Hertz>& edges);

/// Stretches of equal length within one signal.
struct Windows {
    std::span<const float> samples;
    std::span<const std::size_t> starts;
    std::size_t length = 0;

    std::size_t count() const { return starts.size(); }
    std::span<const float> operator[](std::size_t index) const { return samples.subspan(starts[index], length); }
};

/// Batches of real FFTs of one length, in single precision. Cheap to copy and safe to share between threads. A
/// transform depends on nothing but its own input, to the last bit.
class RealFft {
public:
    explicit RealFft(std::size_t length);

    using Fill = std::function<void(std::size_t index, std::span<float> input)>;
    using Use = std::function<void(std::size_t index, std::span<const std::complex<float>> bins)>;

    /// For each index below `count`, in order, `fill` writes the input and `use` receives bins 0 to length / 2. Input
    /// that `fill` never writes is zero. Bins beyond `mostBins` are left out.
    void run(std::size_t count, const Fill& fill, const Use& use, std::size_t mostBins = SIZE_MAX) const;

private:
    struct Plan;
    std::shared_ptr<const Plan> m_plan;
};

enum class Taper { Rectangular, Hann };

/// One-sided periodograms of windows less their mean. A bin holds power, not density: in uV^2 for a signal in uV, so
/// that the bins of a rectangular window add up to its variance. Safe to share between threads.
class Periodogram {
public:
    /// A window is padded with zeros where `fftLength` is longer.
    Periodogram(std::size_t windowLength, Hertz rate, Taper taper, std::size_t fftLength = 0);

    Hertz binWidth() const { return m_binWidth; }
    std::size_t binCount() const { return m_scale.size(); }

    /// Calls `use` for each window, in order. Bins beyond `mostBins` are left out.
    void forEach(const Windows& windows,
                 const std::function<void(std::size_t index, std::span<const float> power)>& use,
                 std::size_t mostBins = SIZE_MAX) const;

    /// The sum of the bins in `band`. A band that ends at half the rate includes the last bin.
    float powerIn(std::span<const float> power, Band band) const;

    /// Writes a row for each window, with a value for each band.
    void bandPowers(const Windows& windows, std::span<const Band> bands, std::span<float> out) const;

    /// The first bin in `band`, and the one after its last.
    std::pair<std::size_t, std::size_t> binsOf(Band band) const;

private:
    RealFft m_fft;
    Hertz m_rate;
    Hertz m_binWidth;
    std::vector<float> m_taper;
    std::vector<float> m_scale;
};

} // namespace ictoscope
