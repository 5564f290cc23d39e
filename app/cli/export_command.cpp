#include "app/cli/commands.h"
#include "engine/core/tr.h"
#include "engine/marks/clip.h"
#include "engine/marks/marksources.h"

#include <QDir>

namespace ictoscope::cli {
namespace {

void runExport(const Call& call)
{
    const ClipRequest request{call.span(), call.required("out"), call.has("deidentify"), call.has("overwrite")};
    const RecordingPtr recording = Recording::open(call.arguments(1, 1)[0]);
    warn(recording->fileName(), recording->warnings());
    const LoadedMarks loaded = loadMarks(*recording, call.meanings(), call.progress().part(0, 0.1));
    warn(recording->fileName(), loaded.warnings);
    const ExportedClip clip = exportClip(*recording, loaded.marks, request, call.progress().part(0.1, 1));
    std::ranges::for_each(clip.notices, tell);
    for (const QString& path : clip.files + QStringList{clip.table})
        if (!path.isEmpty())
            print(QDir::toNativeSeparators(path).toUtf8() + '\n');
}

} // namespace

Command exportCommand()
{
    return {.name = "export",
            .arguments = "FILE --out EDF [--from S --to S] [--deidentify]",
            .summary = Tr::tr("Write a span with its marks as EDF+ (BDF+ for 24 bits), and list the files written."),
            .example = "night.edf --from 590 --to 660 --deidentify --out clip.edf",
            .options = {{"out", Tr::tr("The clip's file. After each gap another file follows."), "EDF"},
                        fromOption(),
                        toOption(),
                        meaningOption(),
                        QCommandLineOption("overwrite", Tr::tr("Replace another recording that has the clip's name.")),
                        QCommandLineOption("deidentify", Tr::tr("Leave out names, codes, dates and free text."))},
            .run = runExport};
}

} // namespace ictoscope::cli
