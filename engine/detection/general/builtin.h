#pragma once

#include "engine/detection/model.h"

namespace ictoscope {

inline constexpr auto generalMethodId = "general";

/// The scalp detector that ships with the program, a model of the method "general". It is read on first use, which
/// takes some milliseconds. Safe to call from any thread.
const Model& builtInModel();

/// Differs between releases whose built-in detectors could give different scans.
QString builtInDigest();

/// Whether a model has learnt ordinary EEG from many people, so that others can start from it.
bool isGeneral(const Model& model);

/// Loads a model for which isGeneral() holds. Throws Error.
Model loadGeneralModel(const QString& path);

/// The parts of suitabilityOf(), one by one.
bool isMeantFor(const Model& model, const Recording& recording);
QString placementProblem(const Model& model, const Recording& recording);
QString placementDoubt(const Model& model, const Recording& recording);

} // namespace ictoscope
