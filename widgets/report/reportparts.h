#pragma once

#include "widgets/report/reportpdf.h"
#include "widgets/report/reportsheets.h"

/// The parts of a report, in their order.
namespace ictoscope::reportpart {

void overview(ReportSheets& sheets, const Report& report);
/// The impression, the reader's account of each seizure, and the place to sign.
void reading(ReportSheets& sheets, const Report& report);
void timeline(ReportSheets& sheets, const Report& report);
void recordings(ReportSheets& sheets, const Report& report);
void seizures(ReportSheets& sheets, const Report& report);
void sides(ReportSheets& sheets, const Report& report);
void onsetChannels(ReportSheets& sheets, const Report& report);
void model(ReportSheets& sheets, const Report& report);
/// Of implanted electrodes: where the seizures start together, the grid for each, and the spread of each in frames.
void onsetMaps(ReportSheets& sheets, const Report& report);
/// Those that the reader has added from the panels.
void figures(ReportSheets& sheets, const Report& report);
/// The EEG around the onset of the seizure at `index`, on a page of its own, and on a second its first rhythm where
/// that comes later.
void onsetPage(ReportSheets& sheets, const Report& report, std::size_t index, const ReportPages& pages,
               const Progress& progress);

/// `span` is within the recording at `index`.
void chosenPage(ReportSheets& sheets, const Report& report, std::size_t index, Span span, const ReportPages& pages,
                const Progress& progress);

/// The side, region and type that the reader has given; empty where there are none.
QString readingText(const SeizureReading& reading);
/// The date and time of day; empty where `start` is invalid.
QString momentText(const QDateTime& start, Seconds time);
/// "Confirmed", "Unreviewed detection (score 93)" or "Unreviewed candidate".
QString statusText(const ReportedSeizure& seizure);
/// The date and time of day, where known, and the time within the recording.
QString onsetText(const Report& report, const ReportedSeizure& seizure);

} // namespace ictoscope::reportpart
