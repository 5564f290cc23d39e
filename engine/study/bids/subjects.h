#pragma once

#include <QStringList>

namespace ictoscope {

/// The folders "sub-..." directly in a data set's root, in natural order; none for any other path.
QStringList subjectsIn(const QString& folder);

/// The inputs, with each root of several subjects replaced by those of its subjects that hold a recording. `warnings`
/// names the others. Throws Error for a root where none does.
QStringList withSubjects(const QStringList& inputs, QStringList& warnings);

/// Whether a file below `folder` lies in a data set's derivatives, sourcedata or code, which repeat its recordings.
bool isBesideTheData(const QString& folder, const QString& path);

/// Whether a BIDS name says that the file holds another signal than EEG, as NAME_ecg.edf does.
bool isOtherModality(const QString& path);

} // namespace ictoscope
