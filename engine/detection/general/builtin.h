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

/// False for a general model of the scalp with a recording that is not taken for scalp EEG.
bool isMeantFor(const Model& model, const Recording& recording);

/// Why a general model of the scalp should not be used on this recording; empty for any other pair.
QString placementProblem(const Model& model, const Recording& recording);

/// A warning where the channels' names do not tell whether that problem holds; otherwise empty.
QString placementDoubt(const Model& model, const Recording& recording);

} // namespace ictoscope
