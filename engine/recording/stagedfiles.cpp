#include "engine/recording/stagedfiles.h"

#include "engine/core/error.h"
#include "engine/core/files.h"
#include "engine/core/outputfile.h"
#include "engine/core/tr.h"

#include <QDir>
#include <QUuid>

#include <filesystem>

namespace ictoscope {
namespace {

void pour(const QString& scratch, const QString& stream)
{
    QFile source(scratch);
    OutputFile target(stream);
    source.open(QIODevice::ReadOnly);
    while (source.error() == QFile::NoError && !source.atEnd())
        target.write(source.read(1 << 20));
    if (source.error() != QFile::NoError)
        throwWriteError(stream, source);
    target.commit();
}

} // namespace

StagedFiles::~StagedFiles()
{
    for (const auto& [scratch, path] : m_scratchAndFinal)
        QFile::remove(scratch);
}

QString StagedFiles::stage(const QString& path)
{
    const QFileInfo file(path);
    if (file.isDir())
        throw Error(Tr::tr("%1 is a folder. Give the name of a file.").arg(QDir::toNativeSeparators(path)));
    const QString folder = isStream(path) ? QDir::tempPath() : file.absolutePath();
    QDir().mkpath(folder);
    const QString scratch = folder + "/." + QUuid::createUuid().toString(QUuid::Id128) + ".part";
    m_scratchAndFinal.emplace_back(scratch, path);
    return scratch;
}

void StagedFiles::commit()
{
    for (const auto& [scratch, path] : m_scratchAndFinal)
        if (QFile file(scratch); !file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly) || !reachesDisk(file))
            throwWriteError(path, file);
    for (const auto& [scratch, path] : m_scratchAndFinal) {
        if (isStream(path)) {
            pour(scratch, path);
            continue;
        }
        // Unlike QFile::rename, this replaces an existing file in one step.
        std::error_code failure;
        std::filesystem::rename(scratch.toStdU16String(), path.toStdU16String(), failure);
        if (failure)
            throw Error(Tr::tr("%1 cannot be written: %2. Free some disk space, or check the folder's permissions.")
                            .arg(QDir::toNativeSeparators(path), QString::fromLocal8Bit(failure.message().c_str())));
    }
}

void refuseToOverwrite(const QString& path, const QString& recordingPath)
{
    std::error_code absent;
    if (std::filesystem::equivalent(path.toStdU16String(), recordingPath.toStdU16String(), absent))
        throw Error(Tr::tr("%1 is the recording itself, which is never overwritten. Choose another name.")
                        .arg(QDir::toNativeSeparators(path)));
}

} // namespace ictoscope
