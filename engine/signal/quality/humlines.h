#pragma once

#include "engine/signal/quality/quality.h"

namespace ictoscope {

/// How many seconds before and after those of a map addHumLines() must have, as far as the segment has them.
inline constexpr std::int64_t humLineReach = 4;

/// Gives Fault::Hum to the faultless seconds of `map` in which a channel has a steady line at a mains frequency, far
/// above that of the other channels. Such hum may be too faint to see, and still shows a contact that is loose or
/// outside the brain. `loaded` is as in QualityJudge::judge().
void addHumLines(const Recording& recording, const RecordReader& reader, RecordRange loaded, FaultMap& map);

} // namespace ictoscope
