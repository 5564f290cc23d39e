#pragma once

#include "engine/evaluation/evaluation.h"
#include "engine/study/patient.h"

namespace ictoscope {

/// A model as it is put to the test.
struct BenchModel {
    StudyModel entry; ///< For its title, its sensitivity, and what it has seen.
    Model model;
};

/// Saved models side by side.
struct Bench {
    /// The study's recordings that all were tested on, by index.
    std::vector<std::size_t> recordings;
    /// One for each model that could be tested. Their outcomes count within `recordings`.
    std::vector<Evaluation> evaluations;
    /// Translated: which recordings these are, and what is left out and why.
    QStringList notes;
};

/// The channels that people have marked for the seizure that covers most of `span` of a recording, if one covers half.
QStringList markedChannelsOver(std::span<const Seizure> seizures, std::size_t recording, Span span);

/// Those of a study's models that have these ids. Throws Error.
std::vector<BenchModel> loadBenchModels(const Study& study, const QStringList& ids);

/// Tests each on those recordings that somebody has gone through or set aside, that none of them has learnt from, and
/// that all of them fit. Throws Error where there is none, RecordingLost and Cancelled.
Bench testSavedModels(const Patient& patient, const std::vector<BenchModel>& given, const Progress& progress = {});

} // namespace ictoscope
