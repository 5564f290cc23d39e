#pragma once

#include "engine/marks/clip.h"
#include "widgets/workspace/workspace.h"

#include <optional>

class QWidget;

/// The questions that come before an export. Each function gives nothing where the user cancels.
namespace ictoscope {

struct MarksExport {
    bool asCsv = false;
    std::vector<std::size_t> recordings;
};
std::optional<MarksExport> askForMarksExport(const Workspace& workspace, QWidget* parent);

struct ClipExport {
    std::size_t recording = 0;
    ClipRequest request; ///< Without its path.
};
/// Proposes the selection, or else the page.
std::optional<ClipExport> askForClipExport(const Workspace& workspace, QWidget* parent);

} // namespace ictoscope
