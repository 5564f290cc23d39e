#pragma once

#include <QIcon>

namespace ictoscope {

/// The icon of a command, by its name. It is drawn in the palette's colour, and is sharp at any size.
QIcon iconOf(const QString& command);

} // namespace ictoscope
