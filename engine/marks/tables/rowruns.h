#pragma once

#include "engine/marks/notes/notesequence.h"

namespace ictoscope {

/// Makes one seizure of the rows that a table spreads it over: a row for each second or window, or for each channel.
/// `hadBackground` says that rows which label other time have been left out. Returns notices of what was done.
QStringList joinRows(std::vector<LabelledMark>& events, bool hadBackground, Seconds recordingDuration);

} // namespace ictoscope
