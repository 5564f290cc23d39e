#pragma once

#include "engine/core/units.h"

#include <QJsonObject>

#include <optional>

namespace ictoscope {

/// A measured rate with its 95% interval.
struct Rate {
    std::optional<double> value; ///< None where there is nothing to divide by.
    double low = 0;
    double high = 0;
    /// False where too few seizures, hours or recordings are behind it. It is then shown as unknown.
    bool isKnown = false;

    Rate scaled(double factor) const;
    /// "0.94 (0.81-0.99)", or "unknown".
    QString text(int decimals = 2) const;
    QJsonObject toJson() const;
};

/// Fewer cases than this, and a share is unknown.
inline constexpr int fewestCases = 3;
/// Less signal than this, and a rate of false alarms is unknown.
inline constexpr Seconds shortestForFalseRate = 3600;

/// With the exact interval of Clopper and Pearson.
Rate proportion(double successes, double trials);

/// Events an hour, with the exact Poisson interval.
Rate hourlyRate(double count, Seconds duration);

} // namespace ictoscope
