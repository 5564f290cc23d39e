#pragma once

#include "engine/marks/mark.h"

#include <optional>

namespace ictoscope {

/// An added mark has no `before`, and a deleted one no `after`.
struct MarkChange {
    QString recordingPath;
    std::optional<Mark> before;
    std::optional<Mark> after;
};

/// Where a mark is not as a change expects it, someone else has edited it: their version stays, ours joins it, and
/// `conflicts` counts it.
std::vector<Mark> withChanges(std::vector<Mark> marks, const std::vector<MarkChange>& changes, int& conflicts);

/// What turns one recording's marks `from` into `to`, matching them by id.
std::vector<MarkChange> changesBetween(const std::vector<Mark>& from, const std::vector<Mark>& to);

} // namespace ictoscope
