#pragma once

#include "engine/recording/texttable.h"

namespace ictoscope {

/// The visible sheets of a workbook. A number that is styled as a date or time becomes text such as
/// "2024-03-14 23:40:00.500", "23:40:00.500" or, for an elapsed-time style, "600.5 s". Throws Error, naming `path`.
std::vector<Table> readWorkbook(const QByteArray& bytes, const QString& path, const Progress& progress = {});

} // namespace ictoscope
