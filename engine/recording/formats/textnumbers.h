#pragma once

#include <QByteArray>

#include <optional>

namespace ictoscope {

/// A sample as text, with a decimal point or comma. NaN for an empty cell and for the words by which programs and
/// spreadsheets say that there is no value; none for anything else.
std::optional<double> sampleIn(QByteArrayView cell);

} // namespace ictoscope
