#include "app/cli/commands.h"
#include "app/cli/recipeoptions.h"
#include "engine/core/outputfile.h"
#include "engine/core/tr.h"
#include "engine/detection/scoretable.h"
#include "engine/recording/stagedfiles.h"

namespace ictoscope::cli {
namespace {

void runProbabilities(const Call& call)
{
    const Span span = call.span();
    const QString path = call.arguments(1, 1)[0];
    const Model model = givenModel(call);
    const RecordingPtr recording = openForScan(model, path);
    if (call.has("out"))
        refuseToOverwrite(call.value("out"), path);
    const Scan scanned = scan(model, *recording, {.span = span}, call.progress());
    const auto file = call.has("out") ? std::make_unique<OutputFile>(call.value("out")) : nullptr;
    writeScoreTable(scanned, [&](const QByteArray& bytes) { file ? file->write(bytes) : print(bytes); });
    if (file)
        file->commit();
}

} // namespace

Command probabilitiesCommand()
{
    return {.name = "probabilities",
            .arguments = "[--model MODEL] FILE [--from S --to S] [--out CSV]",
            .summary = Tr::tr("Write a model's score for each channel and second, as CSV."),
            .example = "--model patient.model night.edf --out scores.csv",
            .options = {modelOption(), fromOption(), toOption(), outOption()},
            .run = runProbabilities};
}

} // namespace ictoscope::cli
