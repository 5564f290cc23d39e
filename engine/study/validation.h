#pragma once

#include "engine/evaluation/evaluation.h"
#include "engine/study/study.h"

namespace ictoscope {

/// The cross-validated scores stored with a model; nothing where it has none, or they are damaged.
std::optional<Evaluation> validationOf(const StudyModel& model);

} // namespace ictoscope
