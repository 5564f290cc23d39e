#pragma once

#include "app/cli/command.h"
#include "engine/detection/model.h"
#include "engine/study/patient.h"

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

/// One for each --method, with --base. A --set goes to the methods that have its parameter, but a method's own value
/// comes first. Where a method is given twice, a --set after any --method is that one's alone. Throws UsageError.
std::vector<Recipe> givenRecipes(const Call& call);

/// The patients of the inputs, with or without their marks; warnings go to standard error.
std::vector<Patient> givenPatients(const Call& call, bool readsMarks, StoredStudy stored = StoredStudy::Ignore);
/// What the inputs' patients give to train on and score, likewise.
std::vector<LabelledRecording> openForTraining(const QStringList& inputs, Unreviewed keptOut, const Call& call);
/// The last cell of a table's line, which names its patient; none where there is only one.
QStringList patientCell(const std::vector<Patient>& patients, const Patient& patient);
QStringList patientHeading(const std::vector<Patient>& patients);

/// Opens a recording that the model is to scan, and warns of its faults and of where its electrodes lie.
RecordingPtr openForScan(const Model& model, const QString& path);

} // namespace ictoscope::cli
