#pragma once

#include <QByteArray>
#include <QString>

namespace ictoscope {

// A file whose own folder cannot be written is saved at its standInPath(). Beside the stand-in lies its base: a copy of
// what the folder held at the time, by which the user's edits are told from those that others have made since.

/// The file there is empty where the folder held nothing.
inline QString basePathOf(const QString& standIn)
{
    return standIn + ".base";
}

/// Empty where there is no such file. Throws Error.
QByteArray bytesIfThere(const QString& path);
/// Throws Error.
void keepAsBase(const QString& standIn, const QByteArray& bytes);
/// Once its edits have reached their own folder.
void removeStandIn(const QString& standIn);

/// Changes whenever a file or its stand-in does, short of two writes of one size in a millisecond.
QByteArray changeStampOf(const QString& path);

} // namespace ictoscope
