#include "app/cli/commands.h"
#include "engine/core/tr.h"
#include "engine/marks/clip.h"
#include "engine/recording/formats/matrix.h"

#include <QDir>

namespace ictoscope::cli {
namespace {

void runConvert(const Call& call)
{
    call.required("rate");
    const ClipRequest request{.path = call.required("out"), .overwrite = call.has("overwrite")};
    const RecordingPtr matrix =
        openMatrix(call.arguments(1, 1)[0], call.number("rate", 0), call.has("unit") ? call.value("unit") : QString(),
                   call.progress().part(0, 0.5));
    warn(matrix->fileName(), matrix->warnings());
    tell(Tr::tr("Channels: %1. Samples of each: %2.").arg(matrix->channels().size()).arg(matrix->recordCount()));
    std::ranges::for_each(exportClip(*matrix, {}, request, call.progress().part(0.5, 1)).notices, tell);
    print(QDir::toNativeSeparators(request.path).toUtf8() + '\n');
}

} // namespace

Command convertCommand()
{
    return {
        .name = "convert",
        .arguments = "FILE --rate HZ [--unit U] --out EDF",
        .summary = Tr::tr("Turn a bare matrix of samples, as text or in a MATLAB file, into a recording."),
        .example = "samples.txt --rate 173.61 --unit uV --out samples.bdf",
        .options = {{"rate", Tr::tr("The sampling rate."), "HZ"},
                    {"unit",
                     Tr::tr(
                         "The unit of the numbers, such as uV, mV or V, where the file states none; uV unless given."),
                     "U"},
                    {"out", Tr::tr("The recording's file."), "EDF"},
                    QCommandLineOption("overwrite", Tr::tr("Replace another recording that has the clip's name."))},
        .run = runConvert};
}

} // namespace ictoscope::cli
