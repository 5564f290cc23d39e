#pragma once

#include "engine/marks/tables/marktable.h"

namespace ictoscope {

/// Whether the text is a list of "File name: ..." blocks, as CHB-MIT summaries and Siena lists are.
bool isSeizureList(const QString& text);

/// A row for each seizure, and a "bckg" row for each file that has none.
MarkTable seizureListTable(const QString& text);

/// The seizures of a WFDB annotation file, which CHB-MIT names NAME.edf.seizures. Throws Error, naming `path`.
MarkTable wfdbSeizureTable(const QByteArray& bytes, const QString& path);

/// An empty table with these columns, for the readers of formats that are not tables.
MarkTable tableWithColumns(const std::vector<ColumnRole>& roles);

} // namespace ictoscope
