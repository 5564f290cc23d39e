#pragma once

#include "engine/marks/notes/eventwords.h"

namespace ictoscope {

/// A mark whose label may make it the start or the end of a seizure.
struct LabelledMark {
    Mark mark;
    EventMeaning meaning;
};

/// Reads one recording's notes as a sequence. A start, the notes inside it and an end become one seizure, and marks
/// that differ only in their channel become one. A start without an end stays a point. That, and each note that looks
/// like an edge and was not used, gets a warning. A seizure keeps the id of the note that gave its start.
std::vector<Mark> joinedMarks(std::vector<LabelledMark> events, QStringList& warnings);

QString endlessSeizureWarning(const Mark& mark);

} // namespace ictoscope
