// Short windows are transformed sixteen at a time, one a lane: a row holds the same sample of each.
#include "engine/signal/dsp/wavelet.h"

#include <array>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/signal/dsp/waveletenergy.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ictoscope::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

constexpr std::size_t rowWidth = 16;

void gatherRows(const float* samples, const std::int32_t* starts, std::size_t rowCount, float* rows)
{
    const hn::CappedTag<float, rowWidth> d;
    const hn::RebindToSigned<decltype(d)> integers;
    for (std::size_t lane = 0; lane < rowWidth; lane += hn::Lanes(d)) {
        const auto offsets = hn::LoadU(integers, starts + lane);
        for (std::size_t row = 0; row < rowCount; ++row)
            hn::Store(hn::GatherIndex(d, samples + row, offsets), d, rows + row * rowWidth + lane);
    }
}

/// `in` is extended at both ends. `squares` receives a row of sums of squares for `low`, and another for `high`.
void splitRows(const float* in, const float* lowPass, const float* highPass, std::size_t tapCount, std::size_t count,
               float* low, float* high, float* squares)
{
    const hn::CappedTag<float, rowWidth> d;
    for (std::size_t lane = 0; lane < rowWidth; lane += hn::Lanes(d)) {
        auto lowSquares = hn::Zero(d);
        auto highSquares = hn::Zero(d);
        for (std::size_t row = 0; row < count; ++row) {
            const float* newest = in + (2 * row + 1) * rowWidth + lane;
            auto lowSum = hn::Zero(d);
            auto highSum = hn::Zero(d);
            for (std::size_t k = 0; k < tapCount; k += 2) {
                const auto first = hn::Load(d, newest - k * rowWidth);
                const auto second = hn::Load(d, newest - (k + 1) * rowWidth);
                lowSum = hn::MulAdd(hn::Set(d, lowPass[k]), first, lowSum);
                highSum = hn::MulAdd(hn::Set(d, highPass[k]), first, highSum);
                lowSum = hn::MulAdd(hn::Set(d, lowPass[k + 1]), second, lowSum);
                highSum = hn::MulAdd(hn::Set(d, highPass[k + 1]), second, highSum);
            }
            hn::Store(lowSum, d, low + row * rowWidth + lane);
            hn::Store(highSum, d, high + row * rowWidth + lane);
            lowSquares = hn::MulAdd(lowSum, lowSum, lowSquares);
            highSquares = hn::MulAdd(highSum, highSum, highSquares);
        }
        hn::StoreU(lowSquares, d, squares + lane);
        hn::StoreU(highSquares, d, squares + rowWidth + lane);
    }
}

} // namespace ictoscope::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include <hwy/aligned_allocator.h>

namespace ictoscope {

HWY_EXPORT(gatherRows);
HWY_EXPORT(splitRows);

namespace {

constexpr std::size_t width = 16;

/// The rows of one node of the tree, with room to extend them.
class Node {
public:
    Node(std::size_t length, std::size_t margin)
        : m_length(length), m_margin(static_cast<std::ptrdiff_t>(margin)),
          m_values(hwy::AllocateAligned<float>((length + 2 * margin) * width))
    {
        if (!m_values)
            throw std::bad_alloc();
        for (std::ptrdiff_t i = 0; i < m_margin; ++i)
            for (const std::ptrdiff_t outside : {-1 - i, static_cast<std::ptrdiff_t>(length) + i})
                m_mirror.emplace_back(outside, mirrored(outside, length));
    }

    std::size_t length() const { return m_length; }
    float* row(std::ptrdiff_t index) { return m_values.get() + (m_margin + index) * width; }

    void extend()
    {
        for (const auto& [outside, inside] : m_mirror)
            std::memcpy(row(outside), row(inside), width * sizeof(float));
    }

private:
    std::size_t m_length;
    std::ptrdiff_t m_margin;
    hwy::AlignedFreeUniquePtr<float[]> m_values;
    std::vector<std::pair<std::ptrdiff_t, std::ptrdiff_t>> m_mirror;
};

/// One path from the root of the tree to its leaves: the two halves at each depth.
class Tree {
public:
    Tree(const Windows& windows, const Wavelet& wavelet, int level, std::span<float> rows)
        : m_windows(windows), m_wavelet(wavelet), m_rows(rows)
    {
        std::size_t length = windows.length;
        m_nodes.emplace_back(length, wavelet.lowPass.size());
        for (int depth = 1; depth <= level; ++depth) {
            length = wavelet.halfLength(length);
            m_nodes.emplace_back(length, wavelet.lowPass.size());
            m_nodes.emplace_back(length, wavelet.lowPass.size());
        }
    }

    /// Takes in the windows from `first` on; spare lanes repeat the last.
    void load(std::size_t first)
    {
        m_first = first;
        std::array<std::int32_t, width> starts{};
        for (std::size_t lane = 0; lane < width; ++lane)
            starts[lane] = static_cast<std::int32_t>(m_windows.starts[std::min(first + lane, m_windows.count() - 1)]);
        HWY_DYNAMIC_DISPATCH(gatherRows)(m_windows.samples.data(), starts.data(), m_windows.length, m_nodes[0].row(0));
    }

    /// Splits a half (0 low, 1 high) at `depth`; the root is the low half at depth 0.
    void split(int depth, std::size_t half)
    {
        Node& parent = m_nodes[depth == 0 ? 0 : 2 * depth - 1 + half];
        Node& low = m_nodes[2 * depth + 1];
        Node& high = m_nodes[2 * depth + 2];
        parent.extend();
        m_count = low.length();
        HWY_DYNAMIC_DISPATCH(splitRows)(parent.row(0), m_wavelet.lowPass.data(), m_wavelet.highPass.data(),
                                        m_wavelet.lowPass.size(), m_count, low.row(0), high.row(0), m_squares.data());
    }

    /// Writes the mean squares of a half of the last split to a column of the result.
    void store(std::size_t half, std::size_t column)
    {
        const std::size_t columns = m_rows.size() / m_windows.count();
        for (std::size_t lane = 0; lane < std::min(width, m_windows.count() - m_first); ++lane)
            m_rows[(m_first + lane) * columns + column] = m_squares[half * width + lane] / static_cast<float>(m_count);
    }

private:
    const Windows& m_windows;
    const Wavelet& m_wavelet;
    std::span<float> m_rows;
    std::vector<Node> m_nodes;
    std::size_t m_first = 0;
    std::size_t m_count = 0;
    std::array<float, 2 * width> m_squares{};
};

void splitPackets(Tree& tree, int depth, std::size_t packet, int level)
{
    tree.split(depth, packet % 2);
    for (const std::size_t half : {0, 1}) {
        if (depth + 1 == level)
            tree.store(half, 2 * packet + half);
        else
            splitPackets(tree, depth + 1, 2 * packet + half, level);
    }
}

} // namespace

void waveletMeanSquares(const Windows& windows, const Wavelet& wavelet, int level, std::span<float> rows)
{
    Tree tree(windows, wavelet, level, rows);
    for (std::size_t first = 0; first < windows.count(); first += width) {
        tree.load(first);
        for (int depth = 0; depth < level; ++depth) {
            tree.split(depth, 0);
            tree.store(1, level - depth);
        }
        tree.store(0, 0);
    }
}

void packetMeanSquares(const Windows& windows, const Wavelet& wavelet, int level, std::span<float> rows)
{
    Tree tree(windows, wavelet, level, rows);
    for (std::size_t first = 0; first < windows.count(); first += width) {
        tree.load(first);
        splitPackets(tree, 0, 0, level);
    }
}

} // namespace ictoscope
#endif
