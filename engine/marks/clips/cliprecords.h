#pragma once

#include "engine/marks/clip.h"
#include "engine/recording/edfwriter.h"

namespace ictoscope {

/// Gives `plan`, which has the recording's channels, its records, and returns what fills them from `records`. EDF and
/// BDF keep their own. The samples of another format are regrouped, and scaled to 24 bits where they have more, which
/// takes a pass over them; `notices` says what that changes. The recording must outlive the result.
RecordSource planRecords(EdfPlan& plan, const Recording& recording, RecordRange records, QStringList& notices,
                         const Progress& progress);

/// The same where the plan has a channel for each of the processed traces.
RecordSource planRecords(EdfPlan& plan, const Recording& recording, RecordRange records,
                         const ClipProcessing& processing, QStringList& notices, const Progress& progress);

} // namespace ictoscope
