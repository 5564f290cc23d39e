#pragma once

#include <QMap>

namespace ictoscope::test {

/// The parts of a workbook, from their contents with a form feed between each two: sheet, shared strings, styles,
/// workbook and its links.
QMap<QString, QByteArray> workbookParts(const QByteArray& joined);

} // namespace ictoscope::test
