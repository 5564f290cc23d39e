#pragma once

#include <QStringList>

namespace ictoscope {

/// Where more than a few warnings differ only in a file's name, a quoted text or their numbers, the first stands for
/// them all and says where the others are.
QStringList condensed(const QStringList& warnings);

} // namespace ictoscope
