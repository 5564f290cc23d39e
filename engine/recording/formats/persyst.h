#pragma once

#include "engine/recording/formats/format.h"

namespace ictoscope {

/// Whether it is a Persyst layout that holds no samples, but only the comments on another recorder's file.
bool isLayoutOfComments(const QString& path);

/// The comments of a layout, with `rate` samples to a second.
std::vector<Description::Marker> commentsOf(const IniText& layout, Hertz rate);

} // namespace ictoscope
