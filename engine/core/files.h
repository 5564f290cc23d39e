#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>
#include <optional>

class QFileDevice;

namespace ictoscope {

/// The whole file. Throws Error where it is unreadable or larger than `maximumBytes`.
QByteArray readFile(const QString& path, std::int64_t maximumBytes);

/// Replaces the file at once or not at all, as OutputFile does. Throws Error with the system's cause.
void writeFileAtomically(const QString& path, const QByteArray& bytes);

/// For a write to `file` that has just failed.
[[noreturn]] void throwWriteError(const QString& path, const QFileDevice& file);

/// Makes a write past the system's limit of file size fail, rather than end the program. Call it early in main().
void surviveFileSizeLimit();

/// Where files go that cannot live beside their recording. ICTOSCOPE_HOME overrides the platform's place.
QString userDataFolder();

/// Where files go that are safe to delete. ICTOSCOPE_HOME overrides the platform's place.
QString userCacheFolder();

/// The place in the user's data folder that stands in for `path` where that cannot be written.
QString standInPath(const QString& path);

/// Whether a file can be made or replaced at `path`.
bool canWrite(const QString& path);

/// `path` or its stand-in, whichever was written last; nothing where neither exists.
std::optional<QString> pathToRead(const QString& path);

/// `path` where that can be written, otherwise its stand-in.
QString pathToWrite(const QString& path);

/// Says that a link leads nowhere, and what to do.
QString brokenLinkText(const QString& path);

/// A short hexadecimal digest, for names of files that must not reveal what they stand for.
QString digestOf(const QByteArray& bytes);

} // namespace ictoscope
