#pragma once

#include "widgets/report/reportpdf.h"
#include "widgets/report/reportsheets.h"

/// The parts of a report, in their order.
namespace ictoscope::reportpart {

void overview(ReportSheets& sheets, const Report& report);
void timeline(ReportSheets& sheets, const Report& report);
void recordings(ReportSheets& sheets, const Report& report);
void seizures(ReportSheets& sheets, const Report& report);
void sides(ReportSheets& sheets, const Report& report);
void onsetChannels(ReportSheets& sheets, const Report& report);
void model(ReportSheets& sheets, const Report& report);
/// The EEG around the onset of the seizure at `index`, on a page of its own, and on a second its first rhythm where
/// that comes later.
void onsetPage(ReportSheets& sheets, const Report& report, std::size_t index, const ReportPages& pages,
               const Progress& progress);

/// "Confirmed", "Unreviewed detection (score 93)" or "Unreviewed candidate".
QString statusText(const ReportedSeizure& seizure);
/// The date and time of day, where known, and the time within the recording.
QString onsetText(const Report& report, const ReportedSeizure& seizure);

} // namespace ictoscope::reportpart
