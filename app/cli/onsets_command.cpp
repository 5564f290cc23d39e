#include "app/cli/commands.h"
#include "app/cli/recipeoptions.h"
#include "app/cli/texttable.h"
#include "engine/analysis/onset/recruitment.h"
#include "engine/analysis/onset/scalponset.h"
#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/study/patientevents.h"
#include "engine/study/study.h"
#include "engine/study/trainingplan.h"

namespace ictoscope::cli {
namespace {

QString decimal(std::optional<double> value)
{
    return value ? QString::number(*value, 'f', 2) : "n/a";
}

using Lines = QList<QStringList>;

Lines agreementLines(const OnsetAgreement& agreement)
{
    Lines lines;
    for (const ChannelAgreement& channel : agreement.channels)
        lines << QStringList{channel.trace.name,
                             QString::number(channel.seizureCount),
                             QString::number(channel.recruitedCount),
                             QString::number(channel.onsetCount),
                             decimal(channel.medianDelay),
                             decimal(channel.meanIndex)};
    return lines;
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

Baseline givenBaseline(const Call& call, const Patient& patient)
{
    if (!call.has("baseline") || call.value("baseline") == "study")
        return onsetBaselineOf(patient);
    std::vector<LabelledRecording> chosen = openForTraining({call.value("baseline")}, Unreviewed::CandidatesOnly, call);
    for (LabelledRecording& labelled : chosen) {
        labelled.recording = labelled.recording->withKinds(patient.study.channelKinds);
        labelled.unreviewed = {{allTime.start, call.span().start}, {call.span().end, allTime.end}};
    }
    return baselineOf(chosen);
}

Lines sideLines(const Patient& patient, const Baseline& baseline, const Progress& progress)
{
    const Study& study = patient.study;
    const UsualLevels usual = usualRhythms(baseline, study.badChannels, progress);
    Lines lines;
    for (const Seizure& seizure : patient.seizures()) {
        const Recording& recording = *study.recordings[seizure.recording].recording;
        const ScalpOnset onset =
            scalpOnsetOf(recording, spanToAnalyse(study, eventOf(study, seizure)), usual, study.badChannels, progress);
        const QStringList remarks = QStringList(onset.evidence()) + onset.doubts;
        tell(QString("%1, %2 s: %3")
                 .arg(recording.fileName(), decimal(seizure.span.start), remarks.join(' ').trimmed()));
        lines << QStringList{recording.fileName(), decimal(seizure.span.start), sideKey(onset.side),
                             regionKey(onset.regions)};
    }
    return lines;
}

Lines recruitmentLines(const Patient& patient, const RecruitmentOptions& options, bool asAgreement,
                       const Progress& progress)
{
    const Study& study = patient.study;
    if (takesScalpAnalysis(*study.recordings.front().recording))
        warn(
            {Tr::tr("The order of recruitment was made for intracranial electrodes. On the scalp it follows blinks and "
                    "muscle, and may name the wrong side. Use --sides.")});
    Lines lines;
    std::vector<Recruitment> all;
    for (const Seizure& seizure : patient.seizures()) {
        const Recording& recording = *study.recordings[seizure.recording].recording;
        all.push_back(
            recruitmentOf(recording, spanToAnalyse(study, eventOf(study, seizure)), nullptr, options, progress));
        warn(recording.fileName(), all.back().warnings);
        for (const RecruitedChannel& channel : all.back().channels)
            lines << QStringList{recording.fileName(),
                                 decimal(seizure.span.start),
                                 channel.trace.name,
                                 decimal(channel.onset),
                                 channel.onset ? decimal(channel.delay) : decimal({}),
                                 decimal(channel.index),
                                 decimal(channel.riseDb)};
    }
    return asAgreement ? agreementLines(agreementOf(all)) : lines;
}

void runOnsets(const Call& call)
{
    RecruitmentOptions options = givenRecruitmentOptions(call);
    const std::vector<Patient> patients = givenPatients(call, true);
    if (std::ranges::all_of(patients, [](const Patient& patient) { return patient.seizures().empty(); }))
        throw Error(Tr::tr("%1 has no marked seizure. Mark one first.").arg(call.arguments(1).join(", ")));
    if (patients.size() > 1 && call.has("baseline") && call.value("baseline") != "study")
        throw UsageError(
            Tr::tr("A baseline recording is one patient's, and the inputs are %1 patients. Give one at a time.")
                .arg(patients.size()));

    const QStringList headings =
        call.has("sides")       ? QStringList{"file", "seizure", "side", "region"}
        : call.has("agreement") ? QStringList{"channel", "seizures", "recruited", "first", "medianDelay", "meanIndex"}
                                : QStringList{"file", "seizure", "channel", "onset", "delay", "index", "rise"};
    QString table = tabbedLine(headings + patientHeading(patients));
    const Progress progress = call.progress().silent();
    for (const Patient& patient : patients) {
        if (patient.seizures().empty())
            continue;
        warn(copiesLeftOut(patient.study));
        options.badChannels = patient.study.badChannels;
        options.baseline = givenBaseline(call, patient);
        for (const QStringList& line : call.has("sides")
                                           ? sideLines(patient, options.baseline, progress)
                                           : recruitmentLines(patient, options, call.has("agreement"), progress))
            table += tabbedLine(line + patientCell(patients, patient));
    }
    call.writeResult(table.toUtf8());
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
                    {"agreement", Tr::tr("One row a channel, over all seizures of a patient.")},
                    {"bias", Tr::tr("The rise in log energy or log ratio that is ignored; 1 unless given."), "X"},
                    {"threshold", Tr::tr("The summed rise that counts as a change; 6 unless given."), "X"},
                    {"slow", Tr::tr("The slow band in Hz; 3.5-12.4 unless given."), "LOW-HIGH"},
                    {"fast", Tr::tr("The fast band in Hz; 12.4-97 unless given."), "LOW-HIGH"},
                    {"baseline",
                     Tr::tr(
                         "Compare with the background of this recording, or with study that of the patient's inputs."),
                     "FILE|study"},
                    {"from", Tr::tr("The baseline recording is used from S seconds on."), "S"},
                    {"to", Tr::tr("The baseline recording is used up to S seconds."), "S"},
                    meaningOption(),
                    outOption()},
        .run = runOnsets};
}

} // namespace ictoscope::cli
