#include "app/cli/commands.h"
#include "app/cli/montageoption.h"
#include "app/cli/recipeoptions.h"
#include "app/cli/texttable.h"
#include "engine/analysis/onset/recruitment.h"
#include "engine/analysis/onset/scalponset.h"
#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/study/onsets.h"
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

QStringList labelCells(const ContactLabels& labels)
{
    const auto flag = [](std::optional<bool> is) { return QString(!is ? "n/a" : *is ? "yes" : "no"); };
    return {flag(labels.isOnsetZone), flag(labels.isResected), labels.anatomy.isEmpty() ? "n/a" : labels.anatomy};
}

Lines agreementLines(const OnsetAgreement& agreement)
{
    Lines lines;
    for (const ChannelAgreement& channel : agreement.channels)
        lines << QStringList{channel.trace.name,
                             QString::number(channel.seizureCount),
                             QString::number(channel.recruitedCount),
                             QString::number(channel.onsetCount),
                             decimal(channel.medianDelay),
                             decimal(channel.meanIndex)} +
                     labelCells(channel.labels);
    std::ranges::for_each(rankingSentences(labelsIn(agreement.channels)), tell);
    return lines;
}

Band givenBand(const Call& call, const QString& option, Band fallback)
{
    const std::optional<Band> band = call.has(option) ? bandFromText(call.value(option)) : fallback;
    if (!band)
        throw UsageError(Tr::tr("--%1 takes a band of at least 1 Hz, such as 12.4-97.").arg(option));
    return *band;
}

/// A study's own, with what the options say in their place.
OnsetSettings givenOnsetSettings(const Call& call, OnsetSettings settings)
{
    settings.slow = givenBand(call, "slow", settings.slow);
    settings.fast = givenBand(call, "fast", settings.fast);
    settings.bias = call.number("bias", settings.bias);
    settings.threshold = call.number("threshold", settings.threshold);
    if (call.has("baseline"))
        settings.baseline = OnsetSettings::Against::Study;
    if (settings.bias < 0 || settings.threshold < 0)
        throw UsageError(Tr::tr("The bias and the threshold cannot be negative."));
    if (call.has("sides") && call.has("agreement"))
        throw UsageError(Tr::tr("Give either --sides or --agreement."));
    return settings;
}

Baseline givenBaseline(const Call& call, const Patient& patient, const OnsetPlan& plan)
{
    if (!call.has("baseline") || call.value("baseline") == "study")
        return plan.baseline();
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

Lines recruitmentLines(const Patient& patient, const OnsetPlan& plan, const Baseline& baseline, bool asAgreement,
                       const Progress& progress)
{
    const Study& study = patient.study;
    if (takesScalpAnalysis(*study.recordings.front().recording))
        warn(
            {Tr::tr("The order of recruitment was made for intracranial electrodes. On the scalp it follows blinks and "
                    "muscle, and may name the wrong side. Use --sides.")});
    Lines lines;
    std::vector<Recruitment> all;
    const std::vector<Seizure> seizures = patient.seizures();
    const std::vector<bool> isCompared = comparedSeizures(study, seizures);
    for (std::size_t index = 0; index < seizures.size(); ++index) {
        if (asAgreement && !isCompared[index])
            continue;
        OnsetRequest request = plan.requestFor(eventOf(study, seizures[index]));
        request.options.baseline = baseline;
        const Recruitment& result = all.emplace_back(request.compute(progress));
        const QString file = request.recording->fileName();
        warn(file, result.warnings);
        for (const QString& sentence : asAgreement ? QStringList() : rankingSentences(labelsIn(result.channels)))
            tell(QString("%1, %2 s: %3").arg(file, decimal(request.span.start), sentence));
        for (const RecruitedChannel& channel : result.channels)
            lines << QStringList{file,
                                 decimal(seizures[index].span.start),
                                 channel.trace.name,
                                 decimal(channel.onset),
                                 channel.onset ? decimal(channel.delay) : decimal({}),
                                 decimal(channel.index),
                                 decimal(channel.riseDb),
                                 QStringList{"n/a", "onset", "involved"}[static_cast<int>(channel.role())],
                                 channel.isByPerson ? "person" : "computed"} +
                         labelCells(channel.labels);
    }
    if (!all.empty() && (study.onsetSettings != OnsetSettings() || study.montage.kind != Montage::Kind::AsRecorded))
        tell(onsetSettingsText(study.onsetSettings, all.front().montage));
    if (asAgreement && all.size() < seizures.size())
        tell(Tr::tr("The reader has left %1 of the %2 seizures out of the agreement.")
                 .arg(seizures.size() - all.size())
                 .arg(seizures.size()));
    return asAgreement ? agreementLines(agreementOf(all)) : lines;
}

void runOnsets(const Call& call)
{
    givenOnsetSettings(call, {});
    std::vector<Patient> patients = givenPatients(call, true, StoredStudy::Use);
    if (std::ranges::all_of(patients, [](const Patient& patient) { return patient.seizures().empty(); }))
        throw Error(Tr::tr("%1 has no marked seizure. Mark one first.").arg(call.arguments(1).join(", ")));
    if (patients.size() > 1 && call.has("baseline") && call.value("baseline") != "study")
        throw UsageError(
            Tr::tr("A baseline recording is one patient's, and the inputs are %1 patients. Give one at a time.")
                .arg(patients.size()));

    const QStringList labels{"onsetZone", "resected", "anatomy"};
    const QStringList headings =
        call.has("sides") ? QStringList{"file", "seizure", "side", "region"}
        : call.has("agreement")
            ? QStringList{"channel", "seizures", "recruited", "first", "medianDelay", "meanIndex"} + labels
            : QStringList{"file", "seizure", "channel", "onset", "delay", "index", "rise", "role", "source"} + labels;
    QString table = tabbedLine(headings + patientHeading(patients));
    const Progress progress = call.progress().silent();
    for (Patient& patient : patients) {
        if (patient.seizures().empty())
            continue;
        warn(copiesLeftOut(patient.study));
        patient.study.onsetSettings = givenOnsetSettings(call, patient.study.onsetSettings);
        if (call.has("montage"))
            patient.study.montage = givenMontage(call, *patient.study.recordings.front().recording);
        const OnsetPlan plan(patient);
        const Baseline baseline = givenBaseline(call, patient, plan);
        for (const QStringList& line : call.has("sides")
                                           ? sideLines(patient, baseline, progress)
                                           : recruitmentLines(patient, plan, baseline, call.has("agreement"), progress))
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
                    montageOption(),
                    meaningOption(),
                    outOption()},
        .run = runOnsets};
}

} // namespace ictoscope::cli
