#pragma once

#include <QFileInfo>

#include <functional>

namespace ictoscope {

/// Calls `visit` for all that lies below a folder and is not hidden, also where it cannot be read or its name is not in
/// the system's encoding. Subfolders for which it returns true are gone into, each once, and linked ones after the
/// others. A link to the folder itself or to one that holds it is never followed.
void walkFolder(const QString& folder, const std::function<bool(const QFileInfo&)>& visit);

} // namespace ictoscope
