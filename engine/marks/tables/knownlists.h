#pragma once

#include "engine/marks/tables/marktable.h"

namespace ictoscope {

/// The lists without a header that AnyWave, TUH, Luna, SeizeIT, Persyst and Natus write; none for any other text.
/// Throws Error for one past the limits.
std::optional<MarkTable> knownList(const QString& text, const QString& path);

} // namespace ictoscope
