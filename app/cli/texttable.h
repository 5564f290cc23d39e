#pragma once

#include <QStringList>

namespace ictoscope::cli {

/// Rows of equally many cells, in columns that line up.
QString alignedTable(const QList<QStringList>& rows);

} // namespace ictoscope::cli
