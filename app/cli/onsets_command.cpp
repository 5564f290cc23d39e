#include "app/cli/commands.h"
#include "app/cli/recipeoptions.h"
#include "app/cli/texttable.h"
#include "engine/analysis/onset/recruitment.h"
#include "engine/analysis/onset/scalponset.h"
#include "engine/core/error.h"
#include "engine/core/tr.h"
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

Band givenBand(const Call& call, const QString& option, Band fallback)
{
    const std::optional<Band> band = call.has(option) ? bandFromText(call.value(option)) : fallback;
    if (!band)
        throw UsageError(Tr::tr("--%1 takes a band of at least 1 Hz, such as 12.4-97.").arg(option));
    return *band;
}

/// Without the baseline's signal.
RecruitmentOptions givenRecruitmentOptions(const Call& call)
{
    RecruitmentOptions options{.slow = givenBand(call, "slow", usualSlowBand),
                               .fast = givenBand(call, "fast", usualFastBand),
                               .prefersBaseline = call.has("baseline")};
    options.bias = call.number("bias", options.bias);
    options.threshold = call.number("threshold", options.threshold);
    if (options.bias < 0 || options.threshold < 0)
        throw UsageError(Tr::tr("The bias and the threshold cannot be negative."));
    if (call.has("sides") && call.has("agreement"))
        throw UsageError(Tr::tr("Give either --sides or --agreement."));
    return options;
}

Baseline givenBaseline(const Call& call, const std::vector<LabelledRecording>& recordings)
{
    if (!call.has("baseline") || call.value("baseline") == "study")
        return baselineOf(recordings);
    std::vector<LabelledRecording> chosen = openForTraining({call.value("baseline")}, Unreviewed::CandidatesOnly, call);
    for (LabelledRecording& labelled : chosen)
        labelled.unreviewed = {{allTime.start, call.span().start}, {call.span().end, allTime.end}};
    return baselineOf(chosen);
}

QString sidesTable(const std::vector<LabelledRecording>& recordings, const Baseline& baseline, const Progress& progress)
{
    const QStringList& bad = recordings.front().badChannels;
    const UsualLevels usual = usualRhythms(baseline, bad, progress);
    QString table = tabbedLine({"file", "seizure", "side", "region"});
    for (const LabelledRecording& labelled : recordings) {
        for (const Mark& mark : labelled.marks) {
            if (!mark.isSeizure())
                continue;
            const ScalpOnset onset = scalpOnsetOf(*labelled.recording, mark.span(), usual, bad, progress);
            const QStringList remarks = QStringList(onset.evidence()) + onset.doubts;
            tell(QString("%1, %2 s: %3")
                     .arg(labelled.recording->fileName(), decimal(mark.onset), remarks.join(' ').trimmed()));
            table += tabbedLine(
                {labelled.recording->fileName(), decimal(mark.onset), sideKey(onset.side), regionKey(onset.regions)});
        }
    }
    return table;
}

void runOnsets(const Call& call)
{
    RecruitmentOptions options = givenRecruitmentOptions(call);
    const std::vector<LabelledRecording> recordings =
        openForTraining(call.arguments(1), Unreviewed::CandidatesOnly, call);
    if (std::ranges::none_of(
            recordings, [](const LabelledRecording& one) { return std::ranges::any_of(one.marks, &Mark::isSeizure); }))
        throw Error(Tr::tr("%1 has no marked seizure. Mark one first.").arg(call.arguments(1).join(", ")));
    options.baseline = givenBaseline(call, recordings);
    if (call.has("sides"))
        return call.writeResult(sidesTable(recordings, options.baseline, call.progress().silent()).toUtf8());
    if (takesScalpAnalysis(*recordings.front().recording))
        warn(
            {Tr::tr("The order of recruitment was made for intracranial electrodes. On the scalp it follows blinks and "
                    "muscle, and may name the wrong side. Use --sides.")});

    QString table = tabbedLine({"file", "seizure", "channel", "onset", "delay", "index", "rise"});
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
                                     decimal(channel.index), decimal(channel.riseDb)});
        }
    }
    call.writeResult((call.has("agreement") ? agreementTable(agreementOf(seizures)) : table).toUtf8());
}

} // namespace

Command onsetsCommand()
{
    return {
        .name = "onsets",
        .arguments = "INPUT... [--sides | --agreement]",
        .summary = Tr::tr("Say where each marked seizure starts: its side on the scalp, or the order in which it "
                          "reaches intracranial channels."),
        .example = "patient/ --sides",
        .options = {{"sides", Tr::tr("One row a seizure, with the side and region of its first rhythm on the scalp.")},
                    {"agreement", Tr::tr("One row a channel, over all seizures.")},
                    {"bias", Tr::tr("The rise in log energy or log ratio that is ignored; 1 unless given."), "X"},
                    {"threshold", Tr::tr("The summed rise that counts as a change; 6 unless given."), "X"},
                    {"slow", Tr::tr("The slow band in Hz; 3.5-12.4 unless given."), "LOW-HIGH"},
                    {"fast", Tr::tr("The fast band in Hz; 12.4-97 unless given."), "LOW-HIGH"},
                    {"baseline",
                     Tr::tr("Compare with the background of this recording, or with study that of all inputs."),
                     "FILE|study"},
                    {"from", Tr::tr("The baseline recording is used from S seconds on."), "S"},
                    {"to", Tr::tr("The baseline recording is used up to S seconds."), "S"},
                    meaningOption(),
                    outOption()},
        .run = runOnsets};
}

} // namespace ictoscope::cli
