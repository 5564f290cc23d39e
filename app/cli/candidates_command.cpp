#include "app/cli/commands.h"
#include "app/cli/recipeoptions.h"
#include "app/cli/texttable.h"
#include "engine/core/tr.h"
#include "engine/detection/general/builtin.h"
#include "engine/study/candidatesearch.h"

#include <QDir>

namespace ictoscope::cli {
namespace {

constexpr int defaultCount = 20;

void runCandidates(const Call& call)
{
    const int count = call.integer("top", defaultCount, 1);
    const std::vector<Patient> patients = givenPatients(call, false);
    const std::shared_ptr<const Model> base = givenBase(call);

    std::vector<std::pair<double, QString>> lines;
    QStringList caveats;
    for (std::size_t index = 0; index < patients.size(); ++index) {
        const Study& study = patients[index].study;
        for (const StudyRecording& entry : study.recordings)
            warn(entry.recording->fileName(), entry.recording->warnings());
        warn(copiesLeftOut(study));
        const CandidateSearch search =
            searchStudy(study, base ? *base : builtInModel(), count, call.progress().step(index, patients.size()));
        for (const StudyCandidate& candidate : search.candidates)
            lines.emplace_back(
                candidate.score,
                tabbedLine({QDir::toNativeSeparators(
                                study.recordings[*study.indexOf(candidate.recordingIdentity)].recording->path()),
                            QString::number(candidate.span.start, 'f', 2),
                            QString::number(candidate.span.duration(), 'f', 2),
                            QString::number(candidate.score, 'f', 2), candidate.channels.join(',')}));
        if (!search.caveat.isEmpty() && !caveats.contains(search.caveat))
            caveats << search.caveat;
    }
    std::ranges::stable_sort(lines, std::greater(), [](const auto& line) { return line.first; });
    QString table = "file\tonset\tduration\tscore\tchannels\n";
    for (const auto& line : lines)
        table += line.second;
    std::ranges::for_each(caveats, tell);
    if (lines.empty())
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
            .options = {{"top", Tr::tr("How many to list for each patient; 20 unless given."), "N"},
                        baseOption(),
                        outOption()},
            .run = runCandidates};
}

} // namespace ictoscope::cli
