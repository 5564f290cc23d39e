#include "app/cli/commands.h"
#include "app/cli/recipeoptions.h"
#include "engine/core/csvcell.h"
#include "engine/core/error.h"
#include "engine/core/outputfile.h"
#include "engine/core/tr.h"
#include "engine/detection/methods.h"
#include "engine/detection/pipeline/traces.h"
#include "engine/features/correlation.h"
#include "engine/features/featurestream.h"

#include <QDir>

#include <array>
#include <charconv>

namespace ictoscope::cli {
namespace {

QByteArray rowsOf(const FeatureBlock& block, const QByteArrayList& channels)
{
    QByteArray text;
    std::array<char, 32> digits{};
    for (std::size_t window = 0; window < block.windowStarts.size(); ++window) {
        const QByteArray time = QByteArray::number(block.windowStarts[window], 'g', 12) + ',';
        for (std::size_t trace = 0; trace < block.traceCount; ++trace) {
            if (!block.isUsable(window, trace))
                continue;
            text.append(time).append(channels[static_cast<qsizetype>(trace)]);
            for (const float value : block.row(window, trace)) {
                const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr;
                text.append(',').append(digits.data(), end - digits.data());
            }
            text.append('\n');
        }
    }
    return text;
}

void runFeatures(const Call& call)
{
    Settings settings = completed(givenRecipe(call)).settings;
    const Span span = call.span();
    const RecordingPtr recording = Recording::open(call.arguments(1, 1)[0]);
    warn(recording->fileName(), recording->warnings());
    const TraceChoice choice = chooseTraces(*recording, settings, pickedChannels(settings), {});
    if (!choice.problem.isEmpty())
        throw Error(choice.problem);
    settings = withAllPairs(settings, choice.traces.size());
    const QByteArray header = "time,channel," + featureNames(settings).join(',').toUtf8() + '\n';
    QByteArrayList channels;
    for (const Derivation& trace : choice.traces)
        channels << csvTextCell(trace.name).toUtf8();

    // The table of a long recording does not fit in memory, so it is written as it comes.
    const auto file = call.has("out") ? std::make_unique<OutputFile>(call.value("out")) : nullptr;
    const auto write = [&](const QByteArray& bytes) { file ? file->write(bytes) : print(bytes); };
    write(header);
    std::int64_t windows = 0;
    std::int64_t unusable = 0;
    extractFeatures(*recording, choice.traces, settings, span, call.progress(), [&](const FeatureBlock& block) {
        windows += std::ssize(block.windowStarts);
        unusable += std::ranges::count(block.usable, 0);
        write(rowsOf(block, channels));
    });
    if (file)
        file->commit();
    if (windows == 0)
        warn(recording->fileName(), {Tr::tr("No window of %1 s fits into the signal.").arg(settings.text("window"))});
    if (unusable > 0)
        warn(recording->fileName(),
             {Tr::tr("Rows left out because over half of the window is constant: %1.").arg(unusable)});
}

} // namespace

Command featuresCommand()
{
    return {.name = "features",
            .arguments = "--method M [--set KEY=VALUE]... FILE",
            .summary = Tr::tr("Print a method's features as CSV: a row for each window and channel."),
            .example = "--method band-energy-ann --set transform=clinical night.edf",
            .options = {methodOption(), recipeSetOption(), fromOption(), toOption(), outOption()},
            .run = runFeatures};
}

} // namespace ictoscope::cli
