#pragma once

#include <cstddef>

class QWidget;

namespace ictoscope {

class Workspace;

/// Lets the user attach video files to a recording, take them off, and say when each starts.
void editVideoFiles(QWidget* parent, Workspace& workspace, std::size_t recording);

} // namespace ictoscope
