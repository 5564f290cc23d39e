#pragma once

#include "widgets/report/reportparts.h"

namespace ictoscope {

/// A stretch of EEG in a report.
struct EegExcerpt {
    std::size_t recording = 0;
    Span span; ///< On the study's timeline.
    /// The seizure that it shows, if any.
    const ReportedSeizure* seizure = nullptr;
    /// For each further sheet that its channels need.
    QString heading;
};

/// Draws the study's montage below what is on the sheet, and goes on to new sheets so that each channel can be read.
void drawEeg(ReportSheets& sheets, const Report& report, const EegExcerpt& excerpt, const ReportPages& pages,
             const Progress& progress);

} // namespace ictoscope
