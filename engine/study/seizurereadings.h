#pragma once

#include "engine/marks/seizures.h"
#include "engine/study/study.h"

namespace ictoscope {

/// What has been written on each of a patient's seizures. Where several accounts have come to be of one seizure, all
/// their words stay, and sides that differ are unclear.
std::vector<SeizureReading> readingsOf(const Study& study, std::span<const Seizure> seizures);

/// Changes what is written on one of them. The accounts of seizures that are no longer marked stay, in case that is
/// undone.
void describeSeizure(Study& study, std::span<const Seizure> seizures, std::size_t which,
                     const std::function<void(SeizureReading&)>& change);

} // namespace ictoscope
