#pragma once

#include "engine/detection/detector.h"
#include "engine/marks/markbook.h"
#include "engine/marks/seizures.h"
#include "engine/study/observations.h"
#include "engine/study/study.h"

namespace ictoscope {

/// One person's recordings with all that has been set up, marked, read and searched in them. No result of one patient
/// rests on anything of another. Cheap enough to copy into a job.
struct Patient {
    Study study;
    /// These three have an entry for each readable recording. The marks are null where they have not been read.
    std::vector<MarkList> marks;
    /// Whether a table beside the recording says which seizures it holds.
    std::vector<bool> hasTable;
    std::vector<bool> isEdited; ///< As in MarkedRecording.

    /// Empty where they have not been read.
    std::span<const Mark> marksOf(std::size_t recording) const;
    /// Whether a mark of that recording only repeats one of its original.
    bool isEcho(std::size_t recording, const Mark& mark) const;
    /// Whether a seizure, a verdict, a table or a declaration shows that somebody has gone through the recording.
    bool isLabelled(std::size_t recording) const;
    /// By recording and onset. Reads no signal.
    std::vector<Seizure> seizures() const;
    /// For each original, its marks together with those that were made on its clips, all in its own time.
    std::vector<std::vector<Mark>> marksByOriginal() const;
};

/// What a patient's active model has found so far.
struct Findings {
    std::optional<Model> model;
    Finding finds = Finding::Seizures;
    /// These two are by recording, and may be shorter than the study.
    std::vector<std::vector<Detection>> detections;
    std::vector<bool> isScanned;                        ///< To its end.
    std::vector<std::vector<Observation>> observations; ///< Likewise by recording.

    /// As yet without any.
    static Findings of(const std::optional<Model>& model);
    /// None where the model finds something else.
    std::span<const Detection> seizuresIn(std::size_t recording) const;
    bool hasScanned(std::size_t recording) const { return recording < isScanned.size() && isScanned[recording]; }
};

/// From the scans that are stored, also for a copied folder. Throws Error where the model cannot be read.
Findings storedFindings(const Study& study);

/// The inputs of each patient: a folder, a study or a subject of a data set, and last all single files together.
/// Throws Error.
std::vector<QStringList> inputsByPatient(const QStringList& inputs, QStringList& warnings);

/// A warning for each clip or copy, for work that takes their signal once.
QStringList copiesLeftOut(const Study& study);

struct PatientOptions {
    bool readsMarks = true;
    /// They outrank a study's.
    NoteMeanings meanings;
    StoredStudy stored = StoredStudy::Ignore;
    /// Otherwise a recording that cannot be read is an Error.
    bool allowsUnreadable = false;
};

/// Opens the inputs of any command. A recording that several of them hold goes to a study before a folder, and to a
/// folder before the single files. Each Study::warnings has those of its opening; `warnings` gets all. Throws Error.
std::vector<Patient> openPatients(const QStringList& inputs, const PatientOptions& options, QStringList& warnings,
                                  const Progress& progress = {});

} // namespace ictoscope
