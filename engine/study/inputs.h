#pragma once

#include <QStringList>

namespace ictoscope {

/// The recordings in a folder, by name with numbers in their natural order. Subfolders are searched too, so that a BIDS
/// subject or a patient with one folder a day opens whole.
QStringList recordingsInFolder(const QString& folder);

/// Warnings of what recordingsInFolder() has to pass over: subfolders that may not be read, links that lead nowhere,
/// formats that are not read, and recordings whose names are not in the system's encoding.
QStringList omissionsInFolder(const QString& folder);

/// Whether `a` comes before `b` when runs of digits count as numbers. The same in every locale.
bool naturallyBefore(const QString& a, const QString& b);

} // namespace ictoscope
