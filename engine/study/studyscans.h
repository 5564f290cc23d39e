#pragma once

#include "engine/detection/model.h"
#include "engine/detection/outside/outsidescores.h"
#include "engine/study/study.h"

namespace ictoscope {

/// Puts the built-in detector first among the study's models. Where no model has been chosen and the first recording is
/// of the scalp, it becomes the active one.
void offerBuiltInModel(Study& study);

/// Throws Error.
Model loadStudyModel(const Study& study, const QString& modelId);
/// Writes the model's file under a new id, and returns the entry for Study::models.
StudyModel storeStudyModel(const Study& study, const Model& model);
/// The readable recordings, by their index, as another program's scores are matched with them.
std::vector<ScoredRecording> scoredRecordingsOf(const Study& study);

/// outsideModelOf() where no recording is in view: a file that names none needs a study of a single recording.
Model outsideModelFor(const Study& study, const QString& path, QStringList& notices);

/// Deletes a model's file and scans.
void removeStudyModel(const Study& study, const QString& modelId);

/// A digest reads only pieces of a file, so one that has been written since its scan may hold other samples. A copy
/// that did not keep the file's date looks the same.
enum class Rewritten { ScanAgain, Trust };

/// The whole or partial scan of a recording by the study's active model; nothing where none is stored or it is damaged,
/// since it can be made again.
std::optional<Scan> storedScan(const Study& study, std::size_t recording, Rewritten rewritten = Rewritten::ScanAgain);
void storeScan(const Study& study, std::size_t recording, const Scan& scan);

/// All are called on the scanning thread, with the index of a recording in the study.
struct ScanListener {
    /// All that is known so far: a stored scan, or a finished one.
    std::function<void(std::size_t recording, Scan scan)> onScan;
    /// Windows that follow those reported before.
    std::function<void(std::size_t recording, const Scan& more)> onWindows;
    std::function<void(std::size_t recording, const QString& problem)> onMisfit;
    /// A recording could not be read or its scan not stored; the others go on.
    std::function<void(const QString& problem)> onProblem;
};

/// Reports the stored scans of the active model, then scans and stores what is missing, from recording `first` on.
/// A scan that is cancelled, or killed, goes on next time from about where it stopped.
void scanStudy(const Study& study, const Model& model, std::size_t first, const ScanListener& listener,
               const Progress& progress = {});

} // namespace ictoscope
