#pragma once

#include "engine/study/study.h"

namespace ictoscope {

/// Such as "*.mp4".
QStringList videoPatterns();

/// The video of one of a study's recordings: what the user has attached, or else the files beside it that are named
/// after it, such as night.mp4 or night_1.avi and night_2.avi, in a row. Of one name in two formats, one is taken.
std::vector<VideoPart> videoOf(const Study& study, std::size_t recording);

} // namespace ictoscope
