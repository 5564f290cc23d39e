#include "engine/signal/dsp/iir.h"

#include "engine/jobs/parallel.h"

#include <algorithm>
#include <array>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/signal/dsp/iir.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// Filters `rowCount` rows of eight channels in place. `state` holds rows of eight too: the offset that is taken from
/// the input, the offset that is added to the output, and two delays a section.
void filterRows(const Biquad* HWY_RESTRICT sections, std::size_t sectionCount, double* HWY_RESTRICT state,
                float* HWY_RESTRICT rows, std::size_t rowCount)
{
    constexpr std::size_t width = 8;
    const hn::CappedTag<double, width> d;
    const hn::Rebind<float, decltype(d)> floats;
    for (float* row = rows; row != rows + rowCount * width; row += width) {
        for (std::size_t lane = 0; lane < width; lane += hn::Lanes(d)) {
            auto x = hn::Sub(hn::PromoteTo(d, hn::LoadU(floats, row + lane)), hn::LoadU(d, state + lane));
            double* delays = state + 2 * width + lane;
            for (const Biquad* s = sections; s != sections + sectionCount; ++s, delays += 2 * width) {
                const auto y = hn::MulAdd(hn::Set(d, s->b0), x, hn::LoadU(d, delays));
                const auto carried = hn::MulAdd(hn::Set(d, s->b1), x, hn::LoadU(d, delays + width));
                hn::StoreU(hn::NegMulAdd(hn::Set(d, s->a1), y, carried), d, delays);
                hn::StoreU(hn::NegMulAdd(hn::Set(d, s->a2), y, hn::Mul(hn::Set(d, s->b2), x)), d, delays + width);
                x = y;
            }
            hn::StoreU(hn::DemoteTo(floats, hn::Add(x, hn::LoadU(d, state + width + lane))), floats, row + lane);
        }
    }
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include <hwy/aligned_allocator.h>

namespace ictoscope {

HWY_EXPORT(filterRows);

namespace {

constexpr std::size_t groupSize = 8;
using Group = std::span<std::vector<float>>;
enum class Direction { Forward, Backward };

/// Runs of up to eight channels of one length.
std::vector<Group> groupsOf(std::span<std::vector<float>> channels)
{
    std::vector<Group> groups;
    for (std::size_t first = 0, end = 0; first < channels.size(); first = end) {
        while (end < std::min(channels.size(), first + groupSize) && channels[end].size() == channels[first].size())
            ++end;
        if (!channels[first].empty())
            groups.push_back(channels.subspan(first, end - first));
    }
    return groups;
}

/// The filter's state for one group, a channel a lane.
class GroupFilter {
public:
    explicit GroupFilter(const Cascade& cascade)
        : m_cascade(cascade), m_state(hwy::AllocateAligned<double>(stateSize() * groupSize))
    {
        std::fill_n(m_state.get(), stateSize() * groupSize, 0.0);
    }

    std::size_t stateSize() const { return 2 + 2 * m_cascade.size(); }
    double& state(std::size_t lane, std::size_t index) { return m_state[index * groupSize + lane]; }

    /// The steady state is that of filtering the distance from `value`, which also keeps a large offset out of the
    /// delays, where a very low cutoff would magnify its rounding.
    void settleAt(std::size_t lane, double value)
    {
        for (std::size_t index = 0; index < stateSize(); ++index)
            state(lane, index) = 0;
        state(lane, 0) = value;
        for (const Biquad& s : m_cascade)
            value *= (s.b0 + s.b1 + s.b2) / (1 + s.a1 + s.a2);
        state(lane, 1) = value;
    }

    template <Direction direction>
    void run(Group group)
    {
        constexpr std::ptrdiff_t tileRows = 128;
        constexpr std::ptrdiff_t stride = direction == Direction::Forward ? 1 : -1;
        alignas(64) std::array<float, tileRows * groupSize> tile{};
        const std::ptrdiff_t length = std::ssize(group[0]);
        // Spare lanes read the first channel again, which gives the inner loop a fixed width.
        std::array<float*, groupSize> starts{};
        for (std::size_t lane = 0; lane < groupSize; ++lane)
            starts[lane] = group[lane < group.size() ? lane : 0].data() + (stride > 0 ? 0 : length - 1);
        for (std::ptrdiff_t done = 0; done < length; done += tileRows) {
            const std::ptrdiff_t rows = std::min(tileRows, length - done);
            for (std::ptrdiff_t row = 0; row < rows; ++row)
                for (std::size_t lane = 0; lane < groupSize; ++lane)
                    tile[row * groupSize + lane] = starts[lane][(done + row) * stride];
            HWY_DYNAMIC_DISPATCH(filterRows)(m_cascade.data(), m_cascade.size(), m_state.get(), tile.data(), rows);
            for (std::size_t lane = 0; lane < group.size(); ++lane)
                for (std::ptrdiff_t row = 0; row < rows; ++row)
                    starts[lane][(done + row) * stride] = tile[row * groupSize + lane];
            // A flat channel decays into subnormal numbers, which some processors compute a hundred times slower.
            for (double& value : std::span(m_state.get(), stateSize() * groupSize))
                value = std::abs(value) < 1e-100 ? 0 : value;
        }
    }

private:
    const Cascade& m_cascade;
    hwy::AlignedFreeUniquePtr<double[]> m_state;
};

std::size_t paddingOf(const Cascade& cascade)
{
    const auto firstOrder =
        std::min(std::ranges::count(cascade, 0.0, &Biquad::b2), std::ranges::count(cascade, 0.0, &Biquad::a2));
    return 3 * (2 * cascade.size() + 1 - firstOrder);
}

void filterBothWays(const Cascade& cascade, Group group)
{
    const std::size_t last = group[0].size() - 1;
    const std::size_t padding = std::min(paddingOf(cascade), last);
    std::vector<std::vector<float>> before(group.size());
    std::vector<std::vector<float>> after(group.size());
    GroupFilter filter(cascade);
    for (std::size_t lane = 0; lane < group.size(); ++lane) {
        const std::vector<float>& x = group[lane];
        for (std::size_t i = 0; i < padding; ++i) {
            before[lane].push_back(2 * x[0] - x[padding - i]);
            after[lane].push_back(2 * x[last] - x[last - 1 - i]);
        }
        filter.settleAt(lane, padding > 0 ? before[lane].front() : x.front());
    }
    if (padding > 0)
        filter.run<Direction::Forward>(before);
    filter.run<Direction::Forward>(group);
    if (padding > 0)
        filter.run<Direction::Forward>(after);
    for (std::size_t lane = 0; lane < group.size(); ++lane)
        filter.settleAt(lane, padding > 0 ? after[lane].back() : group[lane].back());
    if (padding > 0)
        filter.run<Direction::Backward>(after);
    filter.run<Direction::Backward>(group);
}

} // namespace

CausalFilter::CausalFilter(Cascade cascade, std::size_t channelCount)
    : m_cascade(std::move(cascade)), m_states(channelCount)
{
}

void CausalFilter::apply(std::span<std::vector<float>> channels)
{
    if (m_cascade.empty())
        return;
    for (const Group group : groupsOf(channels)) {
        const auto states = std::span(m_states).subspan(group.data() - channels.data(), group.size());
        GroupFilter filter(m_cascade);
        for (std::size_t lane = 0; lane < group.size(); ++lane) {
            if (states[lane].empty())
                filter.settleAt(lane, group[lane].front());
            for (std::size_t index = 0; index < states[lane].size(); ++index)
                filter.state(lane, index) = states[lane][index];
        }
        filter.run<Direction::Forward>(group);
        for (std::size_t lane = 0; lane < group.size(); ++lane) {
            states[lane].resize(filter.stateSize());
            for (std::size_t index = 0; index < filter.stateSize(); ++index)
                states[lane][index] = filter.state(lane, index);
        }
    }
}

void filterZeroPhase(const Cascade& cascade, std::span<std::vector<float>> channels)
{
    if (cascade.empty())
        return;
    const std::vector<Group> groups = groupsOf(channels);
    parallelFor(groups.size(), [&](std::size_t index) { filterBothWays(cascade, groups[index]); });
}

} // namespace ictoscope
#endif
