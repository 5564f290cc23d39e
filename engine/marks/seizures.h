#pragma once

#include "engine/marks/mark.h"
#include "engine/recording/copies.h"
#include <span>

namespace ictoscope {

/// A seizure goes on in the next file, and a start without an end belongs to the seizure that follows it, across a
/// break of at most this length.
inline constexpr Seconds longestBreakInSeizure = 10;

/// One of a patient's recordings, as seizuresOf() takes it. It refers to the recording and the marks.
struct MarkedRecording {
    const Recording* recording = nullptr;
    std::span<const Mark> marks;
    std::optional<Original> original; ///< Of a clip or a copy.
    /// Whether it has a marks file. What that lacks has been deleted or turned down, whatever a clip still says.
    bool isEdited = false;

    /// Whether a mark only repeats, from a copy's own annotations, what was marked when the copy was made.
    bool isEcho(const Mark& mark) const;
};

/// One of the marks that say so.
struct SeizureMark {
    std::size_t recording = 0;
    std::size_t index = 0; ///< Among that recording's marks.
    Mark mark;
    bool isEcho = false; ///< MarkedRecording::isEcho()
};

/// One seizure of a patient, however many readers have marked it and however many files hold it. Whatever counts,
/// lists, learns or analyses seizures takes them from seizuresOf().
struct Seizure {
    std::size_t recording = 0; ///< Where it starts, which is never a copy.
    /// From the earliest onset to the latest end, in that recording's time, so it may run past that recording's end.
    /// A point where nobody has marked an end.
    Span span;
    /// The first gives the onset, and says who set it. Echoes come last, and make a seizure by themselves
    /// only where nobody has edited the marks of their original.
    std::vector<SeizureMark> marks;

    bool hasEnd() const { return !span.isEmpty(); }
    /// Those that a person named, and not a model.
    QStringList markedChannels() const;
    /// All its marks as one, in the time of `recording`, with their notes and authors together. The channels are the
    /// marked ones where there are any.
    Mark summary() const;
};

/// The seizures in one patient's recordings, which are given in the order of time; by recording and onset. Marks are
/// of one seizure where they overlap, in one file or by the clocks of two; where one ends with its file and the other
/// starts with the next; and where one is a start without an end in or just before the other. Marks that only touch
/// are two seizures. Reads no signal.
std::vector<Seizure> seizuresOf(std::span<const MarkedRecording> recordings);
/// Those of one recording by itself.
std::vector<Seizure> seizuresOf(const Recording& recording, std::span<const Mark> marks);

/// Whether two marks come from one person or one table, as far as they tell.
bool areOfOneReader(const Mark& a, const Mark& b);

} // namespace ictoscope
