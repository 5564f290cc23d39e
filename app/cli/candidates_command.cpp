#include "app/cli/commands.h"
#include "app/cli/recipeoptions.h"
#include "engine/core/tr.h"
#include "engine/detection/candidates.h"
#include "engine/study/study.h"

#include <QDir>
#include <QRegularExpression>

namespace ictoscope::cli {
namespace {

constexpr int defaultCount = 20;

QString cell(QString text)
{
    return text.replace(QRegularExpression("[\t\r\n]"), " ");
}

void run(const Call& call)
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

    QString table = "file\tonset\tduration\tscore\tchannels\n";
    for (const Candidate& candidate : findCandidates(recordings, badChannels, count, call.progress())) {
        const QStringList cells{cell(QDir::toNativeSeparators(recordings[candidate.recording]->path())),
                                QString::number(candidate.span.start, 'f', 2),
                                QString::number(candidate.span.duration(), 'f', 2),
                                QString::number(candidate.score, 'f', 2), cell(candidate.channels.join(','))};
        table += cells.join('\t') + '\n';
    }
    call.writeResult(table.toUtf8());
}

} // namespace

Command candidatesCommand()
{
    return {.name = "candidates",
            .arguments = "INPUT... [--top N]",
            .summary = Tr::tr("List the stretches that look most like seizures, best first, without marks or a model."),
            .example = "patient/ --top 15",
            .options = {{"top", Tr::tr("How many to list; 20 unless given."), "N"}, outOption()},
            .run = run};
}

} // namespace ictoscope::cli
