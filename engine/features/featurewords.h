#pragma once

#include <QString>

namespace ictoscope {

/// What a column of featureNames() measures, in a reader's words, such as "theta power". Columns that measure the same
/// thing get the same words. A higher value means more of it.
QString featureInWords(const QString& name);

} // namespace ictoscope
