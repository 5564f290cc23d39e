#pragma once

#include "engine/core/units.h"

#include <QStringList>

namespace ictoscope {

/// An event that a model raised in one recording.
struct Detection {
    Span span;
    Seconds alarm = 0;     ///< The time of the last sample that was needed to raise it.
    double confidence = 0; ///< A score from 0 to 1, which is no calibrated probability.
    QStringList channels;  ///< Trace names; none where the method has no verdict by channel.

    bool operator==(const Detection&) const = default;
};

} // namespace ictoscope
