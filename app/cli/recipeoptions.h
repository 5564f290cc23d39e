#pragma once

#include "app/cli/command.h"
#include "engine/detection/model.h"
#include "engine/study/study.h"

namespace ictoscope::cli {

QCommandLineOption methodOption();
QCommandLineOption recipeSetOption();
QCommandLineOption modelOption();
QCommandLineOption baseOption();
QCommandLineOption sensitivityOption();
QCommandLineOption recordOption();
QCommandLineOption inputsOption();

/// The recordings of the record that --inputs names.
std::vector<LabelledRecording> openRecordedInputs(const Call& call);
/// Those of these options that were given, with their values.
QStringList givenArguments(const Call& call, const QStringList& options);

/// That of --model, or else the built-in one.
Model givenModel(const Call& call);
/// The general model of --base; null where that is not given.
std::shared_ptr<const Model> givenBase(const Call& call);
/// Says so where a scalp detector is used on channels that may not be of the scalp.
void warnOfPlacement(const Model& model, const Recording& recording);
double givenSensitivity(const Call& call);

/// Every --set. Throws UsageError.
Settings givenSettings(const Call& call);

/// --method and --set, checked. Throws UsageError.
Recipe givenRecipe(const Call& call);

/// The recordings of the inputs with their marks; warnings go to standard error.
std::vector<LabelledRecording> openForTraining(const QStringList& inputs, Unreviewed keptOut, const Call& call);

/// The same, with each folder, study or BIDS subject as a patient of its own, and all single recordings as one more.
std::vector<LabelledRecording> openPatients(const QStringList& inputs, Unreviewed keptOut, const Call& call);

/// openRecordings(), with its warnings told.
std::vector<RecordingPtr> openForScanning(const QStringList& inputs);

/// The same for work that takes each recording by itself, so that a data set's patients are not mixed.
std::vector<RecordingPtr> openSubjectBySubject(const QStringList& inputs);

/// Opens a recording that the model is to scan, and warns of its faults and of where its electrodes lie.
RecordingPtr openForScan(const Model& model, const QString& path);

} // namespace ictoscope::cli
