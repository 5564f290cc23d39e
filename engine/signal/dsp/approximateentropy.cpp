#include "engine/signal/dsp/regularity.h"

#include <cmath>
#include <limits>
#include <vector>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/signal/dsp/approximateentropy.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// For each of `count` places, how many patterns of two and of three samples match the one that starts there. The
/// samples are followed by 18 infinities, which match nothing.
void countMatches(const float* x, std::size_t count, float tolerance, float* pairs, float* triples)
{
    const hn::CappedTag<float, 16> d;
    const auto limit = hn::Set(d, tolerance);
    const auto one = hn::Set(d, 1);
    for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
        const auto first = hn::LoadU(d, x + i);
        const auto second = hn::LoadU(d, x + i + 1);
        const auto third = hn::LoadU(d, x + i + 2);
        auto pairCount = hn::Zero(d);
        auto tripleCount = hn::Zero(d);
        for (std::size_t j = 0; j < count; ++j) {
            const auto pair = hn::And(hn::Le(hn::AbsDiff(first, hn::Set(d, x[j])), limit),
                                      hn::Le(hn::AbsDiff(second, hn::Set(d, x[j + 1])), limit));
            const auto triple = hn::And(pair, hn::Le(hn::AbsDiff(third, hn::Set(d, x[j + 2])), limit));
            pairCount = hn::Add(pairCount, hn::IfThenElseZero(pair, one));
            tripleCount = hn::Add(tripleCount, hn::IfThenElseZero(triple, one));
        }
        hn::StoreU(pairCount, d, pairs + i);
        hn::StoreU(tripleCount, d, triples + i);
    }
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ictoscope {

HWY_EXPORT(countMatches);

double approximateEntropy(std::span<const float> window, float tolerance)
{
    std::vector<float> padded(window.begin(), window.end());
    padded.resize(window.size() + 18, std::numeric_limits<float>::infinity());
    std::vector<float> pairs(padded.size());
    std::vector<float> triples(padded.size());
    HWY_DYNAMIC_DISPATCH(countMatches)(padded.data(), window.size() - 1, tolerance, pairs.data(), triples.data());
    const auto meanLogShare = [](std::span<const float> matches) {
        double sum = 0;
        for (const float count : matches)
            sum += std::log(count);
        return sum / static_cast<double>(matches.size()) - std::log(static_cast<double>(matches.size()));
    };
    return meanLogShare(std::span(pairs).first(window.size() - 1)) -
           meanLogShare(std::span(triples).first(window.size() - 2));
}

} // namespace ictoscope
#endif
