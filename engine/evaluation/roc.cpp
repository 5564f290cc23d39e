#include "engine/evaluation/roc.h"

#include <algorithm>
#include <cmath>

namespace ictoscope {

void RocCounter::add(float probability, bool isPositive)
{
    constexpr double highest = 16;
    constexpr double range = 48;
    const double logOdds = std::log(probability / (1.0 - probability));
    const auto bins = static_cast<double>(m_bins.size());
    ++m_bins[static_cast<std::size_t>(std::clamp((highest - logOdds) / range * bins, 0.0, bins - 1))]
            [isPositive ? 1 : 0];
}

std::vector<RocPoint> RocCounter::allPoints() const
{
    std::vector<RocPoint> points{{}};
    for (const auto& [negatives, positives] : m_bins)
        if (negatives + positives > 0)
            points.push_back({points.back().falseShare + static_cast<double>(negatives),
                              points.back().sensitivity + static_cast<double>(positives)});
    const RocPoint total = points.back();
    if (total.falseShare == 0 || total.sensitivity == 0)
        return {};
    for (RocPoint& point : points)
        point = {point.falseShare / total.falseShare, point.sensitivity / total.sensitivity};
    return points;
}

std::vector<RocPoint> RocCounter::curve() const
{
    const std::vector<RocPoint> points = allPoints();
    std::vector<RocPoint> kept;
    for (const RocPoint& point : points) {
        const auto along = [](RocPoint p) { return p.falseShare + p.sensitivity; };
        if (kept.empty() || along(point) > along(kept.back()) + 0.0102 || &point == &points.back())
            kept.push_back(point);
    }
    return kept;
}

std::optional<double> RocCounter::area() const
{
    const std::vector<RocPoint> points = allPoints();
    if (points.empty())
        return std::nullopt;
    double area = 0;
    for (std::size_t i = 1; i < points.size(); ++i)
        area +=
            (points[i].falseShare - points[i - 1].falseShare) * (points[i].sensitivity + points[i - 1].sensitivity) / 2;
    return area;
}

} // namespace ictoscope
