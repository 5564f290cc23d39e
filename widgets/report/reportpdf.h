#pragma once

#include "engine/report/report.h"
#include "engine/signal/page/displayfilter.h"

#include <QPicture>

namespace ictoscope {

/// How a report draws its EEG pages.
struct ReportPages {
    DisplayFilter filter{.highPass = 1, .lowPass = 70};
    bool negativeUp = true;
    /// Off, only confirmed seizures get a page; the table lists the others all the same.
    bool withUnreviewed = true;
    /// Zero fits it to the signal before each onset.
    double microvoltsPerMm = 0;
    /// Whether the model's tints, score and detections are drawn.
    bool showsOverlay = false;
    /// Off, an intracranial seizure gets one sheet, with as many of its leading channels as can be read.
    bool hasAllChannels = false;
};

/// Gathers the report and writes it, whole or not at all. Returns its caveats. Needs a QGuiApplication, and works on
/// any thread. Throws Error and Cancelled.
QStringList writeReport(const QString& path, const ReportRequest& request, const ReportPages& pages = {},
                        const Progress& progress = {});

/// The same for several patients, whose reports follow one another.
QStringList writeReports(const QString& path, std::span<const ReportRequest> requests, const ReportPages& pages = {},
                         const Progress& progress = {});

/// A report as pictures of ReportSheets::size().
std::vector<QPicture> previewReport(const ReportRequest& request, const ReportPages& pages,
                                    const Progress& progress = {});

} // namespace ictoscope
