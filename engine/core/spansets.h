#pragma once

#include "engine/core/units.h"

#include <vector>

/// Sets of time. Every result is in order, and none of its spans is empty or touches another.
namespace ictoscope::spans {

std::vector<Span> united(std::vector<Span> spans);
std::vector<Span> without(const std::vector<Span>& spans, const std::vector<Span>& holes);
std::vector<Span> common(const std::vector<Span>& a, const std::vector<Span>& b);
Seconds duration(const std::vector<Span>& spans);

/// These two take a set as the functions above return it.
bool contain(const std::vector<Span>& set, Seconds time);
bool overlap(const std::vector<Span>& set, Span span);

} // namespace ictoscope::spans
