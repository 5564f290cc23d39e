#pragma once

#include <QStringList>

#include <optional>

namespace ictoscope {

/// Where the parts of a detector's scores stand in a table; -1 for what it lacks. It has either a row for each score,
/// or a row for each time and a column for each channel.
struct ScoreColumns {
    qsizetype time = -1;
    qsizetype duration = -1;
    qsizetype end = -1;
    qsizetype channel = -1;
    /// In a table with a column for each channel, that of all together.
    qsizetype score = -1;

    /// Whether the header says so. Otherwise a time without a length is the middle of its step.
    bool isTimeAStart = false;

    bool hasRowForEachScore() const { return channel >= 0; }
    bool hasLengths() const { return duration >= 0 || end >= 0; }
};

/// None where the headers cannot be those of scores.
std::optional<ScoreColumns> scoreColumnsOf(const QStringList& headers);

} // namespace ictoscope
