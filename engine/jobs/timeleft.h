#pragma once

#include "engine/core/units.h"

#include <cmath>
#include <optional>

namespace ictoscope {

/// An estimate of how long one job will still take, which never rises.
class TimeLeft {
public:
    /// None at first, and while the job is much slower than it seemed.
    std::optional<Seconds> update(Seconds spent, double fraction)
    {
        if (spent < 2 || fraction < 0.05)
            return std::nullopt;
        const Seconds estimate = std::ceil(spent * (1 - fraction) / fraction);
        m_least = std::fmin(m_least, estimate);
        return estimate <= 1.5 * m_least + 2 ? std::optional(m_least) : std::nullopt;
    }

private:
    Seconds m_least = INFINITY;
};

} // namespace ictoscope
