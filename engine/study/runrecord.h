#pragma once

#include "engine/detection/model.h"
#include "engine/study/study.h"

/// What it takes to repeat a training or a comparison: the version, the command lines, and each input's digest together
/// with the marks and settings that it had at the time.
namespace ictoscope {

/// Each is the arguments of ictoscope-cli, without those that name inputs.
using RunCommands = std::vector<QStringList>;

/// "--method" and a "--set" for each parameter that differs from its default.
QStringList recipeArguments(const Recipe& recipe);

/// Reads every recording whole. `model` is what the run gave, or null. Throws Error and Cancelled.
void writeRunRecord(const QString& path, const RunCommands& commands, const std::vector<LabelledRecording>& recordings,
                    const Model* model, const Progress& progress = {});

/// The recordings as they were in the run. Throws Error where one is missing or has changed.
std::vector<LabelledRecording> openRunRecord(const QString& path, QStringList& warnings, const Progress& progress = {});

/// Keeps beside a study's model what it was trained on, without any name or note.
void storeTrainingInputs(const Study& study, const QString& modelId, const std::vector<LabelledRecording>& recordings);
/// Throws Error where that was not kept, or a recording has left the study.
std::vector<LabelledRecording> trainingInputsOf(const Study& study, const QString& modelId);

} // namespace ictoscope
