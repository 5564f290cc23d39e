#include "engine/recording/stagedfiles.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

#include <QDir>
#include <QUuid>

#include <filesystem>

namespace ictoscope {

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
    QDir().mkpath(file.absolutePath());
    const QString scratch = file.absolutePath() + "/." + QUuid::createUuid().toString(QUuid::Id128) + ".part";
    m_scratchAndFinal.emplace_back(scratch, path);
    return scratch;
}

void StagedFiles::commit()
{
    for (const auto& [scratch, path] : m_scratchAndFinal) {
        // Unlike QFile::rename, this replaces an existing file in one step.
        std::error_code failure;
        std::filesystem::rename(scratch.toStdU16String(), path.toStdU16String(), failure);
        if (failure)
            throw Error(Tr::tr("%1 cannot be written: %2. Free some disk space, or check the folder's permissions.")
                            .arg(QDir::toNativeSeparators(path), QString::fromLocal8Bit(failure.message().c_str())));
    }
    m_scratchAndFinal.clear();
}

void refuseToOverwrite(const QString& path, const QString& recordingPath)
{
    std::error_code absent;
    if (std::filesystem::equivalent(path.toStdU16String(), recordingPath.toStdU16String(), absent))
        throw Error(Tr::tr("%1 is the recording itself, which is never overwritten. Choose another name.")
                        .arg(QDir::toNativeSeparators(path)));
}

} // namespace ictoscope
