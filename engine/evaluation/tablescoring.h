#pragma once

#include "engine/evaluation/scores.h"
#include "engine/jobs/progress.h"
#include "engine/marks/notes/notemeanings.h"

#include <QStringList>

namespace ictoscope {

struct ScoredTables {
    std::vector<Tally> tallies; ///< One for each reference table, with events and seconds.
    QStringList warnings;
};

/// Scores two events tables, or every NAME_events.tsv below one folder against its namesake below another. A table's
/// patient is the "sub-" label in its path, or else its first subfolder. Throws Error where a table is absent or
/// damaged. A data set's recording without a table is scored by the marks that training takes, so its false alarms
/// count.
ScoredTables scoreTables(const QString& reference, const QString& hypothesis, const Progress& progress = {});
/// The same where the user has said what some notes mean.
ScoredTables scoreTables(const QString& reference, const QString& hypothesis, const NoteMeanings& meanings,
                         const Progress& progress);

} // namespace ictoscope
