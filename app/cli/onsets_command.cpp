#include "app/cli/commands.h"
#include "app/cli/texttable.h"
#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/detection/recruitment.h"
#include "engine/study/study.h"

namespace ictoscope::cli {
namespace {

QString decimal(std::optional<double> value)
{
    return value ? QString::number(*value, 'f', 2) : "n/a";
}

QString agreementTable(const OnsetAgreement& agreement)
{
    QString table = tabbedLine({"channel", "seizures", "recruited", "first", "medianDelay", "meanIndex"});
    for (const ChannelAgreement& channel : agreement.channels)
        table += tabbedLine({channel.trace.name, QString::number(channel.seizureCount),
                             QString::number(channel.recruitedCount), QString::number(channel.onsetCount),
                             decimal(channel.medianDelay), decimal(channel.meanIndex)});
    return table;
}

void run(const Call& call)
{
    RecruitmentOptions options;
    options.bias = call.number("bias", options.bias);
    options.threshold = call.number("threshold", options.threshold);
    if (options.bias < 0 || options.threshold < 0)
        throw UsageError(Tr::tr("The bias and the threshold cannot be negative."));
    QStringList warnings;
    const std::vector<LabelledRecording> recordings =
        openLabelled(call.arguments(1), warnings, call.progress().silent());
    for (const QString& warning : warnings)
        tell(warning);

    QString table = tabbedLine({"file", "seizure", "channel", "onset", "delay", "index"});
    std::vector<Recruitment> seizures;
    for (const LabelledRecording& labelled : recordings) {
        options.badChannels = labelled.badChannels;
        for (const Mark& mark : labelled.marks) {
            if (!mark.isSeizure())
                continue;
            seizures.push_back(
                recruitmentOf(*labelled.recording, mark.span(), nullptr, options, call.progress().silent()));
            warn(labelled.recording->fileName(), seizures.back().warnings);
            for (const RecruitedChannel& channel : seizures.back().channels)
                table += tabbedLine({labelled.recording->fileName(), decimal(mark.onset), channel.trace.name,
                                     decimal(channel.onset), channel.onset ? decimal(channel.delay) : decimal({}),
                                     decimal(channel.index)});
        }
    }
    if (seizures.empty())
        throw Error(Tr::tr("%1 has no marked seizure. Mark one first.").arg(call.arguments(1).join(", ")));
    call.writeResult((call.has("agreement") ? agreementTable(agreementOf(seizures)) : table).toUtf8());
}

} // namespace

Command onsetsCommand()
{
    return {.name = "onsets",
            .arguments = "INPUT... [--agreement]",
            .summary = Tr::tr("List the channels of each marked seizure in the order in which it reaches them."),
            .example = "patient/ --agreement",
            .options = {{"agreement", Tr::tr("One row a channel, over all seizures.")},
                        {"bias", Tr::tr("The rise in log energy or log ratio that is ignored; 1 unless given."), "X"},
                        {"threshold", Tr::tr("The summed rise that counts as a change; 6 unless given."), "X"},
                        outOption()},
            .run = run};
}

} // namespace ictoscope::cli
