#include "app/cli/commands.h"
#include "app/cli/recipeoptions.h"
#include "app/cli/texttable.h"
#include "engine/core/tr.h"
#include "engine/detection/general/builtin.h"
#include "engine/detection/search/candidates.h"
#include "engine/study/study.h"

#include <QDir>

namespace ictoscope::cli {
namespace {

constexpr int defaultCount = 20;

void runCandidates(const Call& call)
{
    const int count = call.integer("top", defaultCount, 1);
    const QStringList inputs = call.arguments(1);
    const std::vector<RecordingPtr> recordings = openForScanning(inputs);
    for (const RecordingPtr& recording : recordings)
        warn(recording->fileName(), recording->warnings());
    QStringList badChannels;
    for (const QString& input : inputs)
        if (isStudyFile(input))
            badChannels += openStudy({input}).badChannels;

    const std::shared_ptr<const Model> base = givenBase(call);
    const Model& general = base ? *base : builtInModel();
    const std::vector<Candidate> found = findCandidates(general, recordings, badChannels, count, call.progress());
    QString table = "file\tonset\tduration\tscore\tchannels\n";
    for (const Candidate& candidate : found)
        table += tabbedLine({QDir::toNativeSeparators(recordings[candidate.recording]->path()),
                             QString::number(candidate.span.start, 'f', 2),
                             QString::number(candidate.span.duration(), 'f', 2),
                             QString::number(candidate.score, 'f', 2), candidate.channels.join(',')});
    if (const QString caveat = searchCaveat(general, recordings); !caveat.isEmpty())
        tell(caveat);
    if (found.empty())
        tell(Tr::tr("The search found nothing that looks like a seizure. That does not rule one out."));
    call.writeResult(table.toUtf8());
}

} // namespace

Command candidatesCommand()
{
    return {.name = "candidates",
            .arguments = "INPUT... [--top N]",
            .summary = Tr::tr("List the stretches that look most like seizures, best first, without marks or a model."),
            .example = "patient/ --top 15",
            .options = {{"top", Tr::tr("How many to list; 20 unless given."), "N"}, baseOption(), outOption()},
            .run = runCandidates};
}

} // namespace ictoscope::cli
