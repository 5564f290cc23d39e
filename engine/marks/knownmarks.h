#pragma once

#include "engine/marks/markbook.h"
#include "engine/marks/tableimport.h"

namespace ictoscope {

/// Takes out of `result` the marks that each recording already has, so that importing a table twice changes nothing,
/// and warns of seizures that overlap known ones with other times.
void leaveOutKnownMarks(ImportResult& result, const std::vector<MarkList>& known);

} // namespace ictoscope
