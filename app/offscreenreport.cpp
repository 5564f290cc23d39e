#include "app/offscreenreport.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/jobs/parallel.h"
#include "widgets/report/reportpdf.h"

#include <QCommandLineParser>

#include <cstdio>

namespace ictoscope {
namespace {

void tell(const QString& message)
{
    std::fputs((message + '\n').toUtf8().constData(), stderr);
}

} // namespace

void addReportOptions(QCommandLineParser& parser)
{
    for (QCommandLineOption option :
         {QCommandLineOption("report", {}, "PDF"), QCommandLineOption("model", {}, "MODEL"),
          QCommandLineOption("threads", {}, "N"), QCommandLineOption("deidentify"),
          QCommandLineOption("confirmed-pages"), QCommandLineOption("overlay"), QCommandLineOption("all-channels")}) {
        option.setFlags(QCommandLineOption::HiddenFromHelp);
        parser.addOption(option);
    }
}

int runReport(const QCommandLineParser& parser)
{
    try {
        if (const int threads = parser.value("threads").toInt(); threads > 0)
            setThreadLimit(threads);
        QStringList warnings;
        std::vector<ReportRequest> requests;
        for (Patient& patient :
             openPatients(parser.positionalArguments(),
                          {.readsMarks = false, .stored = StoredStudy::Use, .allowsUnreadable = true}, warnings)) {
            chooseFirstMontage(patient.study);
            requests.push_back({.study = std::move(patient.study),
                                .modelPath = parser.value("model"),
                                .deidentify = parser.isSet("deidentify")});
        }
        if (requests.size() > 1)
            tell(Tr::tr("The inputs are %1 patients. Each gets a report of their own in this file.")
                     .arg(requests.size()));
        for (const QString& caveat : writeReports(parser.value("report"), requests,
                                                  {.withUnreviewed = !parser.isSet("confirmed-pages"),
                                                   .showsOverlay = parser.isSet("overlay"),
                                                   .hasAllChannels = parser.isSet("all-channels")}))
            tell(Tr::tr("Warning: %1").arg(caveat));
        return 0;
    } catch (const Error& error) {
        tell(error.message());
        return 1;
    }
}

} // namespace ictoscope
