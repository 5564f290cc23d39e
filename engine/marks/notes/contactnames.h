#pragma once

#include "engine/marks/notes/notesequence.h"
#include "engine/recording/recording.h"

namespace ictoscope {

/// The recording's channels that a text names, also as lists and ranges: "AD1-4, ATT1,2", "G1-G3", "F7-T3". Other words
/// are passed over.
QStringList channelsNamedIn(const QString& text, const Recording& recording);

/// Those of `names` that a person means by a list such as "G1-5, SB1". A contact stands for each pair that holds it.
/// `unknown` gets the parts that mean none of them.
QStringList channelsInRanges(const QString& text, const QStringList& names, QStringList& unknown);

/// The names as such a list, in which three or more contacts in a row make a range.
QString rangesText(const QStringList& names);

/// Gives a seizure's start that has no channels those that its note names, up to a word such as "spread".
void takeContactsFromNote(LabelledMark& event, const Recording& recording);

} // namespace ictoscope
