#include "engine/core/outputfile.h"

#include "engine/core/files.h"

#include <QDir>
#include <QRegularExpression>
#include <QSaveFile>

#include <cerrno>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace ictoscope {
namespace {

int synchronise(int descriptor)
{
#if defined(Q_OS_WIN)
    return _commit(descriptor);
#elif defined(Q_OS_LINUX)
    return fdatasync(descriptor);
#else
    return fsync(descriptor);
#endif
}

} // namespace

OutputFile::OutputFile(const QString& path) : m_path(path)
{
    QIODevice::OpenMode mode = QIODevice::WriteOnly;
    if (isStream(path)) {
        m_file = std::make_unique<QFile>(path);
        mode |= QIODevice::Append;
    } else {
        QDir().mkpath(QFileInfo(path).absolutePath());
        m_file = std::make_unique<QSaveFile>(path);
    }
    errno = 0;
    require(m_file->open(mode));
}

void OutputFile::write(const QByteArray& bytes)
{
    errno = 0;
    require(m_file->write(bytes) == bytes.size());
}

void OutputFile::commit()
{
    errno = 0;
    auto* replacing = qobject_cast<QSaveFile*>(m_file.get());
    require(replacing ? reachesDisk(*replacing) && replacing->commit() : m_file->flush());
}

void OutputFile::require(bool succeeded) const
{
    if (!succeeded)
        throwWriteError(m_path, *m_file);
}

bool isStream(const QString& path)
{
    // These lead to a plain file where the shell has redirected the stream.
    static const QRegularExpression own(R"(^/(dev/std(out|err)|(dev|proc/\w+)/fd/\d+)$)");
    const QFileInfo info(path);
    return info.absoluteFilePath().contains(own) || (info.exists() && !info.isFile() && !info.isDir());
}

bool reachesDisk(QFileDevice& file)
{
    if (!file.flush())
        return false;
    while (synchronise(file.handle()) != 0)
        if (errno != EINTR)
            return errno == EINVAL || errno == ENOTSUP || errno == ENOSYS; // The file system has nothing to confirm.
    return true;
}

} // namespace ictoscope
