#include "engine/learning/svm/rbfkernel.h"

#include <algorithm>
#include <numbers>
#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/learning/svm/rbfkernel.cpp"
#include <hwy/foreach_target.h>

#include "engine/signal/dsp/lanes.h"

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {

/// sum + weight * 2^exponent, to 3e-7 of the power.
HWY_INLINE Vector addPowerOfTwo(Vector sum, float weight, Vector exponent)
{
    const Floats d;
    const hn::RebindToSigned<Floats> integers;
    // The lower bound keeps clear of denormal numbers, which are slow.
    const Vector bounded = hn::Min(hn::Max(exponent, hn::Set(d, -64.0F)), hn::Zero(d));
    // Adding 1.5 * 2^23 leaves the nearest whole number in the lowest bits.
    const Vector rounder = hn::Set(d, 12582912.0F);
    const Vector whole = hn::Add(bounded, rounder);
    const Vector rest = hn::Sub(bounded, hn::Sub(whole, rounder));
    Vector power = hn::MulAdd(hn::Set(d, 1.3400432e-3F), rest, hn::Set(d, 9.6760365e-3F));
    power = hn::MulAdd(power, rest, hn::Set(d, 5.5503272e-2F));
    power = hn::MulAdd(power, rest, hn::Set(d, 2.4022107e-1F));
    power = hn::MulAdd(power, rest, hn::Set(d, 6.9314719e-1F));
    power = hn::MulAdd(power, rest, hn::Set(d, 1.0000001F));
    const auto bits = hn::Add(hn::BitCast(integers, power), hn::ShiftLeft<23>(hn::BitCast(integers, whole)));
    return hn::MulAdd(hn::BitCast(d, bits), hn::Set(d, weight), sum);
}

/// Two vectors of rows against four centres at a time, which fits sixteen registers. `tile` holds the rows' offsets,
/// then their columns; the sums replace the offsets.
HWY_INLINE void sumTile(std::span<const float> blocks, std::size_t width, float* HWY_RESTRICT tile)
{
    const Floats d;
    const std::size_t lanes = hn::Lanes(d);
    Vector sumA = hn::Zero(d);
    Vector sumB = hn::Zero(d);
    for (std::size_t at = 0; at < blocks.size(); at += 4 * (width + 2)) {
        const float* block = blocks.data() + at;
        const Vector offsetA = hn::Load(d, tile);
        const Vector offsetB = hn::Load(d, tile + lanes);
        Vector a0 = hn::Add(offsetA, hn::Set(d, block[0]));
        Vector b0 = hn::Add(offsetB, hn::Set(d, block[0]));
        Vector a1 = hn::Add(offsetA, hn::Set(d, block[1]));
        Vector b1 = hn::Add(offsetB, hn::Set(d, block[1]));
        Vector a2 = hn::Add(offsetA, hn::Set(d, block[2]));
        Vector b2 = hn::Add(offsetB, hn::Set(d, block[2]));
        Vector a3 = hn::Add(offsetA, hn::Set(d, block[3]));
        Vector b3 = hn::Add(offsetB, hn::Set(d, block[3]));
        for (std::size_t column = 0; column < width; ++column) {
            const Vector a = hn::Load(d, tile + 2 * lanes * (column + 1));
            const Vector b = hn::Load(d, tile + 2 * lanes * (column + 1) + lanes);
            const float* centres = block + 4 * (column + 2);
            a0 = hn::MulAdd(a, hn::Set(d, centres[0]), a0);
            b0 = hn::MulAdd(b, hn::Set(d, centres[0]), b0);
            a1 = hn::MulAdd(a, hn::Set(d, centres[1]), a1);
            b1 = hn::MulAdd(b, hn::Set(d, centres[1]), b1);
            a2 = hn::MulAdd(a, hn::Set(d, centres[2]), a2);
            b2 = hn::MulAdd(b, hn::Set(d, centres[2]), b2);
            a3 = hn::MulAdd(a, hn::Set(d, centres[3]), a3);
            b3 = hn::MulAdd(b, hn::Set(d, centres[3]), b3);
        }
        sumA = addPowerOfTwo(addPowerOfTwo(sumA, block[4], a0), block[5], a1);
        sumB = addPowerOfTwo(addPowerOfTwo(sumB, block[4], b0), block[5], b1);
        sumA = addPowerOfTwo(addPowerOfTwo(sumA, block[6], a2), block[7], a3);
        sumB = addPowerOfTwo(addPowerOfTwo(sumB, block[6], b2), block[7], b3);
    }
    hn::Store(sumA, d, tile);
    hn::Store(sumB, d, tile + lanes);
}

void sumRbf(std::span<const float> blocks, std::size_t width, float rate, const float* rows, std::span<float> sums)
{
    const std::size_t tileRows = 2 * hn::Lanes(Floats());
    const auto tile = hwy::AllocateAligned<float>(tileRows * (width + 1));
    for (std::size_t first = 0; first < sums.size(); first += tileRows) {
        for (std::size_t lane = 0; lane < tileRows; ++lane) {
            const float* row = rows + std::min(first + lane, sums.size() - 1) * width;
            double squares = 0;
            for (std::size_t column = 0; column < width; ++column) {
                tile[tileRows * (column + 1) + lane] = row[column];
                squares += static_cast<double>(row[column]) * row[column];
            }
            tile[lane] = static_cast<float>(-rate * squares);
        }
        sumTile(blocks, width, tile.get());
        std::copy_n(tile.get(), std::min(tileRows, sums.size() - first), sums.data() + first);
    }
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ictoscope {

HWY_EXPORT(sumRbf);

RbfExpansion::RbfExpansion(const Rows& centres, std::span<const float> weights, double gamma)
    : m_width(centres.width), m_rate(static_cast<float>(gamma * std::numbers::log2e))
{
    // Each next weight pulls the running total back towards zero, so that single precision loses little of the sum.
    std::vector<std::size_t> rising;
    std::vector<std::size_t> falling;
    for (std::size_t index = 0; index < weights.size(); ++index)
        (weights[index] > 0 ? rising : falling).push_back(index);
    const std::size_t blockSize = 4 * (m_width + 2);
    m_blocks.resize((weights.size() + 3) / 4 * blockSize);
    double total = 0;
    for (std::size_t place = 0; place < weights.size(); ++place) {
        std::vector<std::size_t>& next = falling.empty() || (total < 0 && !rising.empty()) ? rising : falling;
        const std::span<const float> centre = centres.row(next.back());
        float* slot = m_blocks.data() + place / 4 * blockSize + place % 4;
        slot[0] = static_cast<float>(-m_rate * std::inner_product(centre.begin(), centre.end(), centre.begin(), 0.0));
        slot[4] = weights[next.back()];
        for (std::size_t column = 0; column < m_width; ++column)
            slot[4 * (column + 2)] = 2 * m_rate * centre[column];
        total += slot[4];
        next.pop_back();
    }
}

void RbfExpansion::evaluate(std::span<const float> rows, std::span<float> sums) const
{
    HWY_DYNAMIC_DISPATCH(sumRbf)(m_blocks, m_width, m_rate, rows.data(), sums);
}

} // namespace ictoscope
#endif
