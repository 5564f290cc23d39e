#pragma once

#include <QStringList>

namespace ictoscope {

/// Whether a file is named as the EEG or intracranial EEG of a BIDS data set.
bool isNamedAsInBids(const QString& recordingPath);

/// The files with this ending, such as "channels.tsv", that apply to such a recording by BIDS' inheritance, the most
/// specific first. Links that lead nowhere are among them.
QStringList inheritedSidecars(const QString& recordingPath, const QString& ending);

} // namespace ictoscope
