// What the kernels of feature families share when they measure consecutive windows side by side; see lanes.h.
#if defined(ICTOSCOPE_WINDOWLANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef ICTOSCOPE_WINDOWLANES_H
#undef ICTOSCOPE_WINDOWLANES_H
#else
#define ICTOSCOPE_WINDOWLANES_H
#endif

#include "engine/features/family.h"
#include "engine/signal/dsp/lanes.h"

#include <hwy/contrib/math/math-inl.h>

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {

/// Of positive values. One that is not finite gives NaN, so that its window becomes unusable.
HWY_INLINE Vector logOf(Vector value)
{
    return hn::MulAdd(value, inAllLanes(0), hn::Log(Floats(), value));
}

/// The sum of term(index) from `first` up to `end`. Four sums at a time hide the latency of adding.
template <typename Term>
HWY_INLINE Vector sumOver(std::size_t first, std::size_t end, const Term& term)
{
    Vector a = inAllLanes(0);
    Vector b = a;
    Vector c = a;
    Vector d = a;
    for (; first + 4 <= end; first += 4) {
        a = a + term(first);
        b = b + term(first + 1);
        c = c + term(first + 2);
        d = d + term(first + 3);
    }
    for (; first < end; ++first)
        a = a + term(first);
    return (a + b) + (c + d);
}

HWY_INLINE Vector sumBetween(LaneSeries::View values, std::pair<std::size_t, std::size_t> range)
{
    return sumOver(range.first, range.second, [values](std::size_t index) HWY_ATTR { return values[index]; });
}

/// Some quantities of every window of a trace, and their means over a window and those before it.
class WindowTable {
public:
    /// A mean reaches back over up to `reach` windows, as far as they are usable without a break.
    WindowTable(std::size_t columnCount, const TraceWindows& windows, std::size_t reach)
        : m_columnCount(columnCount), m_windowCount(windows.count()), m_reach(reach),
          m_stride(reach + m_windowCount + laneCount), m_values(columnCount * m_stride), m_earlier(m_stride)
    {
        for (std::size_t window = 1; window < m_windowCount; ++window)
            if (windows.usable[window - 1] != 0)
                m_earlier[window] = std::min(static_cast<float>(reach), m_earlier[window - 1] + 1);
    }

    /// The lanes are the windows from `first` on.
    HWY_INLINE void set(std::size_t column, std::size_t first, Vector values)
    {
        hn::StoreU(values, Floats(), m_values.data() + placeOf(column, first));
    }

    HWY_INLINE Vector recentMean(std::size_t column, std::size_t first) const
    {
        const float* const values = m_values.data() + placeOf(column, first);
        const Vector earlier = hn::LoadU(Floats(), m_earlier.data() + first);
        Vector sum = hn::LoadU(Floats(), values);
        Vector left = earlier;
        for (std::size_t back = 1; back <= m_reach; ++back, left = left - inAllLanes(1))
            sum = sum + hn::IfThenElseZero(left > inAllLanes(0), hn::LoadU(Floats(), values - back));
        return sum / (earlier + inAllLanes(1));
    }

    /// Follows the first `count` columns by their recent means.
    void appendRecentMeans(std::size_t count)
    {
        for (std::size_t column = 0; column < count; ++column)
            for (std::size_t first = 0; first < m_windowCount; first += laneCount)
                set(count + column, first, recentMean(column, first));
    }

    void writeRows(std::span<float> rows) const
    {
        transpose([this](std::size_t column) { return m_values.data() + placeOf(column, 0); }, m_columnCount,
                  m_windowCount, rows.data(), m_columnCount);
    }

private:
    std::size_t placeOf(std::size_t column, std::size_t window) const { return column * m_stride + m_reach + window; }

    std::size_t m_columnCount;
    std::size_t m_windowCount;
    std::size_t m_reach;
    std::size_t m_stride;
    std::vector<float> m_values;
    std::vector<float> m_earlier;
};

/// Calls `gauge.measure(first, samples, power)` with the windows from `first` on in the lanes, and the first `binCount`
/// bins of their periodograms. It may overwrite both. Spare lanes repeat the last window.
template <typename Gauge>
void measureInLanes(const Periodogram& periodogram, const Windows& windows, std::size_t binCount, Gauge& gauge)
{
    const LaneSeries samples(windows.length);
    const LaneSeries power(binCount);
    std::vector<float> spectra(laneCount * binCount);
    const auto take = [&](std::size_t window, std::span<const float> bins) HWY_ATTR {
        const std::size_t last = window % laneCount;
        std::ranges::copy(bins, &spectra[last * binCount]);
        if (last + 1 < laneCount && window + 1 < windows.count())
            return;
        const std::size_t first = window - last;
        transpose([&](std::size_t lane) { return windows[first + std::min(lane, last)].data(); }, laneCount,
                  windows.length, samples.view().values, laneCount);
        transpose([&](std::size_t lane) { return &spectra[std::min(lane, last) * binCount]; }, laneCount, binCount,
                  power.view().values, laneCount);
        gauge.measure(first, samples.view(), power.view());
    };
    periodogram.forEach(windows, take, binCount);
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
