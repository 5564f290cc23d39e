#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/marks/marksources.h"
#include "engine/study/events.h"
#include "engine/study/studyscans.h"

namespace ictoscope {
namespace {

Study openWhole(const QStringList& inputs)
{
    Study study = openStudy(inputs, {}, StoredStudy::Ignore);
    for (const StudyRecording& entry : study.recordings)
        if (!entry.recording)
            throw Error(entry.problem);
    if (study.recordings.empty())
        throw Error(Tr::tr("%1 holds annotations but no signal. Give the recording that they belong to.")
                        .arg(study.annotationFiles[0]->fileName()));
    return study;
}

} // namespace

std::vector<RecordingPtr> openRecordings(const QStringList& inputs)
{
    QStringList warnings;
    return openRecordings(inputs, warnings);
}

std::vector<RecordingPtr> openRecordings(const QStringList& inputs, QStringList& warnings)
{
    const Study study = openWhole(inputs);
    warnings += study.warnings;
    std::vector<RecordingPtr> recordings;
    recordings.reserve(study.recordings.size());
    for (const StudyRecording& entry : study.recordings)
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
    Study study = openWhole(inputs);
    study.noteMeanings.insert(meanings);
    warnings += study.warnings;
    const auto model = study.activeModel() && keptOut == Unreviewed::DetectionsAndCandidates
                           ? std::optional(loadStudyModel(study, study.activeModelId))
                           : std::nullopt;
    std::vector<LabelledRecording> labelled;
    for (const StudyRecording& entry : study.recordings) {
        LoadedMarks loaded =
            loadMarks(*entry.recording, study.noteMeanings, progress.step(labelled.size(), study.recordings.size()));
        for (const QString& warning : entry.recording->warnings() + loaded.warnings)
            warnings << entry.recording->fileName() + ": " + warning;
        const std::size_t index = labelled.size();
        const auto scan = model && !model->predicts() ? storedScan(study, index) : std::nullopt;
        const auto detections =
            scan ? decide(*model, *scan, study.activeModel()->sensitivity) : std::vector<Detection>();
        labelled.push_back(labelledRecording(study, index, std::move(loaded.marks), loaded.labelled, detections));
    }
    return labelled;
}

} // namespace ictoscope
