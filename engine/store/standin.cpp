#include "engine/store/standin.h"

#include "engine/core/files.h"
#include "engine/core/limits.h"
#include <QDateTime>
#include <QFile>
#include <QFileInfo>

namespace ictoscope {

QByteArray bytesIfThere(const QString& path)
{
    return QFile::exists(path) ? readFile(path, limits::jsonBytes) : QByteArray();
}

void keepAsBase(const QString& standIn, const QByteArray& bytes)
{
    if (!QFile::exists(basePathOf(standIn)) || bytesIfThere(basePathOf(standIn)) != bytes)
        writeFileAtomically(basePathOf(standIn), bytes);
}

void removeStandIn(const QString& standIn)
{
    QFile::remove(standIn);
    QFile::remove(basePathOf(standIn));
}

QByteArray changeStampOf(const QString& path)
{
    QByteArray stamp;
    for (const QFileInfo& info : {QFileInfo(path), QFileInfo(standInPath(path))})
        if (info.exists())
            stamp += QByteArray::number(info.size()) + ' ' +
                     QByteArray::number(info.lastModified().toMSecsSinceEpoch()) + ' ';
    return stamp;
}

} // namespace ictoscope
