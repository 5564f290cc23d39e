#include "widgets/report/reportpdf.h"

#include "engine/core/files.h"
#include "engine/core/tr.h"
#include "engine/recording/stagedfiles.h"
#include "widgets/report/reportparts.h"

#include <QBuffer>

namespace ictoscope {
namespace {

constexpr std::size_t mostEegPages = 200;

/// The seizures that get a page, by time. Where there are too many, the confirmed ones come first.
std::vector<std::size_t> seizuresToShow(Report& report, const ReportPages& pages)
{
    std::vector<std::size_t> shown;
    for (const bool confirmed : {true, false})
        for (std::size_t index = 0; index < report.seizures.size(); ++index)
            if (report.seizures[index].isConfirmed() == confirmed && (confirmed || pages.withUnreviewed))
                shown.push_back(index);
    if (shown.size() > mostEegPages) {
        report.caveats << Tr::tr("Only %1 of the %2 onsets have an EEG page, confirmed seizures first.")
                              .arg(mostEegPages)
                              .arg(shown.size());
        shown.resize(mostEegPages);
    }
    std::ranges::sort(shown);
    return shown;
}

} // namespace

QStringList writeReport(const QString& path, const ReportRequest& request, const ReportPages& pages,
                        const Progress& progress)
{
    for (const StudyRecording& entry : request.study.recordings)
        refuseToOverwrite(path, entry.path);
    progress.describe(Tr::tr("Making the report"));
    Report report = gatherReport(request, progress.part(0, 0.5));
    const std::vector<std::size_t> shown = seizuresToShow(report, pages);

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        const QString origin = report.isSynthetic ? Tr::tr("Synthetic signals, of no person.") + ' ' : QString();
        ReportSheets sheets(
            buffer, Tr::tr("Seizure report"),
            origin + Tr::tr("Made with Ictoscope %1: research software, not a medical device.").arg(ICTOSCOPE_VERSION),
            progress);
        for (const auto part : {reportpart::overview, reportpart::timeline, reportpart::recordings,
                                reportpart::seizures, reportpart::sides, reportpart::onsetChannels, reportpart::model})
            part(sheets, report);
        for (std::size_t page = 0; page < shown.size(); ++page)
            reportpart::onsetPage(sheets, report, shown[page], pages, progress.part(0.5, 1).step(page, shown.size()));
    }
    progress.check();
    writeFileAtomically(path, buffer.data());
    return report.caveats;
}

} // namespace ictoscope
