#include "engine/features/suppression.h"

#include <Eigen/Cholesky>

#include <cmath>
#include <numeric>
#include <vector>

namespace ictoscope {
namespace {

constexpr float suppressedWithinUv = 10;
constexpr std::size_t blocksOfWindow = 12;

float rangeOfSamples(std::span<const float> samples)
{
    const auto [lowest, highest] = std::ranges::minmax(samples);
    return highest - lowest;
}

/// A cubic through the means of quarter seconds, in which those with a burst hardly count. It follows waves below about
/// 0.3 Hz, and leaves delta activity in.
std::vector<float> withoutSway(std::span<const float> window)
{
    const std::size_t length = window.size() / blocksOfWindow;
    const auto powersAt = [&](double sample) {
        const double x = 2 * sample / static_cast<double>(window.size()) - 1;
        return Eigen::Vector4d(1, x, x * x, x * x * x);
    };
    Eigen::Matrix4d products = Eigen::Matrix4d::Identity() * 1e-9;
    Eigen::Vector4d sums = Eigen::Vector4d::Zero();
    for (std::size_t first = 0; first + length <= window.size(); first += length) {
        const std::span block = window.subspan(first, length);
        const double weight = std::pow(std::max(1.0, rangeOfSamples(block) / (2.0 * suppressedWithinUv)), -4);
        const Eigen::Vector4d powers = powersAt(static_cast<double>(first) + static_cast<double>(length - 1) / 2);
        products += weight * powers * powers.transpose();
        sums += weight * powers *
                (std::accumulate(block.begin(), block.end(), 0.0) / static_cast<double>(length) - window[0]);
    }
    const Eigen::Vector4d cubic = products.ldlt().solve(sums);
    std::vector<float> rest(window.size());
    for (std::size_t sample = 0; sample < rest.size(); ++sample)
        rest[sample] =
            static_cast<float>(window[sample] - window[0] - cubic.dot(powersAt(static_cast<double>(sample))));
    return rest;
}

/// Flags the samples of each stretch of `length` that stays within the limit and reaches into `middle`.
void flagSuppressed(std::span<const float> samples, std::int64_t length, SampleRange middle, std::vector<bool>& flags)
{
    for (std::int64_t first = middle.first - length + 1; first < middle.end; ++first) {
        // Going back from its end to the first sample that is out of range skips every stretch that holds both.
        float lowest = INFINITY;
        float highest = -INFINITY;
        std::int64_t sample = first + length;
        while (sample > first && highest - lowest < suppressedWithinUv) {
            lowest = std::min(lowest, samples[--sample]);
            highest = std::max(highest, samples[sample]);
        }
        if (highest - lowest < suppressedWithinUv)
            std::fill_n(flags.begin() + first, length, true);
        first = sample;
    }
}

} // namespace

float suppressedShare(std::span<const float> window, Hertz rate)
{
    const SampleRange middle{std::ssize(window) / 3, 2 * std::ssize(window) / 3};
    const std::int64_t halfSecond = std::llround(rate / 2);
    // A suppression holds three whole eighths of a second in a row that are quiet but for the sway. Most EEG has none.
    const std::int64_t eighth = halfSecond / 4;
    int quiet = 0;
    for (std::int64_t first = middle.first - halfSecond; first < middle.end + halfSecond && quiet < 3; first += eighth)
        quiet = rangeOfSamples(window.subspan(first, eighth)) < 2 * suppressedWithinUv ? quiet + 1 : 0;
    if (quiet < 3)
        return 0;
    std::vector<bool> flags(window.size());
    flagSuppressed(window, halfSecond, middle, flags);
    flagSuppressed(withoutSway(window), halfSecond, middle, flags);
    for (auto first = window.begin(), end = first; first != window.end(); first = end) {
        end = std::find_if(first, window.end(), [&](float value) { return value != *first; });
        if (end - first >= halfSecond)
            std::fill_n(flags.begin() + (first - window.begin()), end - first, false);
    }
    return static_cast<float>(std::count(flags.begin() + middle.first, flags.begin() + middle.end, true)) /
           static_cast<float>(middle.size());
}

} // namespace ictoscope
