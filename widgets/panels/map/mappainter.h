#pragma once

#include "engine/detection/judgedchannels.h"
#include "widgets/common/theme.h"
#include "widgets/panels/map/maplayout.h"

class QCPColorGradient;
class QPainter;

namespace ictoscope {

/// From the ground's colour to red.
QCPColorGradient onsetColours(const Theme& theme);

/// These two are the same on the grid and in the bars.
QColor colourOf(JudgedChannel::Outcome outcome, const Theme& theme);
QString outcomeTitle(JudgedChannel::Outcome outcome);

/// In the painter's font, which `layout` was made for. Works on any thread.
void paintMaps(QPainter& painter, const MapSheet& sheet, const MapLayout& layout, const Theme& theme);

/// The same within `area`.
void paintMaps(QPainter& painter, const MapSheet& sheet, QRectF area, const Theme& theme);

} // namespace ictoscope
