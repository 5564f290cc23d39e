#pragma once

#include "engine/core/units.h"

#include <QDateTime>
#include <QString>

#include <optional>

namespace ictoscope {

/// "1:02:03", or "1:02:03.25" with two decimals. Hours run on past 24.
QString elapsedText(Seconds time, int decimals = 0);

/// The time of day `time` after `start`, as "13:43:04". Elapsed time where `start` is invalid.
QString clockText(const QDateTime& start, Seconds time, int decimals = 0);

/// Reads "75.5", "1:15,5" or "0:01:15.5".
std::optional<Seconds> parseElapsed(const QString& text);

/// A length for people to read: "0.25 s", "41 s", "12 min 5 s", "3 h 20 min".
QString durationText(Seconds duration);

/// `start` moved on by `time`, to the millisecond.
QDateTime clockAt(const QDateTime& start, Seconds time);

} // namespace ictoscope
