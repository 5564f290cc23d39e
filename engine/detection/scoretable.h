#pragma once

#include "engine/detection/scan.h"

#include <functional>

namespace ictoscope {

/// A scan as CSV: the time, the score of all channels together, and that of each. There is a row for each whole second
/// that windows stand for, with their mean. A cell is empty where the signal was unusable. Hands over a piece at a
/// time.
void writeScoreTable(const Scan& scan, const std::function<void(const QByteArray&)>& write);

} // namespace ictoscope
