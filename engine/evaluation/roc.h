#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace ictoscope {

struct RocPoint {
    double falseShare = 0; ///< 1 - specificity
    double sensitivity = 0;

    bool operator==(const RocPoint&) const = default;
};

/// Gathers any number of windows in fixed memory, by their log odds to within 0.012.
class RocCounter {
public:
    void add(float probability, bool isPositive);

    /// From (0, 0) to (1, 1), in at most 200 points. Empty where a class is absent.
    std::vector<RocPoint> curve() const;
    std::optional<double> area() const;

private:
    std::vector<RocPoint> allPoints() const;

    std::vector<std::array<std::int64_t, 2>> m_bins{4096}; ///< Highest probability first.
};

} // namespace ictoscope
