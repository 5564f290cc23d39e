#include "engine/core/files.h"

#include "engine/core/error.h"
#include "engine/core/limits.h"
#include "engine/core/outputfile.h"
#include "engine/core/tr.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>

#include <cerrno>
#include <csignal>

namespace ictoscope {
namespace {

QString userFolder(QStandardPaths::StandardLocation location, const QString& nameInHome)
{
    const QString home = qEnvironmentVariable("ICTOSCOPE_HOME");
    return home.isEmpty() ? QStandardPaths::writableLocation(location) + "/ictoscope" : home + '/' + nameInHome;
}

} // namespace

QByteArray readFile(const QString& path, std::int64_t maximumBytes)
{
    QFile file(path);
    const auto unreadable = [&] {
        return Error(Tr::tr("%1 cannot be read: %2. Check the file's name and permissions.")
                         .arg(QDir::toNativeSeparators(path), file.errorString()));
    };
    const auto checkSize = [&](std::int64_t bytes) {
        if (bytes > maximumBytes)
            throw Error(Tr::tr("%1 is larger than the limit of %2 MiB. Check that it is the right file, or split it.")
                            .arg(QDir::toNativeSeparators(path), QString::number(maximumBytes / limits::mebibyte)));
    };
    if (!file.open(QIODevice::ReadOnly))
        throw unreadable();
    checkSize(file.size());
    // A pipe reports no size, so the limit also applies while reading.
    QByteArray bytes = file.read(file.size());
    for (QByteArray more = file.read(1 << 16); !more.isEmpty(); more = file.read(1 << 16)) {
        bytes += more;
        checkSize(bytes.size());
    }
    if (file.error() != QFile::NoError)
        throw unreadable();
    return bytes;
}

void throwWriteError(const QString& path, const QFileDevice& file)
{
    // Qt keeps no cause where flushing fails, or where the file's folder could not be made.
    const int code = errno;
    const QString cause = !QFileInfo(path).dir().exists() ? Tr::tr("its folder cannot be made")
                          : code == ENOSPC || code == EFBIG || file.error() == QFile::NoError ? qt_error_string(code)
                                                                                              : file.errorString();
    throw Error(Tr::tr("%1 cannot be written: %2. Free some disk space, or check the folder's permissions.")
                    .arg(QDir::toNativeSeparators(path), cause));
}

void writeFileAtomically(const QString& path, const QByteArray& bytes)
{
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

void surviveFileSizeLimit()
{
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

QString userDataFolder()
{
    return userFolder(QStandardPaths::GenericDataLocation, "data");
}

QString userCacheFolder()
{
    return userFolder(QStandardPaths::GenericCacheLocation, "cache");
}

QString standInPath(const QString& path)
{
    const QFileInfo info(path);
    const QString canonical = info.absoluteDir().canonicalPath();
    const QString folder = canonical.isEmpty() ? info.absolutePath() : canonical;
    return userDataFolder() + "/folders/" + digestOf(folder.toUtf8()) + '/' + info.fileName();
}

bool canWrite(const QString& path)
{
    // Permission bits are consulted too: an administrator could write into a folder that its owner has made read-only.
    const auto isWritable = [](const QFileInfo& info) {
        return info.isWritable() && (info.permissions() & (QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther));
    };
    const QFileInfo file(path);
    QFileInfo folder(file.absolutePath());
    while (!folder.exists() && !folder.isRoot())
        folder.setFile(folder.absolutePath());
    return folder.isDir() && isWritable(folder) && (!file.exists() || isWritable(file));
}

std::optional<QString> pathToRead(const QString& path)
{
    const QFileInfo own(path);
    const QFileInfo standIn(standInPath(path));
    if (standIn.exists() && (!own.exists() || standIn.lastModified() >= own.lastModified()))
        return standIn.filePath();
    return own.exists() ? std::optional(path) : std::nullopt;
}

QString pathToWrite(const QString& path)
{
    return canWrite(path) ? path : standInPath(path);
}

QString brokenLinkText(const QString& path)
{
    return Tr::tr("%1 is a link that leads nowhere. If it belongs to a DataLad data set, fetch it with datalad get.")
        .arg(QDir::toNativeSeparators(path));
}

QString digestOf(const QByteArray& bytes)
{
    return QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex().left(20));
}

} // namespace ictoscope
