#pragma once

#include "engine/features/trend.h"

class QCPAxisRect;

namespace ictoscope {

class Workspace;

/// The pixels above a trend's first axes that hold the events.
inline constexpr int eventStripHeight = 9;

/// Draws the gaps and the onsets over `rect`, on the plot's overlay layer, and above the first axes a strip
/// of events: a solid bar for a mark, a hollow one for what a model proposes. It goes when `rect` goes.
void addTrendOverlay(QCPAxisRect& rect, const Workspace& workspace, const Trend& trend, bool isFirst);

/// Labels the lower axis of `rect` with round clock times, as many as fit. `trend` must outlive the axis.
void addClockTicks(QCPAxisRect& rect, const Workspace& workspace, const Trend& trend);

} // namespace ictoscope
