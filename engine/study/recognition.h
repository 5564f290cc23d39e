#pragma once

#include "engine/study/study.h"

namespace ictoscope {

/// Gives each of a study's opened recordings its id: that of the listed one with its samples, wherever that lay; or
/// else that of the one that lay in its place, with a warning; or else a new one. A missing recording that is found
/// under another name leaves the list.
void recogniseRecordings(Study& study);

/// Has another recording take an entry's place and id. Nothing is known any more of what has been read or searched
/// in it; what people have written stays.
void takeAsReplaced(Study& study, StudyRecording& entry);

/// Whether other recordings have taken the places of a stored study's, and none of its own is left.
bool knowsNoRecording(const Study& study);

/// Has everything that hangs on one id hang on another.
void changeRecordingId(Study& study, const RecordingId& from, const RecordingId& to);

} // namespace ictoscope
