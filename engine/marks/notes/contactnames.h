#pragma once

#include "engine/marks/notes/notesequence.h"
#include "engine/recording/recording.h"

namespace ictoscope {

/// The recording's channels that a text names, also as lists and ranges: "AD1-4, ATT1,2", "G1-G3", "F7-T3". Other words
/// are passed over.
QStringList channelsNamedIn(const QString& text, const Recording& recording);

/// Gives a seizure's start that has no channels those that its note names, up to a word such as "spread".
void takeContactsFromNote(LabelledMark& event, const Recording& recording);

} // namespace ictoscope
