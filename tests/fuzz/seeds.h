#pragma once

#include "tests/support/recordingfiles.h"

#include <QMap>

namespace ictoscope::test {

/// The parts of a workbook, from their contents with a form feed between each two: sheet, shared strings, styles,
/// workbook and its links.
QMap<QString, QByteArray> workbookParts(const QByteArray& joined);

/// The files of a recording from an input of the parser "formats".
RecordingFiles unpackedFiles(const QByteArray& packed);

} // namespace ictoscope::test
