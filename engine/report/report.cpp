#include "engine/report/report.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/marks/clips/clipmarks.h"
#include "engine/marks/marksources.h"
#include "engine/study/studyscans.h"
#include "engine/study/validation.h"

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

void addReadings(Report& report)
{
    const ReportText& text = report.study.report;
    for (ReportedSeizure& seizure : report.seizures) {
        const SeizureReading* own =
            text.readingOf(report.study.recordings[seizure.event.recording].identity, seizure.event.mark.span());
        if (own && seizure.isConfirmed())
            seizure.reading = report.isDeidentified ? SeizureReading{.side = own->side, .hasPage = own->hasPage} : *own;
    }
    if (report.isDeidentified)
        return;
    report.impression = text.impression;
    report.reader = text.reader;
    report.date = text.date;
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
    } else if (const StudyModel* active = request.study.activeModel()) {
        report.model = loadStudyModel(request.study, active->id);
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
    if (!report.model)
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

std::vector<Mark> marksOf(Report& report, const ReportRequest& request, std::size_t index, const Progress& progress)
{
    if (index < request.marks.size() && request.marks[index])
        return *request.marks[index];
    const LoadedMarks loaded =
        loadMarks(*report.study.recordings[index].recording, report.study.noteMeanings, progress);
    for (const QString& warning : loaded.warnings)
        addCaveat(report, Tr::tr("Reading the marks of %1 gave a warning.").arg(report.recordings[index].name),
                  warning);
    return loaded.marks;
}

void gatherEvents(Report& report, const ReportRequest& request, std::size_t index, const Progress& progress)
{
    ReportedRecording& entry = report.recordings[index];
    const std::vector<Mark> marks = marksOf(report, request, index, progress.silent());
    const std::shared_ptr<const Scan> scan = scanOf(report, request, index, progress);
    const std::vector<Detection> detections =
        scan ? decide(*report.model, *scan, report.sensitivity) : std::vector<Detection>();
    entry.isScanned = scan != nullptr;
    entry.events = eventsOf(report.study, index, marks, detections, report.model && report.model->predicts());
    dropDetectedCandidates(entry.events);
    for (StudyEvent& event : entry.events) {
        if (report.isDeidentified)
            event.mark = deidentified(event.mark, *report.study.recordings[index].recording);
        const bool isMark = event.kind == StudyEvent::Kind::Mark;
        report.rejectedCount += isMark && event.mark.type == marktype::rejected ? 1 : 0;
        if (isMark ? event.mark.isSeizure() : event.awaitsReview()) {
            report.seizures.push_back({.event = event});
            entry.scan = scan;
        }
    }
    std::ranges::stable_sort(entry.events, {}, [](const StudyEvent& event) { return event.span.start; });
}

/// The result without its map, which a report does not draw; none where the seizure cannot be analysed.
std::optional<Recruitment> locate(ReportedSeizure& seizure, const Report& report, const Baseline& baseline,
                                  const Progress& progress)
{
    const Mark& mark = seizure.event.mark;
    const Recording& recording = *report.study.recordings[seizure.event.recording].recording;
    try {
        Recruitment found = recruitmentOf(recording, mark.span(), report.recordings[seizure.event.recording].scan.get(),
                                          {.badChannels = report.study.badChannels, .baseline = baseline}, progress);
        seizure.onsetChannels = onsetChannels(found);
        seizure.doubts = found.warnings;
        for (RecruitedChannel& channel : found.channels) {
            channel.energyRatio = {};
            if (channel.onset)
                seizure.spread.emplace_back(channel.trace.name, channel.delay);
        }
        return found;
    } catch (const RecordingLost&) {
        throw;
    } catch (const Error&) {
        seizure.doubts << Tr::tr("There is too little EEG signal here to tell where it starts.");
        return std::nullopt;
    }
}

Baseline baselineIn(const Report& report)
{
    std::vector<LabelledRecording> recordings;
    for (const ReportedRecording& entry : report.recordings) {
        std::vector<Mark> marks;
        for (const StudyEvent& event : entry.events)
            if (event.kind == StudyEvent::Kind::Mark)
                marks.push_back(event.mark);
        recordings.push_back({report.study.recordings[recordings.size()].recording, std::move(marks)});
    }
    return baselineOf(recordings);
}

void locateAll(Report& report, const Progress& progress)
{
    const QStringList& bad = report.study.badChannels;
    const Baseline baseline = report.seizures.empty() ? Baseline() : baselineIn(report);
    const UsualLevels usual = usualRhythms(baseline, bad, progress.silent());
    std::vector<Recruitment> confirmed;
    for (std::size_t index = 0; index < report.seizures.size(); ++index) {
        ReportedSeizure& seizure = report.seizures[index];
        const Recording& recording = *report.study.recordings[seizure.event.recording].recording;
        const Progress part = progress.step(index, report.seizures.size());
        if (takesScalpAnalysis(recording)) {
            seizure.scalp = scalpOnsetOf(recording, seizure.event.mark.span(), usual, bad, part);
            seizure.scalp->channels = {};
            seizure.onsetChannels = seizure.scalp->leadingChannels;
            seizure.doubts = seizure.scalp->doubts;
        } else if (auto found = locate(seizure, report, baseline, part); found && seizure.isConfirmed()) {
            confirmed.push_back(std::move(*found));
        }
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
    for (std::size_t index = 0; index < report.recordings.size(); ++index)
        gatherEvents(report, request, index, progress.part(0, 0.6).step(index, report.recordings.size()));
    std::ranges::stable_sort(report.seizures, {},
                             [](const ReportedSeizure& seizure) { return seizure.event.span.start; });
    addReadings(report);
    locateAll(report, progress.part(0.6, 1));
    report.caveats.removeDuplicates();
    return report;
}

} // namespace ictoscope
