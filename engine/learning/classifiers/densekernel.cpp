#include "engine/learning/classifiers/densekernel.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/learning/classifiers/densekernel.cpp"
#include <hwy/foreach_target.h>

#include "engine/signal/dsp/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {

/// Two vectors of rows through four units at a time. A tile holds its rows column by column.
HWY_INLINE void rectifyTile(const Layer& layer, const float* HWY_RESTRICT in, float* HWY_RESTRICT out)
{
    const hn::ScalableTag<float> d;
    const std::size_t lanes = hn::Lanes(d);
    const std::size_t width = layer.width;
    const std::size_t units = layer.count();
    for (std::size_t unit = 0; unit < units; unit += 4) {
        const float* weights = layer.values.data() + unit * width;
        auto a0 = hn::Set(d, weights[0]);
        auto a1 = hn::Set(d, weights[width]);
        auto a2 = hn::Set(d, weights[2 * width]);
        auto a3 = hn::Set(d, weights[3 * width]);
        auto b0 = a0;
        auto b1 = a1;
        auto b2 = a2;
        auto b3 = a3;
        for (std::size_t column = 1; column < width; ++column) {
            const auto a = hn::Load(d, in + 2 * lanes * (column - 1));
            const auto b = hn::Load(d, in + 2 * lanes * (column - 1) + lanes);
            const auto add = [&](std::size_t place, auto& sumA, auto& sumB) HWY_ATTR {
                const auto weight = hn::Set(d, weights[place * width + column]);
                sumA = hn::MulAdd(a, weight, sumA);
                sumB = hn::MulAdd(b, weight, sumB);
            };
            add(0, a0, b0);
            add(1, a1, b1);
            add(2, a2, b2);
            add(3, a3, b3);
        }
        const auto store = [&](std::size_t place, auto sumA, auto sumB) HWY_ATTR {
            hn::Store(hn::Max(sumA, hn::Zero(d)), d, out + 2 * lanes * (unit + place));
            hn::Store(hn::Max(sumB, hn::Zero(d)), d, out + 2 * lanes * (unit + place) + lanes);
        };
        store(0, a0, b0);
        store(1, a1, b1);
        store(2, a2, b2);
        store(3, a3, b3);
    }
}

void addOutputs(std::span<const Layer> layers, const float* rows, float bound, std::span<float> sums)
{
    const hn::ScalableTag<float> d;
    const std::size_t lanes = hn::Lanes(d);
    const std::size_t tileRows = 2 * lanes;
    const std::size_t width = layers.front().width - 1;
    const std::size_t tileSize = tileRows * std::ranges::max(layers, {}, &Layer::width).width;
    const auto tiles = hwy::AllocateAligned<float>(2 * tileSize);
    for (std::size_t first = 0; first < sums.size(); first += tileRows) {
        float* in = tiles.get();
        float* out = in + tileSize;
        transpose([&](std::size_t lane) { return rows + std::min(first + lane, sums.size() - 1) * width; }, tileRows,
                  width, in, tileRows);
        for (std::size_t at = 0; at < tileRows * width; at += lanes)
            hn::Store(hn::Min(hn::Max(hn::Load(d, in + at), hn::Set(d, -bound)), hn::Set(d, bound)), d, in + at);
        for (const Layer& layer : layers.first(layers.size() - 1)) {
            rectifyTile(layer, in, out);
            std::swap(in, out);
        }
        const std::vector<float>& last = layers.back().values;
        for (std::size_t half = 0; half < tileRows; half += lanes) {
            auto sum = hn::Set(d, last[0]);
            for (std::size_t column = 1; column < last.size(); ++column)
                sum = hn::MulAdd(hn::Load(d, in + tileRows * (column - 1) + half), hn::Set(d, last[column]), sum);
            hn::Store(sum, d, out + half);
        }
        for (std::size_t lane = 0; lane < std::min(tileRows, sums.size() - first); ++lane)
            sums[first + lane] += out[lane];
    }
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ictoscope {

HWY_EXPORT(addOutputs);

void addNetworkOutputs(std::span<const Layer> layers, std::span<const float> rows, float bound, std::span<float> sums)
{
    HWY_DYNAMIC_DISPATCH(addOutputs)(layers, rows.data(), bound, sums);
}

} // namespace ictoscope
#endif
