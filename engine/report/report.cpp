#include "engine/report/report.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/marks/clips/clipmarks.h"
#include "engine/marks/markfile.h"
#include "engine/recording/growth.h"
#include "engine/study/onsets.h"
#include "engine/study/renames.h"
#include "engine/study/seizurereadings.h"
#include "engine/study/studyscans.h"
#include "engine/study/trainingplan.h"
#include "engine/study/validation.h"
#include <set>

#include <QFileInfo>
#include <QRegularExpression>

namespace ictoscope {
namespace {

/// Messages name files, so a de-identified report has only the general one. What follows a message's first sentence is
/// advice for someone at the window.
void addCaveat(Report& report, const QString& general, const QString& detail)
{
    static const QRegularExpression sentenceEnd(R"((?<=\.) (?=\p{Lu}))");
    report.caveats << (report.isDeidentified ? general : general + ' ' + detail.section(sentenceEnd, 0, 0));
}

void addTypedText(Report& report)
{
    if (report.isDeidentified && !report.study.report.figures.empty())
        report.caveats << Tr::tr("The reader's own figures may hold names and dates, and are left out.");
    if (report.isDeidentified)
        return;
    report.impression = report.study.report.impression;
    report.reader = report.study.report.reader;
    report.date = report.study.report.date;
}

void describeStudy(Report& report)
{
    const Study& study = report.study;
    report.isSynthetic = true;
    for (std::size_t index = 0; index < study.readableCount(); ++index) {
        const Recording& recording = *study.recordings[index].recording;
        const QString patient = patientOf(recording);
        report.isSynthetic = report.isSynthetic && patient.startsWith("SYNTHETIC ");
        if (report.isDeidentified) {
            report.recordings.push_back({.name = Tr::tr("Recording %1").arg(index + 1)});
            continue;
        }
        report.recordings.push_back({.name = recording.fileName(), .start = recording.start()});
        if (!patient.isEmpty() && !report.patients.contains(patient))
            report.patients << patient;
    }
    for (std::size_t index = 0; index < study.originalCount(); ++index)
        if (hasGrown(*study.recordings[index].recording))
            report.caveats << Tr::tr("%1 has grown since it was opened. What it has gained is not in this report.")
                                  .arg(report.recordings[index].name);
    report.title = report.isDeidentified ? Tr::tr("De-identified study") : study.title();
    for (std::size_t index = study.readableCount(); index < study.recordings.size(); ++index)
        addCaveat(report, Tr::tr("A recording of the study cannot be read and is left out."),
                  study.recordings[index].problem);
    for (const QString& warning : study.warnings)
        addCaveat(report, Tr::tr("Opening the study gave a warning."), warning);
}

void loadModelOf(Report& report, const ReportRequest& request)
{
    if (!request.modelPath.isEmpty()) {
        report.model = loadModel(request.modelPath);
        if (QStringList notices; isUnboundScores(*report.model))
            report.model = outsideModelFor(request.study, request.modelPath, notices);
    } else if (const StudyModel* active = request.study.activeModel()) {
        report.model = loadStudyModel(request.study, active->id);
        report.isStudysModel = true;
        report.sensitivity = active->sensitivity;
        report.validation = validationOf(*active);
        if (!report.validation && !active->validation.isEmpty())
            report.caveats << Tr::tr("The model's stored validation is damaged and is left out.");
    }
    if (report.validation && report.isDeidentified)
        report.validation->notes.fill(Tr::tr("Some of the signal was not tested."));
}

std::shared_ptr<const Scan> scanOf(Report& report, const ReportRequest& request, std::size_t index,
                                   const Progress& progress)
{
    if (!report.model || report.study.recordings[index].original)
        return nullptr;
    const Study& study = report.study;
    const Recording& recording = *study.recordings[index].recording;
    if (const QString problem = fitProblem(*report.model, recording, study.badChannels); !problem.isEmpty()) {
        addCaveat(report, Tr::tr("The model does not fit %1, which is not scanned.").arg(report.recordings[index].name),
                  problem);
        return nullptr;
    }
    Scan stored = request.modelPath.isEmpty() ? storedScan(study, index).value_or(Scan()) : Scan();
    if (stored.complete)
        return std::make_shared<const Scan>(std::move(stored));
    return std::make_shared<const Scan>(
        scan(*report.model, recording, {study.badChannels, std::move(stored)}, progress));
}

Patient reportedPatient(Report& report, const ReportRequest& request, const Progress& progress)
{
    Patient patient{.study = report.study, .marks = request.marks};
    patient.marks.resize(report.recordings.size());
    for (std::size_t index = 0; index < patient.marks.size(); ++index) {
        patient.isEdited.push_back(existingMarksFile(report.study.recordings[index].path).has_value());
        if (patient.marks[index])
            continue;
        auto [loaded, hasFile] = loadCarriedMarks(report.study, index, progress);
        patient.isEdited.back() = hasFile;
        for (const QString& warning : loaded.warnings)
            addCaveat(report, Tr::tr("Reading the marks of %1 gave a warning.").arg(report.recordings[index].name),
                      warning);
        patient.marks[index] = std::make_shared<const std::vector<Mark>>(std::move(loaded.marks));
    }
    return patient;
}

Findings findingsOf(Report& report, const ReportRequest& request, const Patient& patient, const Progress& progress)
{
    std::set<std::size_t> withSeizure;
    for (const Seizure& seizure : patient.seizures())
        withSeizure.insert(seizure.recording);
    Findings findings = Findings::of(report.model);
    for (std::size_t index = 0; index < report.recordings.size(); ++index) {
        const std::shared_ptr<const Scan> scan =
            scanOf(report, request, index, progress.step(index, report.recordings.size()));
        findings.detections.push_back(scan ? decide(*report.model, *scan, report.sensitivity)
                                           : std::vector<Detection>());
        report.recordings[index].isScanned = scan != nullptr;
        if (withSeizure.contains(index) || !findings.detections.back().empty() ||
            std::ranges::count(report.study.candidates, report.study.recordings[index].identity,
                               &StudyCandidate::recordingIdentity) > 0)
            report.recordings[index].scan = scan;
    }
    return findings;
}

void addObservations(Report& report, const Progress& progress)
{
    for (std::size_t index = 0; index < report.study.originalCount(); ++index)
        report.caveats << summaryOf(observationsOf(*report.study.recordings[index].recording,
                                                   progress.step(index, report.study.originalCount())),
                                    report.recordings[index].name);
}

void addEvents(Report& report, const PatientEvents& all)
{
    const Study& study = report.study;
    const auto shown = [&](const Mark& mark, std::size_t recording) {
        return report.isDeidentified ? deidentified(mark, *study.recordings[recording].recording) : mark;
    };
    const std::vector<SeizureReading> readings = readingsOf(study, all.seizures);
    for (std::size_t index = 0; index < all.seizures.size(); ++index) {
        const Seizure& seizure = all.seizures[index];
        const SeizureReading& own = readings[index];
        ReportedSeizure& reported = report.seizures.emplace_back(eventOf(study, seizure));
        reported.event.mark = shown(reported.event.mark, seizure.recording);
        reported.reading = report.isDeidentified
                               ? SeizureReading{.side = own.side, .hasPage = own.hasPage, .isCompared = own.isCompared}
                               : own;
        reported.hasMarkedChannels = !seizure.markedChannels().isEmpty() && !reported.event.mark.channels.isEmpty();
        for (const SeizureMark& one : seizure.marks)
            if (one.isEcho == seizure.marks.front().isEcho)
                reported.marks.push_back(shown(one.mark, one.recording));
    }
    for (StudyEvent event : all.events) {
        event.mark = shown(event.mark, event.recording);
        report.rejectedCount += event.mark.type == marktype::rejected && !event.isRepeat ? 1 : 0;
        if (event.isUncounted)
            report.caveats << Tr::tr("%1 marks a seizure that its original does not. It is not counted.")
                                  .arg(report.recordings[event.recording].name);
        if (event.awaitsReview())
            report.seizures.push_back({.event = event});
        report.recordings[event.recording].events.push_back(std::move(event));
    }
    std::ranges::stable_sort(report.seizures, {}, [](const ReportedSeizure& one) { return one.event.span.start; });
}

void locate(ReportedSeizure& seizure, const Report& report, const OnsetPlan& plan, const Progress& progress)
{
    try {
        Recruitment found = plan.requestFor(seizure.event).compute(progress);
        if (report.isDeidentified && report.study.montage.kind == Montage::Kind::Custom)
            found.montage = Tr::tr("Own montage");
        seizure.onsetChannels = onsetChannels(found);
        seizure.doubts = found.warnings;
        for (const RecruitedChannel& channel : found.channels)
            if (channel.onset)
                seizure.spread.emplace_back(channel.trace.name, channel.delay);
        seizure.recruitment = std::move(found);
    } catch (const RecordingLost&) {
        throw;
    } catch (const Error&) {
        seizure.doubts << Tr::tr("There is too little EEG signal here to tell where it starts.");
    }
}

void locateAll(Report& report, const Patient& patient, const Progress& progress)
{
    const QStringList& bad = report.study.badChannels;
    const OnsetPlan plan(patient);
    const UsualLevels usual =
        usualRhythms(report.seizures.empty() ? Baseline() : plan.baseline(), bad, progress.silent());
    std::vector<Recruitment> confirmed;
    for (std::size_t index = 0; index < report.seizures.size(); ++index) {
        ReportedSeizure& seizure = report.seizures[index];
        const Recording& recording = *report.study.recordings[seizure.event.recording].recording;
        const Progress part = progress.step(index, report.seizures.size());
        if (takesScalpAnalysis(recording)) {
            seizure.scalp = scalpOnsetOf(recording, spanToAnalyse(report.study, seizure.event), usual, bad, part);
            seizure.scalp->channels = {};
            seizure.onsetChannels = seizure.scalp->leadingChannels;
            seizure.doubts = seizure.scalp->doubts;
        } else {
            locate(seizure, report, plan, part);
        }
        if (seizure.recruitment && seizure.isConfirmed() && seizure.reading.isCompared)
            confirmed.push_back(*seizure.recruitment);
    }
    report.agreement = agreementOf(confirmed);
}

} // namespace

QString patientOf(const Recording& recording)
{
    static const QRegularExpression unknownSubfields("(^| )X(?= |$)");
    return QString(recording.header().patientField).remove(unknownSubfields).simplified();
}

Report gatherReport(const ReportRequest& request, const Progress& progress)
{
    if (request.study.readableCount() == 0)
        throw Error(Tr::tr("There is no readable recording to report on. Open a recording with signals."));
    Report report{.study = request.study, .isDeidentified = request.deidentify};
    describeStudy(report);
    loadModelOf(report, request);
    const Patient patient = reportedPatient(report, request, progress.silent());
    addEvents(report, eventsOf(patient, findingsOf(report, request, patient, progress.part(0, 0.5))));
    addObservations(report, progress.part(0.5, 0.6));
    addTypedText(report);
    locateAll(report, patient, progress.part(0.6, 1));
    report.caveats.removeDuplicates();
    return report;
}

} // namespace ictoscope
