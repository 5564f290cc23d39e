#pragma once

#include "engine/signal/displayfilter.h"
#include "engine/study/report.h"

namespace ictoscope {

/// How a report draws its EEG pages.
struct ReportPages {
    DisplayFilter filter{.highPass = 1, .lowPass = 70};
    bool negativeUp = true;
    /// Off, only confirmed seizures get a page; the table lists the others all the same.
    bool withUnreviewed = true;
};

/// Gathers the report and writes it, whole or not at all. Returns its caveats. Needs a QGuiApplication, and works on
/// any thread. Throws Error and Cancelled.
QStringList writeReport(const QString& path, const ReportRequest& request, const ReportPages& pages = {},
                        const Progress& progress = {});

} // namespace ictoscope
