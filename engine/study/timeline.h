#pragma once

#include "engine/study/study.h"

namespace ictoscope {

/// Sorts recordings by the clock and gives each its span, keeping the gaps between them. Those that overlap or have no
/// date follow one another by name; unreadable ones come last.
void layOutTimeline(std::vector<StudyRecording>& recordings);

/// Finds the clips and copies among a study's recordings, and lays all out. Those come after the originals, whose
/// places they thus leave as they are. Throws Cancelled.
void layOutStudy(Study& study, const Progress& progress = {});

/// The stretches of a study that hold signal, on its timeline.
std::vector<Span> signalSpans(const Study& study);

/// The signal at `time`, or else the next, as far as it runs without a gap longer than `longestGap`.
Span stretchAround(const std::vector<Span>& signal, Seconds time, Seconds longestGap);

/// Where a wall-clock time lies on the timeline; nothing where no recording covers it. Of recordings that overlap, the
/// one at `preferred` is taken.
std::optional<Seconds> timeOfClock(const Study& study, const QDateTime& clock, std::size_t preferred);

/// Where a page that was at `from` should start when it is asked to start at `wanted`: within the study, and never
/// wholly inside a gap, which it passes in the direction of travel.
Seconds pageStartNear(const std::vector<Span>& signal, Span from, Seconds wanted);

/// The timeline lays recordings end to end where their dates are missing or placeholders. For training, this much more
/// time is put before a readable recording, so that none is taken for the hours before another's seizure.
Seconds unknownTimeBefore(const Study& study, std::size_t recording);

} // namespace ictoscope
