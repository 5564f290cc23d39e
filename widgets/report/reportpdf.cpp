#include "widgets/report/reportpdf.h"

#include "engine/core/files.h"
#include "engine/core/tr.h"
#include "engine/recording/stagedfiles.h"
#include "widgets/common/plaintext.h"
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
            if (report.seizures[index].isConfirmed() == confirmed &&
                (confirmed ? report.seizures[index].reading.hasPage : pages.withUnreviewed))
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

/// `pictures` is null for a PDF. `begun` holds the sheets of any reports before this one.
QStringList draw(QIODevice& device, std::vector<QPicture>* pictures, std::optional<ReportSheets>& begun,
                 const ReportRequest& request, const ReportPages& pages, const Progress& progress)
{
    progress.describe(Tr::tr("Making the report"));
    Report report = gatherReport(request, progress.part(0, 0.5));
    // So that a confirmed seizure's number does not depend on a model.
    std::ranges::stable_partition(report.seizures, &ReportedSeizure::isConfirmed);
    const std::vector<std::size_t> shown = seizuresToShow(report, pages);
    const QString origin = report.isSynthetic ? Tr::tr("Synthetic signals, of no person.") + ' ' : QString();
    const QString footer =
        shortened(report.title, 50) + ". " + origin +
        Tr::tr("Made with Ictoscope %1: research software, not a medical device.").arg(ICTOSCOPE_VERSION);
    if (begun)
        begun->startOver(footer);
    else
        begun.emplace(device, pictures, Tr::tr("Seizure report"), footer, progress);
    ReportSheets& sheets = *begun;
    for (const auto part :
         {reportpart::overview, reportpart::reading, reportpart::timeline, reportpart::recordings, reportpart::seizures,
          reportpart::sides, reportpart::onsetChannels, reportpart::model, reportpart::onsetMaps, reportpart::figures})
        part(sheets, report);
    for (std::size_t page = 0; page < shown.size(); ++page)
        reportpart::onsetPage(sheets, report, shown[page], pages, progress.part(0.5, 1).step(page, shown.size()));
    for (const auto& [identity, span] : report.study.report.pages)
        for (std::size_t index = 0; index < report.recordings.size(); ++index)
            if (report.study.recordings[index].identity == identity)
                reportpart::chosenPage(sheets, report, index, span, pages, progress.silent());
    return report.caveats;
}

} // namespace

QStringList writeReports(const QString& path, std::span<const ReportRequest> requests, const ReportPages& pages,
                         const Progress& progress)
{
    for (const ReportRequest& request : requests)
        for (const StudyRecording& entry : request.study.recordings)
            refuseToOverwrite(path, entry.path);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QStringList caveats;
    std::optional<ReportSheets> sheets;
    for (std::size_t index = 0; index < requests.size(); ++index)
        caveats << draw(buffer, nullptr, sheets, requests[index], pages, progress.step(index, requests.size()));
    sheets.reset();
    progress.check();
    writeFileAtomically(path, buffer.data());
    return caveats;
}

QStringList writeReport(const QString& path, const ReportRequest& request, const ReportPages& pages,
                        const Progress& progress)
{
    return writeReports(path, {&request, 1}, pages, progress);
}

std::vector<QPicture> previewReport(const ReportRequest& request, const ReportPages& pages, const Progress& progress)
{
    QBuffer unused;
    std::vector<QPicture> pictures;
    std::optional<ReportSheets> sheets;
    draw(unused, &pictures, sheets, request, pages, progress);
    sheets.reset();
    return pictures;
}

} // namespace ictoscope
