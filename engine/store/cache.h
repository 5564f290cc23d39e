#pragma once

#include <QString>

#include <cstdint>

namespace ictoscope {

/// Deletes the oldest files of a cache folder until the rest take up at most `maximumBytes`. Each file counts as at
/// least `leastFileBytes`, which bounds their number too.
void trimCache(const QString& folder, std::int64_t maximumBytes, std::int64_t leastFileBytes = 1 << 16);

} // namespace ictoscope
