#pragma once

#include "engine/study/study.h"
#include "engine/video/videofile.h"

namespace ictoscope {

struct PlacedVideo {
    /// In the recording's time; none where that cannot be told, or the file cannot be read.
    std::optional<Seconds> start;
    Seconds duration = 0;
    /// Translated: why it has no start, or why that may be wrong. Empty where all fits.
    QString doubt;
};

/// Places a recording's video files, whose `times` are none where they cannot be read. A start that the user has set
/// stands. The other files go by a clock of their own where all have one: times that count on from file to file, dates
/// in their names, or the dates that they state. Otherwise each follows the one before. The result is held against the
/// recording's length, if `recording` is not null.
std::vector<PlacedVideo> placeVideos(const std::vector<VideoPart>& parts,
                                     const std::vector<std::optional<VideoTimes>>& times, const Recording* recording);

} // namespace ictoscope
