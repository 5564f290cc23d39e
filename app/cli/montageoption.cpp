#include "app/cli/montageoption.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

namespace ictoscope::cli {
namespace {

constexpr auto montageChoices = "as-recorded, bipolar, longitudinal, transverse, neighbours, average, "
                                "electrode-average, laplacian, reference:A1+A2";

} // namespace

QCommandLineOption montageOption()
{
    return {"montage", Tr::tr("One of %1.").arg(montageChoices), "M"};
}

Montage givenMontage(const Call& call, const Recording& recording)
{
    using enum Montage::Kind;
    const QString given = call.value("montage");
    const QString key = given.section(':', 0, 0).toLower();
    const qsizetype kind = montageKeys().indexOf(key == "recorded" ? "as-recorded" : key);
    Montage montage{key != "bipolar"               ? static_cast<Montage::Kind>(std::max<qsizetype>(kind, 0))
                    : isRecordedBipolar(recording) ? AsRecorded
                    : isScalpRecording(recording)  ? Longitudinal
                                                   : Neighbours};
    montage.reference = given.section(':', 1).split('+', Qt::SkipEmptyParts);
    if ((kind < 0 && key != "bipolar") || montage.kind == Custom ||
        (montage.kind == Reference) == montage.reference.isEmpty())
        throw UsageError(Tr::tr("--montage takes one of %1.").arg(montageChoices));
    if (derive(recording, montage).empty())
        throw Error(Tr::tr("%1 does not have the channels for the montage %2. Choose another.")
                        .arg(recording.fileName(), given));
    return montage;
}

} // namespace ictoscope::cli
