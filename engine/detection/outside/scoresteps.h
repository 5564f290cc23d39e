#pragma once

#include "engine/core/units.h"

#include <QString>

#include <vector>

namespace ictoscope {

/// The even steps on which the rows of a table of scores are laid. A row without a length is an empty span.
struct ScoreSteps {
    Seconds origin = 0;
    Seconds step = 1;
    /// Where the rows have no lengths, how long each lasts, and how far its time lies after its start.
    Seconds rowLength = 0;
    Seconds lead = 0;

    static ScoreSteps of(const std::vector<Span>& rows, bool isTimeAStart);
    /// The first step that a row covers, and the one after its last.
    std::pair<std::int64_t, std::int64_t> cellsOf(Span row) const;
    /// For a table whose rows are all ictal. Throws Error where their distance cannot be taken for their length.
    void requireLengths(const QString& path) const;
};

/// Throws Error where two rows of one channel start together, or one lies within a much longer one. Their mean would
/// hide a seizure.
void refuseRepeats(std::vector<Span> rows, const QString& path);

} // namespace ictoscope
