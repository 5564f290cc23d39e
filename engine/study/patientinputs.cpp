// Opens the inputs of a command as patients.
#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/study/bids/subjects.h"
#include "engine/study/patient.h"
#include "engine/study/renames.h"
#include "engine/study/timeline.h"
#include "engine/study/trainingplan.h"
#include <QDir>
#include <QSet>

namespace ictoscope {
namespace {

/// Who has the first claim to a recording.
enum class Claim { Study, Folder, Files };

Claim claimOf(const QStringList& inputs)
{
    return isStudyFile(inputs[0]) ? Claim::Study : QFileInfo(inputs[0]).isDir() ? Claim::Folder : Claim::Files;
}

void requireSignal(const Study& study, bool allowsUnreadable)
{
    for (const StudyRecording& entry : study.recordings)
        if (!entry.recording && !allowsUnreadable)
            throw Error(entry.problem);
    if (study.recordings.empty())
        throw Error(Tr::tr("%1 holds annotations but no signal. Give the recording that they belong to.")
                        .arg(study.annotationFiles[0]->fileName()));
}

void readMarks(Patient& patient, QStringList& warnings, const Progress& progress)
{
    const Study& study = patient.study;
    for (std::size_t index = 0; index < study.readableCount(); ++index) {
        const Recording& recording = *study.recordings[index].recording;
        auto [loaded, hasFile] = loadCarriedMarks(study, index, progress.step(index, study.readableCount()));
        for (const QString& warning : recording.warnings() + loaded.warnings)
            warnings << recording.fileName() + ": " + warning;
        patient.marks.push_back(std::make_shared<const std::vector<Mark>>(std::move(loaded.marks)));
        patient.hasTable.push_back(loaded.labelled);
        patient.isEdited.push_back(hasFile);
    }
}

} // namespace

std::vector<QStringList> inputsByPatient(const QStringList& inputs, QStringList& warnings)
{
    std::vector<QStringList> patients;
    QStringList files;
    for (const QString& input : withSubjects(inputs, warnings)) {
        if (claimOf({input}) == Claim::Files)
            files << input;
        else
            patients.emplace_back(input);
    }
    if (!files.isEmpty())
        patients.push_back(files);
    return patients;
}

QStringList copiesLeftOut(const Study& study)
{
    QStringList warnings;
    for (const StudyRecording& entry : study.recordings)
        if (entry.original)
            warnings << Tr::tr("%1 repeats signal of %2, which is taken once.")
                            .arg(entry.recording->fileName(),
                                 study.recordings[entry.original->recording].recording->fileName());
    return warnings;
}

std::vector<Patient> openPatients(const QStringList& inputs, const PatientOptions& options, QStringList& warnings,
                                  const Progress& progress)
{
    const std::vector<QStringList> byPatient = inputsByPatient(inputs, warnings);
    std::vector<Patient> patients(byPatient.size());
    QSet<QString> claimed;
    for (const Claim claim : {Claim::Study, Claim::Folder, Claim::Files}) {
        for (std::size_t index = 0; index < patients.size(); ++index) {
            if (claimOf(byPatient[index]) != claim)
                continue;
            Study& study = patients[index].study = openStudy(byPatient[index], progress.silent(), options.stored);
            // Annotation files beside the other inputs are nobody's recordings.
            if (!study.recordings.empty() || patients.size() == 1)
                requireSignal(study, options.allowsUnreadable);
            study.noteMeanings.insert(options.meanings);
            if (std::erase_if(study.recordings, [&](const auto& entry) { return claimed.contains(entry.path); }) > 0) {
                layOutStudy(study, progress.silent());
                study.warnings << Tr::tr("%1 shares recordings with another input. Each is taken once, with that one.")
                                      .arg(QDir::toNativeSeparators(byPatient[index].join(", ")));
            }
            for (const StudyRecording& entry : study.recordings)
                claimed << entry.path;
        }
    }
    for (std::size_t index = 0; index < patients.size(); ++index) {
        warnings << patients[index].study.warnings;
        if (options.readsMarks)
            readMarks(patients[index], warnings, progress.step(index, patients.size()));
    }
    std::erase_if(patients, [](const Patient& patient) { return patient.study.recordings.empty(); });
    return patients;
}

std::vector<RecordingPtr> openRecordings(const QStringList& inputs)
{
    QStringList warnings;
    return openRecordings(inputs, warnings);
}

std::vector<RecordingPtr> openRecordings(const QStringList& inputs, QStringList& warnings)
{
    std::vector<RecordingPtr> recordings;
    for (const Patient& patient : openPatients(inputs, {.readsMarks = false}, warnings))
        for (const StudyRecording& entry : patient.study.recordings)
            recordings.push_back(entry.recording);
    return recordings;
}

std::vector<LabelledRecording> openLabelled(const QStringList& inputs, QStringList& warnings, const Progress& progress)
{
    return openLabelled(inputs, Unreviewed::DetectionsAndCandidates, warnings, progress);
}

std::vector<LabelledRecording> openLabelled(const QStringList& inputs, Unreviewed keptOut, QStringList& warnings,
                                            const Progress& progress)
{
    return openLabelled(inputs, keptOut, {}, warnings, progress);
}

std::vector<LabelledRecording> openLabelled(const QStringList& inputs, Unreviewed keptOut, const NoteMeanings& meanings,
                                            QStringList& warnings, const Progress& progress)
{
    std::vector<LabelledRecording> all;
    int number = 0;
    for (const Patient& patient : openPatients(inputs, {.meanings = meanings}, warnings, progress)) {
        const Study& study = patient.study;
        const Findings findings = keptOut == Unreviewed::CandidatesOnly ? Findings() : storedFindings(study);
        const TrainingPlan plan{.recordings = trainableRecordings(study), .keptOut = keptOut};
        warnings << copiesLeftOut(study);
        for (const StudyRecording& entry : std::span(study.recordings).first(study.originalCount())) {
            if (study.heldOut.contains(entry.identity))
                warnings << Tr::tr("%1 is left out, because its study keeps it as a test set.")
                                .arg(entry.recording->fileName());
        }
        for (LabelledRecording& labelled : recordingsOf(plan, patient, findings)) {
            labelled.patient = number;
            all.push_back(std::move(labelled));
        }
        ++number;
    }
    return all;
}

} // namespace ictoscope
