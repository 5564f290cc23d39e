#pragma once

#include <algorithm>
#include <cstdint>

namespace ictoscope {

using Seconds = double;
using Hertz = double;

/// A stretch of time that includes its start and excludes its end.
struct Span {
    Seconds start = 0;
    Seconds end = 0;

    Seconds duration() const { return end - start; }
    Seconds centre() const { return (start + end) / 2; }
    bool isEmpty() const { return end <= start; }
    bool contains(Seconds time) const { return time >= start && time < end; }
    bool overlaps(Span other) const { return start < other.end && other.start < end; }
    Span shifted(Seconds by) const { return {start + by, end + by}; }
    Span widened(Seconds by) const { return {start - by, end + by}; }
    /// Empty where the two do not overlap.
    Span intersection(Span other) const { return {std::max(start, other.start), std::min(end, other.end)}; }
    bool operator==(const Span&) const = default;
};

/// Consecutive samples.
struct SampleRange {
    std::int64_t first = 0;
    std::int64_t end = 0;

    std::size_t size() const { return static_cast<std::size_t>(end - first); }
    bool operator==(const SampleRange&) const = default;
};

/// Longer than any recording.
inline constexpr Span allTime{-1e12, 1e12};

} // namespace ictoscope
