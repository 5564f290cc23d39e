// Tools for kernels that give each of several signals a vector lane of its own. No lane sees another, so a result does
// not depend on the signals beside it. Highway reads this file once for each instruction set, after foreach_target.h.
#if defined(ICTOSCOPE_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef ICTOSCOPE_LANES_H
#undef ICTOSCOPE_LANES_H
#else
#define ICTOSCOPE_LANES_H
#endif

#include <hwy/aligned_allocator.h>
#include <hwy/highway.h>

#include <algorithm>

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Floats = hn::ScalableTag<float>;
using Vector = hn::Vec<Floats>;
inline constexpr std::size_t laneCount = hn::MaxLanes(Floats());

HWY_INLINE Vector inAllLanes(float value)
{
    return hn::Set(Floats(), value);
}

/// out[i * stride + row] = rowAt(row)[i]
template <typename RowAt>
HWY_INLINE void transpose(const RowAt& rowAt, std::size_t rowCount, std::size_t length, float* out, std::size_t stride)
{
    std::size_t row = 0;
#if HWY_TARGET != HWY_SCALAR
    const hn::Full128<float> d;
    for (; row + 4 <= rowCount && length >= 4; row += 4) {
        const float* const rows[] = {rowAt(row), rowAt(row + 1), rowAt(row + 2), rowAt(row + 3)};
        for (std::size_t next = 0; next < length; next += 4) {
            const std::size_t i = std::min(next, length - 4);
            const auto first = hn::LoadU(d, rows[0] + i);
            const auto second = hn::LoadU(d, rows[1] + i);
            const auto third = hn::LoadU(d, rows[2] + i);
            const auto fourth = hn::LoadU(d, rows[3] + i);
            const auto earlyEven = hn::InterleaveLower(d, first, third);
            const auto earlyOdd = hn::InterleaveLower(d, second, fourth);
            const auto lateEven = hn::InterleaveUpper(d, first, third);
            const auto lateOdd = hn::InterleaveUpper(d, second, fourth);
            float* const to = out + i * stride + row;
            hn::StoreU(hn::InterleaveLower(d, earlyEven, earlyOdd), d, to);
            hn::StoreU(hn::InterleaveUpper(d, earlyEven, earlyOdd), d, to + stride);
            hn::StoreU(hn::InterleaveLower(d, lateEven, lateOdd), d, to + 2 * stride);
            hn::StoreU(hn::InterleaveUpper(d, lateEven, lateOdd), d, to + 3 * stride);
        }
    }
#endif
    for (; row < rowCount; ++row)
        for (std::size_t i = 0; i < length; ++i)
            out[i * stride + row] = rowAt(row)[i];
}

/// A sequence of values in each lane, at first zeros.
class LaneSeries {
public:
    explicit LaneSeries(std::size_t length) : m_values(hwy::AllocateAligned<float>(length * laneCount))
    {
        if (!m_values)
            throw std::bad_alloc();
        std::fill_n(m_values.get(), length * laneCount, 0.0F);
    }

    /// A handle, which the compiler can keep in a register while values are stored.
    struct View {
        float* values;

        HWY_INLINE Vector operator[](std::size_t index) const { return hn::Load(Floats(), values + index * laneCount); }
        HWY_INLINE void set(std::size_t index, Vector value) const
        {
            hn::Store(value, Floats(), values + index * laneCount);
        }
    };
    View view() const { return {m_values.get()}; }

private:
    hwy::AlignedFreeUniquePtr<float[]> m_values;
};

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
