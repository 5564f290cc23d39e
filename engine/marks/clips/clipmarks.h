#pragma once

#include "engine/marks/mark.h"
#include "engine/recording/annotations.h"
#include "engine/recording/recording.h"

namespace ictoscope {

/// The marks that touch `span`, cut at its edges and counted from its start. `holdsEnd` takes in a point at the very
/// end.
std::vector<Mark> marksWithin(const std::vector<Mark>& marks, Span span, bool holdsEnd);

/// The mark without any text that a person typed: note, author, source, a type of their own, unknown channels.
Mark deidentified(Mark mark, const Recording& recording);

struct ClipAnnotations {
    std::vector<Annotation> entries;
    int cutTexts = 0;
    int withoutChannels = 0;
    int leftOut = 0;
};

/// Marks as annotations that fit EDFlib's limits: "type: note", with "@@channel" once for each channel. Where there
/// are more than `capacity`, channels go first and seizures last.
ClipAnnotations annotationsOf(const std::vector<Mark>& marks, std::int64_t capacity);

} // namespace ictoscope
