#pragma once

#include "engine/core/units.h"

#include <vector>

namespace ictoscope {

/// Turns what a recorder's clock showed into a recording's time, where that clock drifted or was set back.
class RecorderClock {
public:
    /// From `clock` on, it is `offset` ahead of the recording's time. Within a run, the clock only rises.
    void add(Seconds clock, Seconds offset, bool startsRun);

    /// Of several times at which the clock showed this, the one nearest to `near`.
    Seconds timeOf(Seconds clock, Seconds near) const;

    /// The most by which it has run ahead of the recording's time or fallen behind it since the start.
    Seconds largestStray() const { return m_largestStray; }

private:
    struct Step {
        Seconds clock = 0;
        Seconds offset = 0;

        Seconds time() const { return clock - offset; }
    };

    std::vector<std::vector<Step>> m_runs;
    Seconds m_largestStray = 0;
};

} // namespace ictoscope
