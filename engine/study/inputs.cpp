#include "engine/study/inputs.h"

#include "engine/core/files.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/formats.h"
#include "engine/recording/formats/kaggle.h"
#include "engine/study/bids/subjects.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <filesystem>

namespace ictoscope {
namespace {

/// A recording is often kept beside its export, and must not count twice.
bool hasEdfOfSameName(const QString& path)
{
    const QFileInfo file(path);
    const auto exists = [&](const char* suffix) {
        return QFileInfo(file.dir(), file.completeBaseName() + suffix).isFile();
    };
    return !file.suffix().contains("df", Qt::CaseInsensitive) &&
           std::ranges::any_of(std::array{".edf", ".EDF", ".bdf", ".BDF"}, exists);
}

QString omissionOf(const QFileInfo& found)
{
    const QString shown = QDir::toNativeSeparators(found.filePath());
    const bool isNamedLikeOne = QDir::match(recordingPatterns(), found.fileName());
    if (found.isDir() && !found.isReadable())
        return Tr::tr("%1 cannot be read, so any recordings in it are left out. Check its permissions.").arg(shown);
    if (isNamedLikeOne && found.isSymLink() && !found.exists())
        return brokenLinkText(found.filePath());
    if (isNamedLikeOne && shown.contains(QChar::ReplacementCharacter) && !found.exists())
        return Tr::tr("%1 is left out, because its path is not in UTF-8. Rename it.").arg(shown);
    if (hasEdfOfSameName(found.filePath()))
        return isNamedLikeOne && isRecordingFile(found.filePath())
                   ? Tr::tr("%1 is left out, because an EDF file of the same name lies beside it.").arg(shown)
                   : QString();
    return unreadFormatProblem(found.filePath());
}

QString sortKey(const QString& name)
{
    static const QRegularExpression parts("(\\d+)|\\D+");
    QString key;
    for (const auto& part : parts.globalMatch(name.toLower()))
        key += part.hasCaptured(1) ? part.captured().rightJustified(20, '0') : part.captured();
    return key;
}

} // namespace

bool naturallyBefore(const QString& a, const QString& b)
{
    return std::pair(sortKey(a), a) < std::pair(sortKey(b), b);
}

QStringList recordingsInFolder(const QString& folder)
{
    QStringList paths;
    QDirIterator files(folder, recordingPatterns(), QDir::Files, QDirIterator::Subdirectories);
    while (files.hasNext())
        if (const QString path = files.next();
            !isBesideTheData(folder, path) && isRecordingFile(path) && !hasEdfOfSameName(path))
            paths << path;
    std::ranges::sort(paths, naturallyBefore);
    joinClipSeries(paths);
    return paths;
}

QStringList omissionsInFolder(const QString& folder)
{
    // Qt leaves some of them out without a word, so the folder is gone through again without it.
    namespace fs = std::filesystem;
    QStringList warnings;
    std::error_code failure;
    for (fs::recursive_directory_iterator entry(QDir(folder).filesystemPath(),
                                                fs::directory_options::skip_permission_denied, failure);
         !failure && entry != fs::end(entry); entry.increment(failure)) {
        const QFileInfo found(QString::fromUtf8(reinterpret_cast<const char*>(entry->path().u8string().c_str())));
        const bool isSkipped = found.fileName().startsWith('.') || found.fileName() == "lost+found" ||
                               isBesideTheData(folder, found.filePath());
        const QString omission = isSkipped ? QString() : omissionOf(found);
        if (isSkipped || !omission.isEmpty())
            entry.disable_recursion_pending();
        if (!omission.isEmpty())
            warnings << omission;
    }
    warnings.sort();
    return warnings;
}

} // namespace ictoscope
