#pragma once

#include "engine/jobs/progress.h"
#include "engine/recording/recording.h"

namespace ictoscope {

/// Ends the recording field in the header of a clip that Ictoscope has written.
inline constexpr auto clipTag = " Ictoscope_clip";

bool isClip(const Recording& recording);
/// A word for the header of a clip without a date, by which findOriginals() knows where in its source to look.
QString clipOffsetWord(Seconds offset);

/// A word for the header of a clip whose samples are filtered or derived, and so do not show its source.
QString clipSourceWord(const Recording& source);

/// The recording that holds all the samples of a copy or a clip.
struct Original {
    std::size_t recording = 0;
    Seconds offset = 0; ///< Where in it the copy starts.

    bool operator==(const Original&) const = default;
};

/// For each of one patient's recordings, the one that it is a copy or a clip of, which is itself neither. Clocks and
/// headers only say where to look: the samples of all channels must agree, and must not be flat. Of a copy above 64
/// MiB, that much is compared. A processed clip is known by its clipSourceWord(). Throws Cancelled.
std::vector<std::optional<Original>> findOriginals(const std::vector<RecordingPtr>& recordings,
                                                   const Progress& progress = {});

} // namespace ictoscope
