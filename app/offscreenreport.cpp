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
    for (QCommandLineOption option : {QCommandLineOption("report", {}, "PDF"), QCommandLineOption("model", {}, "MODEL"),
                                      QCommandLineOption("threads", {}, "N"), QCommandLineOption("deidentify"),
                                      QCommandLineOption("confirmed-pages"), QCommandLineOption("overlay")}) {
        option.setFlags(QCommandLineOption::HiddenFromHelp);
        parser.addOption(option);
    }
}

int runReport(const QCommandLineParser& parser)
{
    try {
        if (const int threads = parser.value("threads").toInt(); threads > 0)
            setThreadLimit(threads);
        ReportRequest request{.study = openStudy(parser.positionalArguments()),
                              .modelPath = parser.value("model"),
                              .deidentify = parser.isSet("deidentify")};
        chooseFirstMontage(request.study);
        for (const QString& caveat :
             writeReport(parser.value("report"), request,
                         {.withUnreviewed = !parser.isSet("confirmed-pages"), .showsOverlay = parser.isSet("overlay")}))
            tell(Tr::tr("Warning: %1").arg(caveat));
        return 0;
    } catch (const Error& error) {
        tell(error.message());
        return 1;
    }
}

} // namespace ictoscope
