#include "app/cli/commands.h"
#include "app/cli/montageoption.h"
#include "engine/analysis/onset/recruitment.h"
#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/marks/clip.h"
#include "engine/marks/marksources.h"
#include "engine/signal/electrodes/electrodeplan.h"
#include "engine/signal/electrodes/geometry.h"
#include "engine/study/studyfile.h"
#include <QFileInfo>

namespace ictoscope::cli {
namespace {

/// With the shapes that have been set in the study of the recording, or of its folder.
std::vector<Electrode> electrodesAsSet(const Recording& recording)
{
    for (const QString& path : {studyPathFor({recording.path()}), studyPathFor({QFileInfo(recording.path()).path()})})
        if (QFileInfo::exists(path))
            return electrodesOf(recording, readStudyFile(path).electrodeShapes);
    return electrodesOf(recording);
}

std::optional<ClipProcessing> givenProcessing(const Call& call, const Recording& recording)
{
    if (!call.has("montage") && !call.has("band") && !call.has("notch"))
        return std::nullopt;
    const std::optional<Band> band = call.has("band") ? bandFromText(call.value("band")) : Band();
    const Hertz notch = call.number("notch", 0);
    if (!band || (band->low > 0 && band->low < 0.01))
        throw UsageError(Tr::tr("--%1 takes a band of at least 1 Hz, such as 12.4-97.").arg("band"));
    if (notch != 0 && notch != 50 && notch != 60)
        throw UsageError(Tr::tr("--notch takes 50 or 60."));
    if (std::ranges::none_of(recording.channels(),
                             [&](const Channel& channel) { return channel.rate > 2 * band->low; }))
        throw Error(
            Tr::tr("%1 holds nothing above %2 Hz. Choose a lower band.").arg(recording.fileName()).arg(band->low));
    const Montage montage = call.has("montage") ? givenMontage(call, recording) : Montage();
    const bool needsShapes = montage.kind == Montage::Kind::Neighbours || montage.kind == Montage::Kind::Laplacian;
    const std::vector<Electrode> electrodes = needsShapes ? electrodesAsSet(recording) : std::vector<Electrode>();
    for (const Electrode& electrode : electrodes)
        if (mayBeUnknownGrid(electrode))
            tell(Tr::tr("%1 is taken for one line of contacts. If it is a grid, set its shape in the window first.")
                     .arg(electrode.name));
    return ClipProcessing{
        derive(recording, montage, {}, shapesOf(electrodes)), montage.kind, {band->low, band->high, notch}};
}

void runExport(const Call& call)
{
    ClipRequest request{call.span(), call.required("out"), call.has("deidentify"), call.has("overwrite")};
    const RecordingPtr recording = Recording::open(call.arguments(1, 1)[0]);
    warn(recording->fileName(), recording->warnings());
    request.processing = givenProcessing(call, *recording);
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
            .arguments = "FILE --out EDF [--from S --to S] [--deidentify] [--montage M] [--band LOW-HIGH]",
            .summary = Tr::tr("Write a span with its marks as EDF+ (BDF+ for 24 bits), and list the files written."),
            .example = "night.edf --from 590 --to 660 --deidentify --out clip.edf",
            .options = {{"out", Tr::tr("The clip's file. After each gap another file follows."), "EDF"},
                        fromOption(),
                        toOption(),
                        montageOption(),
                        {"band",
                         Tr::tr("Filter as the page does, from LOW to HIGH Hz. A LOW of 0 keeps the slowest waves."),
                         "LOW-HIGH"},
                        {"notch", Tr::tr("Take out mains hum of 50 or 60 Hz."), "HZ"},
                        meaningOption(),
                        QCommandLineOption("overwrite", Tr::tr("Replace another recording that has the clip's name.")),
                        QCommandLineOption("deidentify", Tr::tr("Leave out names, codes, dates and free text."))},
            .run = runExport};
}

} // namespace ictoscope::cli
