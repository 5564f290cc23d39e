#include "engine/study/inputs.h"

#include "engine/core/files.h"
#include "engine/core/folders.h"
#include "engine/core/tr.h"
#include "engine/recording/formats/formats.h"
#include "engine/recording/formats/kaggle.h"
#include "engine/recording/formats/persyst.h"
#include "engine/study/bids/subjects.h"

#include <QDir>
#include <QRegularExpression>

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

/// Such a layout is read as that recording's marks.
bool isLayoutBesideItsRecording(const QString& path)
{
    return isLayoutOfComments(path) && std::ranges::any_of(recordingPatterns(), [&](const QString& pattern) {
               const QString other = pattern == "*.lay" ? QString() : companionOf(path, pattern.mid(2));
               return !other.isEmpty() && isRecordingFile(other);
           });
}

QString omissionOf(const QFileInfo& found)
{
    const QString shown = QDir::toNativeSeparators(found.filePath());
    const bool isNamedLikeOne = QDir::match(recordingPatterns(), found.fileName());
    if (found.isDir() && !found.isReadable())
        return Tr::tr("%1 cannot be read, so any recordings in it are left out. Check its permissions.").arg(shown);
    if ((isNamedLikeOne || found.suffix().isEmpty()) && found.isSymLink() && !found.exists())
        return brokenLinkText(found.filePath());
    if (isNamedLikeOne && shown.contains(QChar::ReplacementCharacter) && !found.exists())
        return Tr::tr("%1 is left out, because its path is not in UTF-8. Rename it.").arg(shown);
    if (hasEdfOfSameName(found.filePath()))
        return isNamedLikeOne && isRecordingFile(found.filePath()) && !isLayoutOfComments(found.filePath())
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
    walkFolder(folder, [&](const QFileInfo& found) {
        const QString path = found.filePath();
        if (isBesideTheData(folder, path))
            return false;
        if (found.isFile() && isRecordingFile(path) && !hasEdfOfSameName(path) && !isLayoutBesideItsRecording(path))
            paths << path;
        return true;
    });
    std::ranges::sort(paths, naturallyBefore);
    joinClipSeries(paths);
    return paths;
}

QStringList omissionsInFolder(const QString& folder)
{
    QStringList warnings;
    walkFolder(folder, [&](const QFileInfo& found) {
        if (isBesideTheData(folder, found.filePath()))
            return false;
        const QString omission = omissionOf(found);
        if (!omission.isEmpty())
            warnings << omission;
        return omission.isEmpty();
    });
    warnings.sort();
    return warnings;
}

} // namespace ictoscope
