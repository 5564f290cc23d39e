#pragma once

#include "engine/recording/recording.h"

namespace ictoscope {

/// What a file says its clock showed at a record.
struct ClockStamp {
    std::int64_t record = 0;
    Seconds clock = 0;   ///< From any zero that the file's stamps share; NaN where it cannot be read.
    bool isJoin = false; ///< The file says that recording started anew there.
};

struct ClockKind {
    /// Two stamps may be off against each other by this much.
    Seconds resolution = 0;
    /// It starts again from zero at midnight.
    bool isTimeOfDay = false;
};

struct Timing {
    std::vector<Segment> segments;
    RecorderClock clock;
    Seconds firstClock = 0; ///< At the first record.
    QStringList warnings;
};

/// The one rule by which every format's stamps become time. Each stamp is held against the one before it and the signal
/// between them. A clock that has jumped ahead makes a gap. One that creeps is drifting, and one that has jumped back
/// was set back; there the samples count, and the signal goes on. A join whose clock says nothing gets a warning.
Timing timingOf(std::vector<ClockStamp> stamps, ClockKind kind, std::int64_t recordCount, Seconds recordDuration);

/// Since midnight, from "22:15:30.25", "22.15.30" or "10:15 PM". A zone after it is passed over.
std::optional<Seconds> timeOfDayOf(const QString& text);

/// From a date with the year first, and such a time. Invalid for any other text.
QDateTime wallClockOf(const QString& text);

} // namespace ictoscope
